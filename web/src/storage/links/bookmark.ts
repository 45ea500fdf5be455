const diagrams = ["boxes", "calls", "tree", "unify"] as const;
/** A diagram of the tracer. */
export type Diagram = (typeof diagrams)[number];

const tabs = ["answers", "why", "evaluation", "herbrand", "engine"] as const;
/** A tab of the PrefLog panel. */
export type Tab = (typeof tabs)[number];

/** The middle of the view as shares of the drawing's size, and the scale as a multiple of the one that fits the sheet. */
export interface Framing {
  x: number;
  y: number;
  zoom?: number;
}

/** Far beyond any use, but small enough that a camera's sums stay exact. */
const mostFraming = 1e6;

function isFraming(value: unknown): boolean {
  const isSane = (part: unknown): part is number => typeof part === "number" && Math.abs(part) <= mostFraming;
  const { x, y, zoom = 1 } = (value ?? {}) as Record<string, unknown>;
  return isSane(x) && isSane(y) && isSane(zoom) && zoom > 0;
}

/** A place in a trace or in the PrefLog panel, as a link carries it. */
export interface Bookmark {
  view?: Diagram;
  allPorts?: boolean;
  /** Counted from 1. Without it, nothing is run. */
  step?: number;
  /** Whether steps are counted from where the query calls trace/0, and not from its start. */
  deferred?: boolean;
  /** The box that is drawn in full, in place of the step's own. The query is box 0. */
  box?: number;
  frame?: Framing;
  present?: boolean;
  /** Without it, a PrefLog query is not run. */
  tab?: Tab;
  /** What the tab "why" explains. */
  tuple?: string;
  /** The Name/Arity that the Machine view shows. */
  machine?: string;
}

const checks: Record<keyof Bookmark, (value: unknown) => boolean> = {
  view: (value) => diagrams.some((name) => name === value),
  allPorts: (value) => typeof value === "boolean",
  step: (value) => typeof value === "number" && Number.isSafeInteger(value) && value >= 1,
  deferred: (value) => typeof value === "boolean",
  box: (value) => typeof value === "number" && Number.isInteger(value) && value >= 0 && value < 2 ** 31,
  frame: isFraming,
  present: (value) => typeof value === "boolean",
  tab: (value) => tabs.some((name) => name === value),
  tuple: (value) => typeof value === "string" && value.trim() !== "",
  machine: (value) => typeof value === "string",
};

/** Takes the fields that make sense. A bad one does not spoil the text that it came with, so it is only named. */
export function readBookmark(fields: Record<string, unknown>): { bookmark: Bookmark; ignored: string[] } {
  const bookmark: Record<string, unknown> = {};
  const ignored: string[] = [];
  for (const [name, check] of Object.entries(checks)) {
    if (check(fields[name])) bookmark[name] = fields[name];
    else if (fields[name] !== undefined) ignored.push(name);
  }
  return { bookmark, ignored };
}
