import type { Point } from "../../../ui/diagram/geometry.ts";
import { type Ends, type Full, size, type Wire } from "./scene.ts";

/** Where backtracking goes when it meets a gate that has been passed: the Fail side of what the gate commits. */
export interface Escapes {
  cut: Point[];
  commit: Point[];
}

/**
 * Something measured but not yet placed, with the four ends of the box model: Call, Exit, Fail and Redo, at `callY`,
 * `exitY`, `failY` and `redoY` below its top.
 */
export interface Shape {
  width: number;
  height: number;
  /** `size.wireInset`, unless given. */
  callY?: number;
  /** Level with Call, unless given. */
  exitY?: number;
  failY: number;
  redoY: number;
  /** Set for an end that is only a bend in a wire, where an arrowhead would point at nothing. */
  bareCall?: boolean;
  bareRedo?: boolean;
  place(into: Full, x: number, y: number, escapes: Escapes): void;
}

/** How closely to pack the picture. */
export interface Packing {
  /** Whether room is short, so that a box lists few clauses and shows one line of a long body. */
  tight: boolean;
  /** What a shape should stay within. */
  width: number;
  /** The box whose goal must be in sight, if only part of a body is. */
  wanted?: number;
}

export function narrowed(packing: Packing, by: number): Packing {
  return { ...packing, width: packing.width - by };
}

/** The room that a backward wire has for changing height, between a Fail and the next Redo. */
export const elbow = { afterFail: 6, beforeRedo: 10 } as const;

export function endsOf(shape: Shape, x: number, y: number): Ends {
  const { width, callY = size.wireInset, exitY = callY, failY, redoY } = shape;
  return {
    call: [x, y + callY],
    exit: [x + width, y + exitY],
    redo: [x + width, y + redoY],
    fail: [x, y + failY],
  };
}

export function place(into: Full, shape: Shape, x: number, y: number, escapes: Escapes): Ends {
  shape.place(into, x, y, escapes);
  return endsOf(shape, x, y);
}

export function wire(into: Full, points: readonly Point[], options: Partial<Wire> = {}): void {
  into.wires.push({ points, look: "plain", ...options });
}

/** A path from `from` to `to` that changes height only along the vertical line at `x`. */
export function via(from: Point, x: number, to: Point): Point[] {
  return [from, [x, from[1]], [x, to[1]], to];
}

/** Backtracking dips under a goal that has no choice left, without touching its ports. */
export function passOver(into: Full, { redo, fail }: Ends, bottom: number): void {
  // In line with the elbows on either side, so that the route runs straight into the dip.
  const [right, left, y] = [redo[0] + elbow.beforeRedo, fail[0] - elbow.afterFail, bottom + 5];
  wire(into, [...via(redo, right, [left, y]), ...via([left, y], left, fail)], { look: "hidden" });
}
