// What the layout produces and the drawing consumes. Units are CSS pixels at a zoom of 1; y grows downwards.
import type { Box, Port, Row } from "../../../wasm/src/protocol.ts";

export type PortName = Port["port"];
export type Point = readonly [x: number, y: number];

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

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
}

export interface Head extends Rect {
  row: Row;
  text: string;
}

/** A goal not yet called, a stand-in for goals left out, an end of the query, or a bare caption. */
export interface Label extends Rect {
  kind: "goal" | "more" | "start" | "answer" | "end" | "caption";
  text: string;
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
  headHeight: 28,
  /** From a box's left edge to the wire that runs down through its clauses. */
  clauseRail: 21,
  /** From a box's right edge to the wires that gather exits and deal out redos. */
  exitRail: 11,
  redoRail: 25,
} as const;

const goalFontPx = 15;
const columnEms = 0.61;
const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff00-\uff60]/u;

/** The width of `text` in the monospace font. Counting columns keeps the layout free of the DOM. */
export function textWidth(text: string): number {
  let columns = 0;
  for (const char of text) columns += wide.test(char) ? 2 : 1;
  return Math.ceil(columns * columnEms * goalFontPx);
}

/** `text` on one line of at most `most` characters. */
export function clip(text: string, most: number): string {
  const chars = [...text.replace(/\s+/g, " ")];
  return chars.length > most ? `${chars.slice(0, most - 1).join("")}…` : chars.join("");
}

export function portRect({ x, y, width, height }: Rect, port: PortName): Rect {
  const { portWidth, portHeight, overhang, wireInset } = size;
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

export function bounds(points: readonly Point[]): Rect {
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function corners({ x, y, width, height }: Rect): Point[] {
  return [
    [x, y],
    [x + width, y + height],
  ];
}
