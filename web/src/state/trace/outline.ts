import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { CallsParams, View } from "../../../../wasm/src/protocol.ts";

type Shape = Pick<CallsParams, "horizon" | "opened" | "closed" | "unfolded">;

/** How the user has folded a trace's outline of calls, and how far past the current step it reaches. */
export class Outline {
  /** Whether a row is open, by its key, for those that the user has set. */
  readonly #set = signal<ReadonlyMap<number, boolean>>(new Map());
  readonly #unfolded = signal(false);
  readonly #horizon = signal<number | undefined>(undefined);
  #allPorts = false;

  readonly shape: ReadonlySignal<Shape> = computed(() => {
    const keys = (open: boolean) => [...this.#set.value].filter(([, each]) => each === open).map(([key]) => key);
    return { horizon: this.#horizon.value, opened: keys(true), closed: keys(false), unfolded: this.#unfolded.value };
  });

  setOpen(key: number, open: boolean): void {
    this.#set.value = new Map(this.#set.value).set(key, open);
  }

  /** Opens every row, or if that has been done, folds them as they were at first. */
  toggleAll(): void {
    this.#set.value = new Map();
    this.#unfolded.value = !this.#unfolded.value;
  }

  /** Keeps the calls up to `step` listed while the trace is at an earlier one, so that there is a way forward again. */
  holdAt(step: number): void {
    this.#horizon.value ??= step;
  }

  letGo(): void {
    this.#horizon.value = undefined;
  }

  /** To be called with each new view. */
  follow(view: View, allPorts: boolean): void {
    // The other box model numbers its steps differently.
    if (allPorts !== this.#allPorts || view.step >= (this.#horizon.value ?? 0)) this.letGo();
    this.#allPorts = allPorts;
  }

  /** To be called when part of the record is discarded, since its numbers will go to other calls. */
  forget(): void {
    this.#set.value = new Map();
    this.letGo();
  }
}
