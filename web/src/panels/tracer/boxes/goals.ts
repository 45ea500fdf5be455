// Layout of a clause's body: goals in a row, gates, and branches.

import type { Box, Item } from "../../../../../wasm/src/protocol.ts";
import type { Point } from "../../../ui/diagram/geometry.ts";
import { several } from "../../../ui/format.ts";
import { chip, chipBack, stub, stubWidth } from "./chips.ts";
import { type Ends, size } from "./scene.ts";
import { elbow, endsOf, type Packing, place, type Shape, via, wire } from "./shape.ts";
import { branchMargin, broken, gateWidth, goalGap, leastRoom, slots, wantedRoom } from "./slots.ts";
import { aside } from "./words.ts";
import { stacked, wrapMargin } from "./wrap.ts";

const branchGap = 16;
/** A longer body is shown a line at a time. */
const mostLines = 4;
/** Chips get another line of text as the room that they would like passes each of these multiples of what they have. */
const crowdings = [1, 1.45];

/** A clause's goals, on as many lines as they need. */
export function sequence(items: readonly Item[], packing: Packing): Shape {
  if (leastRoom(items) <= packing.width || items.length === 1) return line(shapesOf(items, packing));
  const width = packing.width - wrapMargin.left - wrapMargin.right;
  const rows = broken(items, width);
  if (packing.tight || rows.length > mostLines) return page(items, packing);
  const lines = rows.map((row) => line(shapesOf(row, { ...packing, width })));
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return straight();
  return first === last ? first : stacked(lines, first, last);
}

/** The one line of a body that control is in, between stand-ins for the goals before and after. */
function page(items: readonly Item[], packing: Packing): Shape {
  const stubRoom = stubWidth(`+${items.length}`) + goalGap;
  const rows = broken(items, packing.width - 2 * stubRoom);
  const wanted = rows.findIndex((row) => boxesIn(row).some(({ id }) => id === packing.wanted));
  const index = wanted >= 0 ? wanted : Math.max(0, rows.findLastIndex(entered));
  const [before, after] = [rows.slice(0, index), rows.slice(index + 1)].map((part) => part.flat().length);
  const stubs = (count = 0, which = "") => (count > 0 ? [stub(`+${count}`, several(count, `${which} goal`))] : []);
  const [left, right] = [stubs(before, "earlier"), stubs(after, "later")];
  const width = packing.width - stubRoom * (left.length + right.length);
  return line([...left, ...shapesOf(rows[index] ?? [], { ...packing, width }), ...right]);
}

function shapesOf(items: readonly Item[], packing: Packing): Shape[] {
  const widths = slots(items, packing.width);
  const crowding = packing.tight ? 0 : wantedRoom(items) / packing.width;
  const spareLines = crowdings.filter((limit) => crowding > limit).length;
  return items.map((item, index) => {
    const width = widths[index] ?? 0;
    if (item.kind === "goal") return chip(item, width, spareLines);
    if (item.kind === "more") return stub(item.text);
    if (item.kind === "or") return branches(item.branches ?? [], { ...packing, width });
    return gate(item.kind, item);
  });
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
    place(into, x, y, escapes) {
      let previous: Ends | undefined;
      for (const [index, shape] of shapes.entries()) {
        const ends = place(into, shape, previous ? previous.exit[0] + goalGap : x, y, escapes);
        if (previous) {
          wire(into, via(previous.exit, ends.call[0] - 12, ends.call), { joins: shape.bareCall });
          wire(into, via(ends.fail, ends.fail[0] - elbow.afterFail, previous.redo), {
            joins: shapes[index - 1]?.bareRedo,
          });
        }
        previous = ends;
      }
    },
  };
}

function straight(): Shape {
  const shape: Shape = {
    bareCall: true,
    bareRedo: true,
    width: gateWidth,
    height: size.chipHeight,
    failY: chipBack,
    redoY: chipBack,
    place(into, x, y) {
      const { call, exit, redo, fail } = endsOf(shape, x, y);
      wire(into, [call, exit], { joins: true });
      wire(into, [redo, fail], { joins: true });
    },
  };
  return shape;
}

function gate(kind: "cut" | "commit", { text, passed = false }: Item): Shape {
  const shape: Shape = {
    width: gateWidth,
    height: size.chipHeight,
    failY: chipBack,
    redoY: chipBack,
    bareRedo: true,
    place(into, x, y, escapes) {
      const { call, exit, redo, fail } = endsOf(shape, x, y);
      into.gates.push({ at: [x + gateWidth / 2, call[1]], barY: y + chipBack, text, passed });
      wire(into, [call, exit], { look: "hidden" });
      const escapeRoute = escapes[kind];
      const [first] = escapeRoute;
      if (passed && first) wire(into, [redo, [redo[0], first[1]], ...escapeRoute], { joins: true });
      else wire(into, [redo, fail], { joins: true });
    },
  };
  return shape;
}

/** Stacked alternatives: each one's Fail leads to the Call of the next. */
function branches(lists: readonly Item[][], packing: Packing): Shape {
  const { left, right } = branchMargin;
  let bottom = -branchGap;
  const taken = lists.findLastIndex(entered);
  const lanes = lists.map((items, index) => {
    const shown = taken < 0 || index === taken ? items : items.map(asWritten);
    const body = sequence(shown, { ...packing, width: packing.width - left - right });
    const top = bottom + branchGap;
    bottom = top + body.height;
    return { body, top, items };
  });
  const last = lanes.at(-1);
  if (!last) return straight();
  const shape: Shape = {
    width: Math.max(packing.width, left + Math.max(...lanes.map(({ body }) => body.width)) + right),
    height: bottom + 5,
    failY: last.top + last.body.failY,
    redoY: last.top + last.body.redoY,
    bareCall: true,
    bareRedo: true,
    place(into, x, y, escapes) {
      const outer = endsOf(shape, x, y);
      const rail = x + 5;
      const commit: Point[] = [[rail, y + shape.height], [rail, outer.fail[1]], outer.fail];
      let from = outer.call;
      for (const [index, { body, top }] of lanes.entries()) {
        const ends = place(into, body, x + left, y + top, { ...escapes, commit });
        wire(into, via(from, rail, ends.call), { joins: body.bareCall });
        wire(into, via(ends.exit, outer.exit[0] - 5, outer.exit), { joins: true });
        wire(into, via(outer.redo, outer.redo[0] - 14, ends.redo), {
          closed: index > Math.max(0, taken),
          joins: body.bareRedo,
        });
        from = ends.fail;
        if (index === 0) continue;
        const text = lanes[index - 1]?.items.some((item) => item.kind === "commit") ? "else" : "or";
        into.lines.push({ x: x + left + 8, y: y + top - branchGap / 2, font: size.smallFont, parts: aside(text) });
      }
      wire(into, [from, outer.fail], { joins: true });
    },
  };
  return shape;
}

/** The values that one branch has bound mean nothing in another. */
function asWritten(item: Item): Item {
  return item.box
    ? item
    : { ...item, goal: [item.text], branches: item.branches?.map((items) => items.map(asWritten)) };
}

/** Whether control has reached any of `items`. */
function entered(items: readonly Item[]): boolean {
  return items.some((item) => item.box || item.passed || item.branches?.some(entered));
}

export function boxesIn(items: readonly Item[]): Box[] {
  return items.flatMap(({ box, branches }) => (box ? [box] : (branches ?? []).flatMap(boxesIn)));
}
