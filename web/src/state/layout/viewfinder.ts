import { signal } from "@preact/signals";
import type { View } from "../../../../wasm/src/protocol.ts";
import type { Diagram, Framing } from "../../storage/links/bookmark.ts";

/** Carries the zoom and pan of the tracer's diagram between a link and the camera, which belongs to the view. */
export class Viewfinder {
  readonly #asked = signal<{ framing: Framing; view: View; diagram: Diagram } | undefined>(undefined);
  #read?: () => Framing | undefined;

  /** Undefined unless the user has zoomed or panned the diagram on show. */
  get framing(): Framing | undefined {
    return this.#read?.();
  }

  watch(read: () => Framing | undefined): () => void {
    this.#read = read;
    return () => {
      if (this.#read === read) this.#read = undefined;
    };
  }

  /** The framing is for this picture alone. At the next step, the camera follows the trace again. */
  ask(framing: Framing, view: View, diagram: Diagram): void {
    this.#asked.value = { framing, view, diagram };
  }

  askedFor(view: View, diagram: Diagram): Framing | undefined {
    const asked = this.#asked.value;
    return asked?.view === view && asked.diagram === diagram ? asked.framing : undefined;
  }

  release(): void {
    this.#asked.value = undefined;
  }
}
