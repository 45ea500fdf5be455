import type { Point } from "../../../ui/diagram/geometry.ts";
import { type Scene, size, type Wire } from "./scene.ts";

/** Where backtracking goes when it meets a gate that has been passed: the Fail side of what the gate commits. */
export interface Escapes {
  cut: Point[];
  commit: Point[];
}

/**
 * Something measured but not yet placed, with the four ends of the box model: Call at `size.wireInset` below its
 * top, and Exit, Fail and Redo at `exitY`, `failY` and `redoY` below it.
 */
export interface Shape {
  width: number;
  height: number;
  /** Level with Call, unless given. */
  exitY?: number;
  failY: number;
  redoY: number;
  /** Set for an end that is only a bend in a wire, where an arrowhead would point at nothing. */
  bareCall?: boolean;
  bareRedo?: boolean;
  place(scene: Scene, x: number, y: number, escapes: Escapes): void;
}

/** How closely to pack the picture. */
export interface Packing {
  /** Whether what is far from the action is drawn small: finished boxes, goals not yet called, clauses not in use. */
  tight: boolean;
  /** What a shape should stay within, by breaking its rows into lines. */
  width: number;
  /** The boxes of this port and of the one before. */
  current?: number;
  previous?: number;
}

export function narrowed(packing: Packing, by: number): Packing {
  return { ...packing, width: packing.width - by };
}

/** The room that a backward wire has for changing height, between a Fail and the next Redo. */
export const elbow = { afterFail: 10, beforeRedo: 20 } as const;

export interface Ends {
  call: Point;
  exit: Point;
  redo: Point;
  fail: Point;
}

export function endsOf({ width, exitY = size.wireInset, failY, redoY }: Shape, x: number, y: number): Ends {
  return {
    call: [x, y + size.wireInset],
    exit: [x + width, y + exitY],
    redo: [x + width, y + redoY],
    fail: [x, y + failY],
  };
}

export function place(scene: Scene, shape: Shape, x: number, y: number, escapes: Escapes): Ends {
  shape.place(scene, x, y, escapes);
  return endsOf(shape, x, y);
}

export function wire(scene: Scene, points: readonly Point[], options: Partial<Wire> = {}): void {
  scene.wires.push({ points, look: "plain", ...options });
}

/** A path from `from` to `to` that changes height only along the vertical line at `x`. */
export function via(from: Point, x: number, to: Point): Point[] {
  return [from, [x, from[1]], [x, to[1]], to];
}

/** Backtracking dips under a goal that has no choice left, without touching its ports. */
export function passOver(scene: Scene, { redo, fail }: Ends, bottom: number): void {
  // In line with the elbows on either side, so that the route runs straight into the dip.
  const [right, left, y] = [redo[0] + elbow.beforeRedo, fail[0] - elbow.afterFail, bottom + 8];
  wire(scene, [...via(redo, right, [left, y]), ...via([left, y], left, fail)], { look: "hidden" });
}
