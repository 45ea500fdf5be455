import { batch, type ReadonlySignal, signal } from "@preact/signals";
import { Run } from "../activity/run.ts";
import type { Source } from "../draft/draft.ts";
import type { Workspace } from "../workspace/workspace.ts";

export type Prompt = "replace" | "break";

/** What the user types in the middle of a trace: a term to stand for a goal, or a nested query. */
export class Aside {
  readonly #prompt = signal<Prompt | undefined>(undefined);
  readonly #run = signal<Run | undefined>(undefined);
  readonly prompt: ReadonlySignal<Prompt | undefined> = this.#prompt;
  /** The latest nested query. */
  readonly run: ReadonlySignal<Run | undefined> = this.#run;

  constructor(
    private readonly workspace: Workspace,
    private readonly source: Source,
  ) {}

  open(prompt: Prompt): void {
    this.#prompt.value = prompt;
  }

  close(): void {
    batch(() => {
      this.#run.value?.end();
      this.#run.value = undefined;
      this.#prompt.value = undefined;
    });
  }

  /** Asks `query` of the traced program, untraced. */
  ask(query: string): void {
    const run = new Run(this.workspace, this.source);
    this.#run.value?.end();
    this.#run.value = run;
    void run.start(() => query, false);
  }

  /** Stops a nested query that is searching. False if none is. */
  stop(): boolean {
    const run = this.#run.value;
    if (run?.phase.value !== "working") return false;
    run.stop();
    return true;
  }
}
