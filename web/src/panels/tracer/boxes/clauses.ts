// The lanes of a predicate's box: one for each clause that it has entered or may yet enter.

import type { Inside, Row } from "../../../../../wasm/src/protocol.ts";
import type { Point, Rect } from "../../../ui/diagram/geometry.ts";
import { several } from "../../../ui/format.ts";
import { body, bodyMargin, bodyPacking, heightUnder, type Lane, placeBody, placeUnder, type Unplaced } from "./lane.ts";
import { fitted, joined, type Line, type Part, widthOf } from "./line.ts";
import { type Full, roomyWidth, size } from "./scene.ts";
import { type Packing, via, wire } from "./shape.ts";
import { aside, unmatchedOf } from "./words.ts";

/** From the rail to a head's left edge, and from there to its text. */
const headInset = 8;
const headPadding = 7;

export function clauseLanes(inside: Inside, packing: Packing, inner?: Unplaced): Lane[] {
  const { rows, earlier, later, unmatched } = inside;
  const open = Math.max(
    0,
    rows.findIndex((row) => row.open),
  );
  // A box that holds another keeps its room for that one.
  const reach = packing.tight ? (inner ? 0 : 1) : inner ? 1 : rows.length;
  const from = Math.max(0, open - reach);
  const to = Math.min(rows.length, open + reach + 1);
  const lanes = rows.slice(from, to).map((row) => {
    return row.items.length > 0 ? ruleLane(row, packing, inner) : headLane(row);
  });
  const [before, after] = [earlier + from, later + rows.length - to];
  const fate = rows.at(-1)?.state === "cut" ? "cut away" : "still to try";
  if (before > 0) lanes.unshift(textLane(aside(`${several(before, "earlier clause")} tried`), true));
  if (after > 0) lanes.push(textLane(aside(`${several(after, "more clause")} ${fate}`)));
  const hasRoom = !packing.tight || rows.length === 0;
  if (unmatched > 0 && hasRoom) lanes.unshift(textLane(unmatchedOf(inside, bodyPacking(packing).width)));
  return lanes;
}

/** What stands beside a head. */
function remarkOn({ open, state, body, items, verdict, bound, values }: Row): Part[] {
  if (state === "cut") return [{ text: "cut away", look: "badge tone-plain" }];
  if (state === "waiting") return body ? [{ text: body, look: "pending" }] : [];
  if (!open) return verdict ? [{ text: `✗ ${verdict}`, look: "badge tone-fail" }] : aside("tried");
  // What a fact binds is in its box's title, and the wire to Exit runs here.
  if (items.length === 0) return [];
  return joined([bound ? [{ text: bound, look: "bound" }] : [], aside(values ?? "")]);
}

/** Places a head on the rail, with the way on to the next clause should it not match. */
function placeHead(into: Full, row: Row, top: Point, next: Point, withBody = false): { rect: Rect; under: Point } {
  const [x, y] = [top[0] - headInset, top[1]];
  const [middle, right] = [y + size.headHeight / 2, into.x + into.width - bodyMargin.right];
  const parts = [...aside(`${row.clause} `), { text: withBody ? `${row.head} ${row.body}` : row.head, look: "source" }];
  const text = fitted({ x: x + headPadding, y: middle, font: size.font, parts }, right - x - 2 * headPadding, "middle");
  const rect = { x, y, width: widthOf(text.parts, size.font) + 2 * headPadding, height: size.headHeight };
  const left = x + rect.width + 10;
  const remark: Line = { x: left, y: middle, font: size.smallFont, parts: remarkOn(row) };
  into.heads.push({ ...rect, row, lines: [text, fitted(remark, right - left)] });

  const under: Point = [top[0], top[1] + size.headHeight];
  wire(into, [top, under], { look: "hidden" });
  wire(into, [under, next], { joins: next[1] - under[1] < 10 });
  if (!row.open && row.state === "failed") into.resume = under;
  return { rect, under };
}

/** A clause on one line: a fact, or a rule that the box is not in. */
function headLane(row: Row): Lane {
  return {
    height: size.headHeight,
    place(into, top, next, ports) {
      const { rect, under } = placeHead(into, row, top, next);
      const middle = rect.y + rect.height / 2;
      if (row.state === "failed") {
        const gapY = under[1] + 2;
        wire(into, [ports.redo, [ports.redo[0], gapY], [under[0], gapY], next], { look: "hidden" });
      }
      if (row.state !== "current") return;
      const from: Point = [rect.x + rect.width, middle];
      wire(into, [top, [top[0], middle], from], { look: "hidden" });
      wire(into, via(from, ports.exit[0], ports.exit));
    },
  };
}

/** The clause that the box is in: its head, and beneath it the goals of its body. */
function ruleLane(row: Row, packing: Packing, inner?: Unplaced): Lane {
  const { shape, under: opened } = body(row.items, packing, inner);
  const drop = size.headHeight + 6;
  const hasGate = row.items.some(({ passed }) => passed);
  return {
    height: drop + shape.height + heightUnder(opened) + (hasGate && !opened ? 6 : 2),
    place(into, top, next, ports) {
      // A goal that is wired straight to its box has no chip to show it as it is written.
      const { under } = placeHead(into, row, top, next, inner !== undefined && !opened && packing.width >= roomyWidth);
      const ends = placeBody(into, shape, top[1] + drop, top[0], ports.fail);
      placeUnder(into, opened, top[1] + drop + shape.height);
      const neck: Point = [under[0] + 10, under[1]];
      const behindHead = top[1] + size.headHeight / 2;
      wire(into, [top, [top[0], behindHead], [neck[0], behindHead], neck], { look: "hidden" });
      wire(into, via(neck, neck[0], ends.call), { joins: shape.bareCall });
      wire(into, via(ends.fail, next[0], next), { joins: true });
      wire(into, via(ends.exit, ports.exit[0], ports.exit), { closed: row.state !== "current" });
      wire(into, via(ports.redo, ports.redo[0], ends.redo), { joins: shape.bareRedo });
    },
  };
}

/** One line that stands for several clauses. Control comes on from those that were `tried`. */
function textLane(parts: Part[], tried = false): Lane {
  const height = 14;
  return {
    height,
    place(into, top, next, ports) {
      const line = { x: top[0] + 12, y: top[1] + height / 2, font: size.smallFont, parts };
      into.lines.push(fitted(line, into.width - bodyMargin.left - bodyMargin.right));
      wire(into, [top, next], { joins: next !== ports.fail });
      if (tried) into.resume = top;
    },
  };
}
