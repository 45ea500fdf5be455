import { type ReadonlySignal, signal } from "@preact/signals";

export const diagramTitles = { boxes: "Boxes", tree: "Search tree", unify: "Unification" };
export type Diagram = keyof typeof diagramTitles;

export const detailTitles = { variables: "Variables", log: "Port log", term: "Term", spies: "Spy points" };
export type Detail = keyof typeof detailTitles;

/** Which of the tracer's panels are in front. It outlasts a trace, so the next one opens as the last was left. */
export class Layout {
  readonly #diagram = signal<Diagram>("boxes");
  readonly #detail = signal<Detail>("variables");
  readonly #unifying = signal(false);
  readonly #helping = signal(false);
  readonly diagram: ReadonlySignal<Diagram> = this.#diagram;
  readonly detail: ReadonlySignal<Detail> = this.#detail;
  /** Whether the unification of two typed terms stands in place of the results. */
  readonly unifying: ReadonlySignal<boolean> = this.#unifying;
  readonly helping: ReadonlySignal<boolean> = this.#helping;

  showDiagram(diagram: Diagram): void {
    this.#diagram.value = diagram;
  }

  showDetail(detail: Detail): void {
    this.#detail.value = detail;
  }

  showUnifier(shown: boolean): void {
    this.#unifying.value = shown;
  }

  showHelp(shown: boolean): void {
    this.#helping.value = shown;
  }
}
