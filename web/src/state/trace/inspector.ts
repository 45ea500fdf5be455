import { type ReadonlySignal, signal } from "@preact/signals";
import type { View } from "../../../../wasm/src/protocol.ts";

/** A term of the record, by the engine's reference to it, and what the page calls it. */
export interface Named {
  ref: number;
  label: string;
}

/** Where in the trace a pin was made. */
interface Moment {
  step: number;
  allPorts: boolean;
}

type Pin = Named & Moment;

/** The terms that the user is watching in a trace: those pinned, and the part of the goal in focus. */
export class Inspector {
  readonly #pins = signal<readonly (Named & { text: string })[]>([]);
  readonly #path = signal<readonly Named[]>([]);
  /** Each with its text at the step shown. */
  readonly pins: ReadonlySignal<readonly (Named & { text: string })[]> = this.#pins;
  /** The current goal, then each part of the one before, down to the term in focus. */
  readonly path: ReadonlySignal<readonly Named[]> = this.#path;
  #wanted: readonly Pin[] = [];
  #now: Moment = { step: 0, allPorts: false };

  constructor(private readonly redraw: () => void) {}

  /** The pins whose text the next view should bring. */
  get wantedPins(): readonly Named[] {
    return this.#wanted;
  }

  /** To be called with each new view, and the pins that were asked for with it. */
  follow(view: View, allPorts: boolean, pins: readonly Named[]): void {
    this.#now = { step: view.step, allPorts };
    this.#pins.value = pins.map((pin, index) => ({ ...pin, text: view.pins[index] ?? "" }));
    const box = view.port?.id;
    // The engine refers to a box's goal by minus its number.
    if (box !== undefined && this.#path.value[0]?.ref !== -box)
      this.#path.value = [{ ref: -box, label: `goal #${box}` }];
  }

  togglePin(term: Named): void {
    const others = this.#wanted.filter(({ ref }) => ref !== term.ref);
    this.#wanted = others.length < this.#wanted.length ? others : [...others, { ...term, ...this.#now }];
    this.redraw();
  }

  /** The term in focus, named by the way to it. */
  get focused(): Named | undefined {
    const path = this.#path.value;
    const last = path.at(-1);
    return last && { ref: last.ref, label: path.map(({ label }) => label).join(" › ") };
  }

  focusOn(part: Named): void {
    this.#path.value = [...this.#path.value, part];
  }

  /** Keeps the first `length` terms of the path, and always the goal. */
  widenTo(length: number): void {
    this.#path.value = this.#path.value.slice(0, Math.max(1, length));
  }

  /** To be called when the record after `step` is discarded, since references into that part would name other terms. */
  forgetAfter(step: number, allPorts: boolean): void {
    this.#wanted = this.#wanted.filter((pin) => pin.allPorts === allPorts && pin.step <= step);
    this.widenTo(1);
  }
}
