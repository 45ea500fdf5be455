import { type ReadonlySignal, signal } from "@preact/signals";

/** The lines of the program, as it now stands, at which leap and zip stop. */
export class Breakpoints {
  readonly #lines = signal<readonly number[]>([]);
  /** Counted from 1, in order. */
  readonly lines: ReadonlySignal<readonly number[]> = this.#lines;

  toggle(line: number): void {
    const lines = this.#lines.value;
    this.set(lines.includes(line) ? lines.filter((other) => other !== line) : [...lines, line]);
  }

  set(lines: readonly number[]): void {
    const ordered = [...new Set(lines)].sort((a, b) => a - b);
    if (ordered.join() !== this.#lines.value.join()) this.#lines.value = ordered;
  }
}
