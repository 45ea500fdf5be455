import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Job } from "../../../../wasm/src/client.ts";
import type { Source } from "../draft/draft.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { Activity, type Handover } from "./activity.ts";

// After so much of the engine's time in one search, the user may be wondering whether it will end.
const patienceMicroseconds = 1_200_000;

/** What a query has cost the engine. */
export interface Effort {
  microseconds: number;
  inferences?: number;
}

/** A Prolog query, answered on demand. */
export class Run extends Activity {
  #job?: Job;
  readonly #effort = signal<Effort | undefined>(undefined);
  /** As it was when the query last came to rest. */
  readonly effort: ReadonlySignal<Effort | undefined> = this.#effort;
  readonly #slow = signal(false);
  /** Whether the search has been going for a while. */
  readonly slow = computed(() => this.#slow.value && this.phase.value === "working" && !this.input.wanted);
  /** Whether the engine was looking for an answer when the query was last live. */
  #searching = false;
  /** What there is to explain about the way that the query ended, if anything. */
  readonly puzzle = computed(() => {
    const phase = this.phase.value;
    if (this.query.value === "") return undefined;
    if (phase === "stopped") return this.#searching ? "loop" : undefined;
    if (phase !== "done") return undefined;
    if (this.error.value) return "error";
    return this.transcript.value.answers === 0 ? "failure" : undefined;
  });

  /** `onTracing` takes the query if it calls trace/0 or meets a spy point. Without it, neither has any effect. */
  constructor(
    workspace: Workspace,
    source: Source,
    private readonly onTracing?: (handover: Handover) => void,
  ) {
    super(workspace, source);
  }

  get asked(): { source: Source; query: string; job?: number } {
    return { source: this.source, query: this.query.value, job: this.#job?.id };
  }

  /** Looks for `count` more answers, which may be Infinity. */
  async more(count: number): Promise<void> {
    if (this.phase.value === "waiting") await this.guard(() => this.#search(count));
  }

  protected async begin(text: string): Promise<void> {
    const job = await this.workspace.client.query({ text, traceable: this.onTracing !== undefined });
    if (this.adopt(job)) await this.resume(job);
  }

  protected override resume(job: Job): Promise<void> {
    this.#job = job;
    return this.#search(1);
  }

  async #search(count: number): Promise<void> {
    this.enter("working");
    this.#searching = true;
    let effort: Effort | undefined;
    const spent = this.#effort.value?.microseconds ?? 0;
    const status = await this.#job?.advance(count, (progress) => {
      this.write(progress.output, progress.answers, progress.diagnostics);
      if (progress.error) this.raise(progress.error);
      const { microseconds = 0, inferences = 0 } = progress;
      effort = { microseconds, inferences };
      this.#slow.value = microseconds - spent > patienceMicroseconds;
    });
    this.#effort.value = effort;
    this.#slow.value = false;
    if (this.live.value) this.#searching = false;
    await this.workspace.spies.refresh();
    if (status !== "tracing") this.enter(status === "paused" ? "waiting" : (status ?? "stopped"));
    else if (this.onTracing) this.handOver(this.onTracing);
  }
}
