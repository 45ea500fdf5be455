import { type ReadonlySignal, signal } from "@preact/signals";
import type { Run } from "../activity/run.ts";

const keptRuns = 20;

/** The latest Prolog queries that have ended, oldest first. */
export class Earlier {
  readonly #runs = signal<readonly Run[]>([]);
  readonly runs: ReadonlySignal<readonly Run[]> = this.#runs;

  add(run: Run): void {
    if (run.query.value !== "") this.#runs.value = [...this.#runs.value, run].slice(-keptRuns);
  }

  clear(): void {
    this.#runs.value = [];
  }
}
