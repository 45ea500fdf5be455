// The inside of a box that is drawn in full is a stack of lanes, strung on a rail from Call to Fail.
import type { Item } from "../../../../../wasm/src/protocol.ts";
import type { Point } from "../../../ui/diagram/geometry.ts";
import { sequence } from "./goals.ts";
import { type Ends, type Full, outerEnds, size } from "./scene.ts";
import { type Escapes, endsOf, narrowed, type Packing, passOver, place, type Shape } from "./shape.ts";

/** A horizontal band of a box. */
export interface Lane {
  height: number;
  /** `top` is on the rail; `next` is where the rail goes on to; `ports` are the box's own, from inside. */
  place(into: Full, top: Point, next: Point, ports: Ends): void;
}

/** A box drawn in full that has been measured but not yet placed. */
export interface Unplaced {
  id: number;
  width: number;
  height: number;
  at(x: number, y: number): Full;
}

/** From a box's left edge to the goals inside it, and from their end to its right edge. */
export const bodyMargin = { left: 40, right: 38 } as const;
/** The same for the box inside, whose ports stick out. */
export const innerMargins = bodyMargin.left + bodyMargin.right + 2 * size.overhang;
/** Between a row of chips and the box under it. */
export const innerGap = 13;

export const bodyPacking = (box: Packing) => narrowed(box, bodyMargin.left + bodyMargin.right);

/** The goals of a lane. A lone goal needs no chip, so the wires go straight to its box. */
export function body(items: readonly Item[], packing: Packing, inner?: Unplaced): { shape: Shape; under?: Unplaced } {
  if (inner && items.length === 1 && items[0]?.box?.id === inner.id) return { shape: wired(inner) };
  return { shape: sequence(items, bodyPacking(packing)), under: inner };
}

function wired(inner: Unplaced): Shape {
  const { call, fail } = outerEnds({ ...inner, x: 0, y: 0 });
  const shape: Shape = {
    width: inner.width + 2 * size.overhang,
    height: inner.height,
    callY: call[1],
    failY: fail[1],
    redoY: fail[1],
    place(into, x, y) {
      into.inner = inner.at(x + size.overhang, y);
      into.ends.set(inner.id, endsOf(shape, x, y));
      passOver(into, endsOf(shape, x, y), y + inner.height - 2);
    },
  };
  return shape;
}

export const heightUnder = (inner?: Unplaced) => (inner ? innerGap + inner.height : 0);

/** Places the box that opens under a row of chips, which ends at `bottom`. */
export function placeUnder(into: Full, inner: Unplaced | undefined, bottom: number): void {
  if (inner) into.inner = inner.at(into.x + bodyMargin.left + size.overhang, bottom + innerGap);
}

/** Places goals at the left of a lane. Backtracking that meets a cut runs under them, and from `rail` down to `to`. */
export function placeBody(into: Full, shape: Shape, y: number, rail: number, to: Point): Ends {
  const route: Point[] = [[rail, y + shape.height + 5], [rail, to[1]], to];
  const escapes: Escapes = { cut: route, commit: route };
  return place(into, shape, into.x + bodyMargin.left, y, escapes);
}
