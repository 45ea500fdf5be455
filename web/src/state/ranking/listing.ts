import { batch, type ReadonlySignal, signal } from "@preact/signals";
import type { Table, TableParams } from "../../../../wasm/src/protocol.ts";
import type { Evaluation } from "./evaluation.ts";
import { type SlowTasks, Task } from "./task.ts";
import type { Why } from "./why.ts";

export type Selection = Pick<TableParams, "band" | "text" | "column" | "reverse">;

/** The rows at hand, of those that `selection` picks. */
export interface Page extends Table {
  selection: Selection;
  from: number;
}

/** The most that the engine gives at once. */
const csvRows = 5000;

/** The table of one evaluation: its filters and order, the rows in sight, and their export. */
export class Listing {
  readonly #selection = signal<Selection>({});
  readonly #cursor = signal(0);
  readonly #exported = signal(0);
  readonly selection: ReadonlySignal<Selection> = this.#selection;
  /** The index of the row that the keyboard is on. */
  readonly cursor: ReadonlySignal<number> = this.#cursor;
  /** How many rows the export under way has written. */
  readonly exported: ReadonlySignal<number> = this.#exported;
  readonly page: Task<Page>;
  readonly exporting: Task<void>;
  #window = { from: 0, count: 100 };

  constructor(
    private readonly evaluation: Evaluation,
    slow: SlowTasks,
  ) {
    this.page = new Task(slow);
    this.exporting = new Task(slow);
    this.#fetch();
  }

  get query(): string {
    return this.evaluation.query;
  }

  get variables(): readonly string[] {
    return this.evaluation.variables;
  }

  /** Has `why` explain one of the rows. */
  explain(row: number, why: Why): void {
    why.askRow(this.evaluation, row);
  }

  select(change: Selection): void {
    batch(() => {
      this.#selection.value = { ...this.#selection.value, ...change };
      this.#cursor.value = 0;
      this.#window = { ...this.#window, from: 0 };
      this.#fetch();
    });
  }

  /** Sorts by a column counted from 1, or without one by value. Asking twice reverses the order. */
  sortBy(column: number | undefined): void {
    const now = this.#selection.value;
    this.select({ column, reverse: now.column === column && !now.reverse });
  }

  scrollTo(from: number, count: number): void {
    if (from === this.#window.from && count === this.#window.count) return;
    this.#window = { from, count };
    this.#fetch();
  }

  moveCursor(index: number): void {
    this.#cursor.value = Math.max(0, Math.min(index, (this.page.outcome.value.value?.total ?? 0) - 1));
  }

  /** Writes all the selected rows, in their order, and gives them to `deliver`. */
  exportCsv(deliver: (file: Blob) => void): void {
    const selection = this.#selection.value;
    void this.exporting.start(async (abort) => {
      // Without a byte order mark, Excel does not take the file for UTF-8.
      const parts = ["\ufeff"];
      for (let from = 0, total = 1; from < total; from += csvRows) {
        this.#exported.value = from;
        const reply = await this.evaluation.read("table", { ...selection, from, count: csvRows, csv: true }, abort);
        parts.push(reply.csv ?? "");
        total = reply.total;
      }
      abort.throwIfAborted();
      deliver(new Blob(parts, { type: "text/csv" }));
    });
  }

  close(): void {
    this.page.stop();
    this.exporting.stop();
  }

  #fetch(): void {
    const selection = this.#selection.value;
    const { from, count } = this.#window;
    void this.page.start(async (abort) => {
      const table = await this.evaluation.read("table", { ...selection, from, count }, abort);
      return { ...table, selection, from };
    });
  }
}
