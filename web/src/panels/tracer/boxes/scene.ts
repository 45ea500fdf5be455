// What the layout produces and the drawing consumes. Units are CSS pixels at a zoom of 1; y grows downwards.
import type { Box, Item, Row } from "../../../../../wasm/src/protocol.ts";
import type { Point, Rect, Size } from "../../../ui/diagram/geometry.ts";
import type { PortName } from "../ports.ts";
import type { Line } from "./line.ts";

/** A one-way wire. Two wires are joined exactly when the first ends at the point where the second begins. */
export interface Wire {
  points: readonly Point[];
  /** A hidden wire is drawn only as part of the route just taken. */
  look: "plain" | "hidden";
  /** Drawn, but control cannot have just come this way. */
  closed?: boolean;
  /** It ends at a junction, so it has no arrowhead. */
  joins?: boolean;
}

/** Where the wires meet a box's four ports, from one side. */
export interface Ends {
  call: Point;
  exit: Point;
  redo: Point;
  fail: Point;
}

/** An open call that is drawn as one line, or with no box, a fold that stands for several. */
export interface Frame extends Rect {
  box?: Box;
  /** The box that a click on it shows in full. */
  target: number;
  lines: Line[];
}

/** A goal of a body: finished, running, or still to be called. */
export interface Chip extends Rect {
  item: Item;
  lines: Line[];
}

export interface Head extends Rect {
  row: Row;
  lines: Line[];
}

/** A stop on a wire where a built-in does something of its own, or a stand-in for goals left out. */
export interface Stop extends Rect {
  look: string;
  line: Line;
}

export interface Gate {
  at: Point;
  /** Where its bar, once dropped, blocks the way back. */
  barY: number;
  text: string;
  passed: boolean;
}

/** A box drawn in full, with all that is directly inside it. */
export interface Full extends Rect {
  box: Box;
  wires: Wire[];
  heads: Head[];
  chips: Chip[];
  stops: Stop[];
  gates: Gate[];
  lines: Line[];
  /** The outer ends of the boxes inside, by their numbers. */
  ends: Map<number, Ends>;
  /** Where control comes from when it has just left a clause that is no longer drawn. */
  resume?: Point;
  /** The box inside that is also drawn in full. */
  inner?: Full;
}

export interface Scene extends Size {
  /** Outer before inner, which is the order to paint them in. */
  frames: Frame[];
  full: Full;
}

export const size = {
  /** From a box's top to the middle of its title. The same holds for a frame, so a title stays where it is. */
  titleY: 14,
  /** From a box's left edge to its title. */
  titleX: 46,
  header: 31,
  footer: 27,
  portWidth: 46,
  /** The query's ports have longer names. */
  queryPortWidth: 64,
  portHeight: 20,
  /** How far a port sticks out of its box. */
  overhang: 8,
  headHeight: 23,
  chipHeight: 42,
  /** From a chip's top to its forward wire, and from its bottom to its backward one. */
  wireInset: 12,
  markRadius: 4.5,
  /** From a box's left edge to the wire that runs down through its clauses. */
  clauseRail: 14,
  /** From a box's right edge to the wires that gather exits and deal out redos. */
  exitRail: 9,
  redoRail: 21,
  titleFont: 15,
  font: 14,
  smallFont: 13,
} as const;

/** A box that is narrower than this has fewer and shorter words. */
export const roomyWidth = 560;

type Ported = Rect & { box?: Box };

export function portRect({ x, y, width, height, box }: Ported, port: PortName): Rect {
  const { overhang, titleY, portHeight } = size;
  const isLeft = port === "call" || port === "fail";
  const portWidth = box?.kind === "query" && !isLeft ? size.queryPortWidth : size.portWidth;
  const top = y + titleY - portHeight / 2;
  if (port === "exception") return { x: x + width - 128, y: top, width: 84, height: portHeight };
  return {
    x: isLeft ? x - overhang : x + width + overhang - portWidth,
    y: port === "call" || port === "exit" ? top : y + height - titleY - portHeight / 2,
    width: portWidth,
    height: portHeight,
  };
}

/** Where wires from outside meet the ports of a box that is drawn in full. */
export function outerEnds({ x, y, width, height }: Rect): Ends {
  const [left, right] = [x - size.overhang, x + width + size.overhang];
  const [top, bottom] = [y + size.titleY, y + height - size.titleY];
  return { call: [left, top], exit: [right, top], redo: [right, bottom], fail: [left, bottom] };
}

/** Where wires from inside meet them. */
export function innerEnds({ x, y, width, height }: Rect): Ends {
  const reach = size.titleY + size.portHeight / 2;
  const [left, top, bottom] = [x + size.clauseRail, y + reach, y + height - reach];
  return {
    call: [left, top],
    fail: [left, bottom],
    exit: [x + width - size.exitRail, top],
    redo: [x + width - size.redoRail, bottom],
  };
}
