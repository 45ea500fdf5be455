import { type ReadonlySignal, signal } from "@preact/signals";
import type { Binding, Place } from "../../../../wasm/src/protocol.ts";
import type { Diagram, Tab } from "../../storage/links/bookmark.ts";
import { Viewfinder } from "./viewfinder.ts";

export const diagramTitles: Record<Diagram, string> = {
  boxes: "Boxes",
  calls: "Calls",
  tree: "Search tree",
  unify: "Unification",
};

export const detailTitles = { variables: "Variables", log: "Port log", term: "Term", spies: "Spies" };
export type Detail = keyof typeof detailTitles;

export const tabTitles: Record<Tab, string> = {
  answers: "Answers",
  why: "Why this value",
  evaluation: "Evaluation",
  herbrand: "Herbrand base",
  engine: "Engine’s view",
};

/** Two terms for the unification diagram to start from. */
export interface Terms {
  left: string;
  right: string;
  occursCheck?: boolean;
}

/** A panel that the user opens in place of the results. A query that is open stays so behind it. */
export type Tool =
  | { kind: "unifier"; terms?: Terms }
  | { kind: "why" }
  // The predicate is a Name/Arity, or "" for the program's first.
  | { kind: "machine"; predicate: string };

/** One of the tracer's dialogs. */
type Dialog = "help" | "print";

/** Asks for the keyboard to go to the editor. */
interface CursorRequest {
  /** The program that it is meant for, as `Programs.turn` counts them. */
  turn: number;
  offset: number;
}

/** In steps a second. */
export const speeds = [0.5, 1, 2, 4, 10];

/** How the user has arranged the panels. It outlasts an activity, so the next one opens as the last was left. */
export class Layout {
  readonly #diagram = signal<Diagram>("boxes");
  readonly #detail = signal<Detail>("variables");
  readonly #tab = signal<Tab>("answers");
  readonly #tool = signal<Tool | undefined>(undefined);
  readonly #dialog = signal<Dialog | undefined>(undefined);
  readonly #presenting = signal(false);
  readonly #tabular = signal(false);
  readonly #drawn = signal<Binding | undefined>(undefined);
  readonly #boards = signal<readonly string[]>([]);
  readonly #speed = signal(1);
  readonly #sourceRequest = signal<Place | undefined>(undefined);
  readonly #cursorRequest = signal<CursorRequest | undefined>(undefined);
  readonly #detailRequests = signal(0);
  readonly diagram: ReadonlySignal<Diagram> = this.#diagram;
  readonly detail: ReadonlySignal<Detail> = this.#detail;
  readonly tab: ReadonlySignal<Tab> = this.#tab;
  /** Counts requests for a text panel, even the one in front: on a narrow screen it may be out of sight. */
  readonly detailRequests: ReadonlySignal<number> = this.#detailRequests;
  readonly tool: ReadonlySignal<Tool | undefined> = this.#tool;
  readonly dialog: ReadonlySignal<Dialog | undefined> = this.#dialog;
  /** Whether the tracer covers the rest of the page. */
  readonly presenting: ReadonlySignal<boolean> = this.#presenting;
  readonly viewfinder = new Viewfinder();
  /** Whether Prolog's answers are shown as a table. */
  readonly tabular: ReadonlySignal<boolean> = this.#tabular;
  /** The value that is shown as a tree, over the page. */
  readonly drawn: ReadonlySignal<Binding | undefined> = this.#drawn;
  /** The names of the variables whose values are drawn as boards, where they can be; or are not, if the program asks for that. */
  readonly boards: ReadonlySignal<readonly string[]> = this.#boards;
  readonly speed: ReadonlySignal<number> = this.#speed;
  /** The part of the program or the query that the user last asked to see. */
  readonly sourceRequest: ReadonlySignal<Place | undefined> = this.#sourceRequest;
  readonly cursorRequest: ReadonlySignal<CursorRequest | undefined> = this.#cursorRequest;

  showDiagram(diagram: Diagram): void {
    this.#diagram.value = diagram;
  }

  showDetail(detail: Detail): void {
    this.present(false);
    this.#detail.value = detail;
    this.#detailRequests.value++;
  }

  showTab(tab: Tab): void {
    this.#tab.value = tab;
  }

  showSource(place: Place): void {
    // A copy, so that asking twice for one place is two requests.
    this.#sourceRequest.value = { ...place };
  }

  placeCursor(request: CursorRequest): void {
    this.#cursorRequest.value = request;
  }

  setSpeed(speed: number): void {
    this.#speed.value = speed;
  }

  openTool(tool: Tool): void {
    this.#tool.value = tool;
  }

  closeTool(): void {
    this.#tool.value = undefined;
  }

  showTable(shown: boolean): void {
    this.#tabular.value = shown;
  }

  draw(binding: Binding | undefined): void {
    this.#drawn.value = binding;
  }

  showBoard(name: string, shown: boolean): void {
    const others = this.#boards.value.filter((each) => each !== name);
    this.#boards.value = shown ? [...others, name] : others;
  }

  showBoards(names: readonly string[]): void {
    this.#boards.value = names;
  }

  showDialog(dialog: Dialog | undefined): void {
    this.#dialog.value = dialog;
  }

  present(presenting: boolean): void {
    this.#presenting.value = presenting;
  }
}
