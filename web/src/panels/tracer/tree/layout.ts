// From the engine's nodes to places on a grid, and from the grid to pixels. No text is measured, so the shape is the same
// at every zoom. Nothing here touches the DOM.
import { stratify, tree } from "d3-hierarchy";
import type { Node, Tree } from "../../../../../wasm/src/protocol.ts";
import type { Sheet, View } from "../../../ui/diagram/camera.ts";
import type { Point, Rect } from "../../../ui/diagram/geometry.ts";

export interface Placed {
  node: Node;
  parent?: Placed;
  children: Placed[];
  /** The neighbours in its row, each at least a column away. */
  left?: Placed;
  right?: Placed;
  column: number;
  row: number;
  /** It is on the way to the current node, or is that. */
  live: boolean;
  /** It is on the way to a solution, or holds one. */
  fruitful: boolean;
}

export interface Shape {
  /** Row by row. */
  nodes: Placed[];
  byId: ReadonlyMap<number, Placed>;
  current?: Placed;
  columns: number;
  /** How many rows it is given room for. */
  rows: number;
  /** By row, the fewest columns between two nodes. */
  gaps: number[];
}

/** The current node and its parent are drawn even in a chain, so a tree's height comes and goes by this much. */
const passingRows = 2;

/** `neighbour` is the shape a step before or after, whose rows are kept where they can be. */
export function layOut({ nodes, current }: Tree, neighbour?: Shape): Shape {
  const hierarchy = stratify<Node>()
    .id(({ id }) => String(id))
    .parentId(({ parent }) => (parent < 0 ? undefined : String(parent)))(nodes);
  const root = tree<Node>()
    .nodeSize([1, 1])
    .separation(() => 1)(hierarchy);
  const byId = new Map<number, Placed>();
  const gaps: number[] = [];
  let [before, first, last]: [Placed | undefined, number, number] = [undefined, 0, 0];
  for (const { data: node, x: column, depth: row } of root) {
    const [parent, left] = [byId.get(node.parent), before?.row === row ? before : undefined];
    const placed: Placed = { node, parent, children: [], left, column, row, live: false, fruitful: false };
    parent?.children.push(placed);
    if (left) left.right = placed;
    gaps[row] = left ? Math.min(gaps[row] ?? Infinity, column - left.column) : Infinity;
    byId.set(node.id, placed);
    before = placed;
    first = Math.min(first, column);
    last = Math.max(last, column);
  }
  const all = [...byId.values()];
  for (const placed of all.toReversed()) {
    const { node, parent } = placed;
    placed.column -= first;
    placed.live ||= node.id === current;
    placed.fruitful ||= node.kind === "success" || Boolean(node.solutions);
    if (!parent) continue;
    parent.live ||= placed.live;
    parent.fruitful ||= placed.fruitful;
  }
  const spare = (neighbour?.rows ?? 0) - gaps.length;
  const rows = gaps.length + (spare > 0 && spare <= passingRows ? spare : 0);
  return { nodes: all, byId, current: byId.get(current), columns: last - first + 1, rows, gaps };
}

/** From one column to the next and one row to the next, at a zoom of 1, where every label has room. */
const fullPitch = { x: 320, y: 140 };
/** The most that a fitted tree's rows are apart, and the least at which an edge between two lines of goals has a label. */
const [roomyRow, tightRow] = [110, 42];
/** Above the root and below the last row, where the notes and the solutions' labels go. */
const [headroom, footroom] = [24, 48];
/** The solutions of a wide tree are labelled below it, on two levels. */
const [wideTree, wideFootroom] = [8, 58];

/** How a tree is fitted to a sheet. Lengths are in screen pixels. */
export interface Fit {
  /** The zoom at which it is whole. */
  scale: number;
  /** How much larger than usual its text is. */
  type: number;
  width: number;
  height: number;
  pitch: Point;
  /** Of the first column and the first row. */
  origin: Point;
}

/** A sheet much larger than a laptop's is often a projector's. */
function typeOf({ width, height, typeScale }: Sheet): number {
  return Math.max(typeScale, Math.min(1.6, width / 1100, height / 560));
}

/** How many rows can be read on a sheet. */
export function readableRows(sheet: Sheet): number {
  return 1 + Math.floor((sheet.height / typeOf(sheet) - headroom - footroom) / tightRow);
}

/** Rounds a count above `exact` up to a rung of a ladder, so that a growing tree is seldom fitted anew. */
function rung(count: number, exact: number, ratio: number): number {
  return count <= exact ? count : exact * ratio ** Math.ceil(Math.log(count / exact) / Math.log(ratio));
}

export function fitTo(sheet: Sheet, { columns, rows }: Shape): Fit {
  const type = typeOf(sheet);
  const [width, height] = [Math.max(sheet.width, 100), Math.max(sheet.height, 100 * type)];
  const room = rung(columns, 24, 1.06);
  const x = Math.min(fullPitch.x * type, width / room);
  const margins = (headroom + (columns > wideTree ? wideFootroom : footroom)) * type;
  const y = Math.min(roomyRow * type, (height - margins) / rung(rows - 1, 9, 1.15));
  const origin: Point = [(width - (room - 1) * x) / 2, headroom * type];
  return { scale: Math.min(x / fullPitch.x, y / fullPitch.y), type, width, height, pitch: [x, y], origin };
}

/** How many times wider and taller than on the sheet the tree is at a zoom. The more crowded axis spreads first. */
export function spread({ pitch: [x, y] }: Fit, k: number): Point {
  return [Math.max(1, (k * fullPitch.x) / x), Math.max(1, (k * fullPitch.y) / y)];
}

/** The plane that the tree is drawn on for one view. Its unit is a pixel of text at the usual size. */
export interface Plane {
  /** Screen pixels to a unit. */
  unit: number;
  width: number;
  height: number;
  pitch: Point;
  origin: Point;
  /** The part that is drawn, which reaches a little beyond what is in sight. */
  window: Rect;
}

/** A pan redraws the tree only when it has gone this far, in screen pixels. */
const tile = 160;

/** A view whose offset is that of its tile. */
export function snapped({ x, y, k }: View): View {
  return { x: Math.round(x / tile) * tile, y: Math.round(y / tile) * tile, k };
}

export function planeOf(fit: Fit, view: View): Plane {
  const unit = Math.max(fit.type, view.k);
  const [across, down] = spread(fit, view.k);
  const scaled = ([x, y]: Point): Point => [(x * across) / unit, (y * down) / unit];
  const [width, height] = scaled([fit.width, fit.height]);
  const window = {
    x: (-view.x - tile) / unit,
    y: (-view.y - tile) / unit,
    width: (fit.width + 2 * tile) / unit,
    height: (fit.height + 2 * tile) / unit,
  };
  return { unit, width, height, pitch: scaled(fit.pitch), origin: scaled(fit.origin), window };
}

export function pointOf({ origin, pitch }: Pick<Plane, "origin" | "pitch">, { column, row }: Placed): Point {
  return [origin[0] + column * pitch[0], origin[1] + row * pitch[1]];
}

/** Whether any of the rectangle with two opposite corners is in the part that is drawn. */
export function isDrawn({ window }: Plane, [x1, y1]: Point, [x2, y2]: Point = [x1, y1]): boolean {
  const isAcross = Math.max(x1, x2) >= window.x && Math.min(x1, x2) <= window.x + window.width;
  return isAcross && Math.max(y1, y2) >= window.y && Math.min(y1, y2) <= window.y + window.height;
}
