// What the layout produces and the drawing consumes. Units are CSS pixels at a zoom of 1; y grows downwards.
import type { Box, Port, Row } from "../../../../../wasm/src/protocol.ts";
import type { Point, Rect } from "../../../ui/diagram/geometry.ts";

export type PortName = Port["port"];

/** A one-way wire. Two wires are joined exactly when the first ends at the point where the second begins. */
export interface Wire {
  points: readonly Point[];
  /** A hidden wire is drawn only as part of the route just taken. */
  look: "plain" | "faint" | "hidden";
  /** Drawn, but control cannot have just come this way. */
  closed?: boolean;
  /** It ends at a junction, so it has no arrowhead. */
  joins?: boolean;
}

export interface Frame extends Rect {
  box: Box;
  /** Whether its inside is drawn. */
  open: boolean;
  /** Whether it is drawn small, with a letter for each port. */
  small: boolean;
  /** Its goal, on one line or two. */
  lines: readonly string[];
  /** The lines of its note, which go under the goal. */
  note: readonly string[];
}

export interface Head extends Rect {
  row: Row;
  text: string;
}

/** A goal not yet called, a stand-in for goals left out, an end of the query, or a bare caption. */
export interface Label extends Rect {
  kind: "goal" | "more" | "start" | "answer" | "end" | "caption";
  text: string;
  small?: boolean;
}

export interface Gate {
  at: Point;
  /** Where its bar, once dropped, blocks the way back. */
  barY: number;
  text: string;
  passed: boolean;
}

export interface Scene {
  width: number;
  height: number;
  /** Outer before inner, which is the order to paint them in. */
  frames: Frame[];
  wires: Wire[];
  heads: Head[];
  labels: Label[];
  gates: Gate[];
}

export const size = {
  /** A box with nothing drawn inside. */
  closedWidth: 168,
  closedHeight: 84,
  /** From a box's top to its forward wire, and from its bottom to its backward one. */
  wireInset: 18,
  portWidth: 48,
  portHeight: 21,
  /** How far a port sticks out of its box. */
  overhang: 14,
  /** The diameter of the ports of a small box, which sit astride its sides. */
  smallPort: 18,
  smallFont: 13,
  noteLine: 17,
  headHeight: 28,
  /** From a box's left edge to the wire that runs down through its clauses. */
  clauseRail: 21,
  /** From a box's right edge to the wires that gather exits and deal out redos. */
  exitRail: 11,
  redoRail: 25,
} as const;

export function portRect({ x, y, width, height, small }: Rect & { small?: boolean }, port: PortName): Rect {
  const { smallPort, wireInset } = size;
  const { portWidth, portHeight, overhang } = small
    ? { portWidth: smallPort, portHeight: smallPort, overhang: smallPort / 2 }
    : size;
  if (port === "exception") return { x: x + width - 122, y: y - portHeight / 2 - 2, width: 82, height: portHeight };
  return {
    x: port === "call" || port === "fail" ? x - overhang : x + width + overhang - portWidth,
    y: (port === "call" || port === "exit" ? y + wireInset : y + height - wireInset) - portHeight / 2,
    width: portWidth,
    height: portHeight,
  };
}

/** Where a wire from outside the box meets the port. */
export function outerEnd(frame: Rect, port: PortName): Point {
  const { x, y, width, height } = portRect(frame, port);
  if (port === "exception") return [x + width / 2, y];
  return [port === "call" || port === "fail" ? x : x + width, y + height / 2];
}

/** Where a wire from inside the box meets the port. */
export function innerEnd(frame: Rect, port: PortName): Point {
  const { x, y, width, height } = portRect(frame, port);
  const right = frame.x + frame.width;
  const ends: Record<PortName, Point> = {
    call: [frame.x + size.clauseRail, y + height],
    fail: [frame.x + size.clauseRail, y],
    exit: [right - size.exitRail, y + height],
    redo: [right - size.redoRail, y],
    exception: [x + width / 2, y + height],
  };
  return ends[port];
}
