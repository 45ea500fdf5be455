import { type ReadonlySignal, signal } from "@preact/signals";
import type { Job } from "../../../wasm/src/client.ts";
import type { Answer } from "../../../wasm/src/protocol.ts";
import { Activity } from "./activity.ts";

export interface Table {
  variables: readonly string[];
  /** The best rows, best first. */
  rows: readonly Answer[];
  /** All rows, fetched or not. */
  count: number;
}

export const pageRows = 200;
export const mostRows = 2000;

/** A PrefLog query, whose rows are fetched a page at a time. */
export class Ranking extends Activity {
  readonly #table = signal<Table>({ variables: [], rows: [], count: 0 });
  readonly table: ReadonlySignal<Table> = this.#table;
  #job?: Job;

  async more(): Promise<void> {
    if (this.phase.value === "waiting") await this.guard(() => this.#fetch());
  }

  protected async begin(text: string): Promise<void> {
    this.#job = await this.workspace.client.query({ text });
    if (this.adopt(this.#job)) await this.#fetch();
  }

  async #fetch(): Promise<void> {
    this.enter("working");
    const status = await this.#job?.advance(pageRows, (progress) => {
      const { variables, rows } = this.#table.value;
      this.#table.value = {
        variables: progress.variables ?? variables,
        rows: progress.answers.length > 0 ? [...rows, ...progress.answers] : rows,
        count: progress.count,
      };
      if (progress.error) this.raise(progress.error);
    });
    const { rows, count } = this.#table.value;
    if (status === "stopped") this.enter("stopped");
    else this.enter(status === "paused" && rows.length < Math.min(count, mostRows) ? "waiting" : "done");
  }
}
