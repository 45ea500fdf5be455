// Layout of a clause's body: goals in a row, gates, and branches.
import type { Box, Item } from "../../../../../wasm/src/protocol.ts";
import type { Point } from "../../../ui/diagram/geometry.ts";
import { clip, textWidth } from "../../../ui/diagram/text.ts";
import { size } from "./scene.ts";
import { type Ends, elbow, endsOf, narrowed, type Packing, passOver, place, type Shape, via, wire } from "./shape.ts";
import { stacked, wrapMargin } from "./wrap.ts";

const goalGap = elbow.afterFail + elbow.beforeRedo;
const branchGap = 30;
const closedBack = size.closedHeight - size.wireInset;

export type BoxShaper = (box: Box, packing: Packing) => Shape;

/** A clause's goals, on as many lines as they need. */
export function sequence(items: readonly Item[], shapeBox: BoxShaper, packing: Packing): Shape {
  const rows: Shape[][] = [];
  let used = 0;
  for (const [index, item] of items.entries()) {
    const after = index < items.length - 1 ? wrapMargin.right : 0;
    const own = narrowed(packing, after + (index > 0 ? wrapMargin.left : 0));
    const row = rows.at(-1);
    const shape = itemShape(item, row?.at(-1)?.redoY ?? closedBack, shapeBox, own);
    // A gate stays beside the goal before it, whose choices it removes.
    const isGate = item.kind === "cut" || item.kind === "commit";
    if (row && (isGate || used + goalGap + shape.width + after <= packing.width)) {
      row.push(shape);
      used += goalGap + shape.width;
    } else {
      rows.push([shape]);
      used = (row ? wrapMargin.left : 0) + shape.width;
    }
  }
  const lines = rows.map(line);
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return straight();
  return first === last ? first : stacked(lines, first, last);
}

/** Each Exit is wired to the next Call, and each Fail to the previous Redo. */
function line(shapes: readonly Shape[]): Shape {
  const [first, last] = [shapes[0], shapes.at(-1)];
  if (!first || !last) return straight();
  return {
    width: shapes.reduce((sum, shape) => sum + shape.width + goalGap, -goalGap),
    height: Math.max(...shapes.map((shape) => shape.height)),
    exitY: last.exitY,
    failY: first.failY,
    redoY: last.redoY,
    bareCall: first.bareCall,
    bareRedo: last.bareRedo,
    place(scene, x, y, escapes) {
      let previous: Ends | undefined;
      for (const [index, shape] of shapes.entries()) {
        const ends = place(scene, shape, previous ? previous.exit[0] + goalGap : x, y, escapes);
        if (previous) {
          wire(scene, via(previous.exit, ends.call[0] - 18, ends.call), { joins: shape.bareCall });
          wire(scene, via(ends.fail, ends.fail[0] - elbow.afterFail, previous.redo), {
            joins: shapes[index - 1]?.bareRedo,
          });
        }
        previous = ends;
      }
    },
  };
}

function itemShape(item: Item, back: number, shapeBox: BoxShaper, packing: Packing): Shape {
  if (item.kind === "cut" || item.kind === "commit") return gate(item.kind, item.passed ?? false, back);
  if (item.kind === "or") return branches(item.branches ?? [], shapeBox, packing);
  return item.box
    ? shapeBox(item.box, packing)
    : placeholder(item.kind, clip(item.text, packing.tight ? 28 : 40), packing.tight);
}

/** Unless small, as large as the box that will replace it, so that calling the goal moves as little as possible. */
function placeholder(kind: "goal" | "more", text: string, small: boolean): Shape {
  const boxWidth = small
    ? textWidth(text, size.smallFont) + 18
    : Math.max(size.closedWidth, textWidth(text) + 48) + 2 * size.overhang;
  const width = kind === "more" ? textWidth(text) + 8 : boxWidth;
  const shape: Shape = {
    width,
    height: size.closedHeight,
    failY: closedBack,
    redoY: closedBack,
    place(scene, x, y) {
      scene.labels.push({ kind, text, small, x, y, width, height: size.closedHeight });
      const ends = endsOf(shape, x, y);
      passOver(scene, ends, y + size.closedHeight);
      if (kind === "more") wire(scene, [ends.call, ends.exit], { look: "hidden" });
    },
  };
  return shape;
}

function straight(): Shape {
  const shape: Shape = {
    bareCall: true,
    bareRedo: true,
    width: size.closedWidth,
    height: size.closedHeight,
    failY: closedBack,
    redoY: closedBack,
    place(scene, x, y) {
      const { call, exit, redo, fail } = endsOf(shape, x, y);
      wire(scene, [call, exit], { joins: true });
      wire(scene, [redo, fail], { joins: true });
    },
  };
  return shape;
}

function gate(kind: "cut" | "commit", passed: boolean, back: number): Shape {
  const width = 30;
  const shape: Shape = {
    width,
    height: back + size.wireInset,
    failY: back,
    redoY: back,
    bareRedo: true,
    place(scene, x, y, escapes) {
      const { call, exit, redo, fail } = endsOf(shape, x, y);
      scene.gates.push({ at: [x + width / 2, call[1]], barY: y + back, text: kind === "cut" ? "!" : "->", passed });
      wire(scene, [call, exit], { look: "hidden" });
      const escapeRoute = escapes[kind];
      const [first] = escapeRoute;
      if (passed && first) wire(scene, [redo, [redo[0], first[1]], ...escapeRoute], { joins: true });
      else wire(scene, [redo, fail], { joins: true });
    },
  };
  return shape;
}

/** Stacked alternatives: each one's Fail leads to the Call of the next. */
function branches(lists: readonly Item[][], shapeBox: BoxShaper, packing: Packing): Shape {
  const [left, right] = [28, 22 + elbow.beforeRedo];
  let bottom = -branchGap;
  const lanes = lists.map((items) => {
    const body = sequence(items, shapeBox, narrowed(packing, left + right));
    const top = bottom + branchGap;
    bottom = top + body.height;
    return { body, top, items };
  });
  const last = lanes.at(-1);
  if (!last) return straight();
  const reached = Math.max(0, lists.findLastIndex(entered));
  const shape: Shape = {
    width: left + Math.max(...lanes.map(({ body }) => body.width)) + right,
    height: bottom + 12,
    failY: last.top + last.body.failY,
    redoY: last.top + last.body.redoY,
    bareCall: true,
    bareRedo: true,
    place(scene, x, y, escapes) {
      const outer = endsOf(shape, x, y);
      const commit: Point[] = [[x + 8, y + shape.height], [x + 8, outer.fail[1]], outer.fail];
      let from = outer.call;
      for (const [index, { body, top }] of lanes.entries()) {
        const ends = place(scene, body, x + left, y + top, { ...escapes, commit });
        wire(scene, via(from, x + 8, ends.call), { joins: body.bareCall });
        wire(scene, via(ends.exit, outer.exit[0] - 8, outer.exit), { joins: true });
        wire(scene, via(outer.redo, outer.redo[0] - 22, ends.redo), { closed: index > reached, joins: body.bareRedo });
        from = ends.fail;
        if (index === 0) continue;
        const text = lanes[index - 1]?.items.some((item) => item.kind === "commit") ? "else" : "or";
        scene.labels.push({ kind: "caption", text, x: x + 16, y: y + top - 22, width: 32, height: 20 });
      }
      wire(scene, [from, outer.fail], { joins: true });
    },
  };
  return shape;
}

/** Whether control has reached any of `items`. */
export function entered(items: readonly Item[]): boolean {
  return items.some((item) => item.box || item.passed || item.branches?.some(entered));
}
