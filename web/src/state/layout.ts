import { type ReadonlySignal, signal } from "@preact/signals";
import type { Place } from "../../../wasm/src/protocol.ts";

export const diagramTitles = { boxes: "Boxes", tree: "Search tree", unify: "Unification" };
export type Diagram = keyof typeof diagramTitles;

export const detailTitles = { variables: "Variables", log: "Port log", term: "Term", spies: "Spy points" };
export type Detail = keyof typeof detailTitles;

/** In steps a second. */
export const speeds = [0.5, 1, 2, 4, 10];

/** How the user has arranged the tracer. It outlasts a trace, so the next one opens as the last was left. */
export class Layout {
  readonly #diagram = signal<Diagram>("boxes");
  readonly #detail = signal<Detail>("variables");
  readonly #unifying = signal(false);
  readonly #helping = signal(false);
  readonly #speed = signal(1);
  readonly #sourceRequest = signal<Place | undefined>(undefined);
  readonly #detailRequests = signal(0);
  readonly diagram: ReadonlySignal<Diagram> = this.#diagram;
  readonly detail: ReadonlySignal<Detail> = this.#detail;
  /** Counts requests for a text panel, even the one in front: on a narrow screen it may be out of sight. */
  readonly detailRequests: ReadonlySignal<number> = this.#detailRequests;
  /** Whether the unification of two typed terms stands in place of the results. */
  readonly unifying: ReadonlySignal<boolean> = this.#unifying;
  readonly helping: ReadonlySignal<boolean> = this.#helping;
  readonly speed: ReadonlySignal<number> = this.#speed;
  /** The part of the program that the user last asked to see. */
  readonly sourceRequest: ReadonlySignal<Place | undefined> = this.#sourceRequest;

  showDiagram(diagram: Diagram): void {
    this.#diagram.value = diagram;
  }

  showDetail(detail: Detail): void {
    this.#detail.value = detail;
    this.#detailRequests.value++;
  }

  showSource(place: Place): void {
    // A copy, so that asking twice for one place is two requests.
    this.#sourceRequest.value = { ...place };
  }

  setSpeed(speed: number): void {
    this.#speed.value = speed;
  }

  showUnifier(shown: boolean): void {
    this.#unifying.value = shown;
  }

  showHelp(shown: boolean): void {
    this.#helping.value = shown;
  }
}
