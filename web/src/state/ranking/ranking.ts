import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { Activity } from "../activity/activity.ts";
import type { Source } from "../draft/draft.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { Evaluation } from "./evaluation.ts";
import { Findings } from "./findings.ts";
import { Objection, SlowTasks } from "./task.ts";

/** A PrefLog query. It is done once it has its answer, but keeps its jobs for the panel until it is replaced. */
export class Ranking extends Activity {
  readonly #slow = new SlowTasks();
  readonly #evaluation = signal<Evaluation | undefined>(undefined);
  readonly #findings = signal<Findings | undefined>(undefined);
  readonly findings: ReadonlySignal<Findings | undefined> = this.#findings;
  readonly tuples = computed(() => this.#evaluation.value?.tuples.value ?? 0);
  override readonly stoppable = computed(() => this.live.value || this.#slow.any.value);

  /** `tuple` is one to explain as soon as there is an answer. */
  constructor(
    workspace: Workspace,
    source: Source,
    private readonly tuple?: string,
  ) {
    super(workspace, source);
  }

  get microseconds(): number {
    return this.#evaluation.value?.microseconds ?? 0;
  }

  override stop(): void {
    if (this.live.value) this.end();
    else this.#slow.stop();
  }

  override end(): void {
    super.end();
    this.#findings.value?.close();
    this.#evaluation.value?.close();
  }

  override abandon(): void {
    super.abandon();
    this.#slow.stop();
  }

  protected async begin(text: string): Promise<void> {
    const { client } = this.workspace;
    const evaluation = new Evaluation(client, text);
    this.#evaluation.value = evaluation;
    this.enter("working");
    try {
      await evaluation.run();
    } catch (error) {
      if (!(error instanceof Objection)) throw error;
      this.raise(error.reason);
      this.enter("done");
    }
    if (!this.live.value) return;
    const findings = new Findings(client, evaluation, this.#slow);
    if (this.tuple) findings.why.askText(this.tuple);
    batch(() => {
      this.#findings.value = findings;
      this.enter("done");
    });
  }
}
