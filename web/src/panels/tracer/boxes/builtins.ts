// The lanes of a box that has no clauses: the query, or a built-in. A built-in that runs a goal is wired as it really
// goes: a loop that collects each solution, or a test whose outcome is turned round.
import type { Box, Row } from "../../../../../wasm/src/protocol.ts";
import type { Point, Rect } from "../../../ui/diagram/geometry.ts";
import { sequence } from "./goals.ts";
import { body, bodyMargin, bodyPacking, heightUnder, type Lane, placeBody, placeUnder, type Unplaced } from "./lane.ts";
import { fitted, type Part, widthOf } from "./line.ts";
import { type Ends, type Full, roomyWidth, size } from "./scene.ts";
import { narrowed, type Packing, place, via, wire } from "./shape.ts";
import { leastRoom } from "./slots.ts";
import { aside, gaveLines, progressOf } from "./words.ts";

const stopPadding = 8;
/** From one stop's top to the next one's. */
const stopPitch = size.headHeight + 5;
/** The room that a loop's turn takes, at the end of its goals. */
const turnRoom = 96;
const topGap = 2;
const linePitch = 18;

export function builtinLane(box: Box, packing: Packing, inner?: Unplaced): Lane {
  const row = box.inside?.rows[0];
  if (!row) return closedLane(box, packing);
  if (box.kind === "collect") return collectLane(box, row, packing, inner);
  if (box.kind === "negation") return negationLane(row, packing, inner);
  if (box.kind === "forall" && row.action) return forallLane(box, row, packing, inner);
  return goalsLane(box, row, packing, inner);
}

/** Nothing inside is drawn, so there is only what the box gave. */
function closedLane(box: Box, packing: Packing): Lane {
  const lines = gaveLines(box, packing.width - 2 * size.titleX);
  const height = lines.length * linePitch;
  return {
    height,
    place(into, top, next, ports) {
      for (const [index, parts] of lines.entries()) {
        const line = { x: into.x + size.titleX, y: top[1] + (index + 0.5) * linePitch, font: size.font, parts };
        into.lines.push(fitted(line, into.width - 2 * size.titleX));
      }
      const [upper, lower] = [top[1] - 2, top[1] + height + 2];
      const ways: Point[][] = [
        [top, next],
        [top, [top[0], lower], [ports.exit[0], lower], ports.exit],
        [ports.redo, [ports.redo[0], lower], [ports.exit[0], lower], ports.exit],
        [ports.redo, [ports.redo[0], upper], [top[0], upper], next],
      ];
      for (const points of ways) wire(into, points, { look: "hidden" });
    },
  };
}

/** The goals of the query, or of a built-in such as call/1 that passes on their solutions. */
function goalsLane(box: Box, row: Row, packing: Packing, inner?: Unplaced): Lane {
  const { shape, under } = body(row.items, packing, inner);
  return {
    height: topGap + shape.height + heightUnder(under) + 4,
    place(into, top, next, ports) {
      const ends = placeBody(into, shape, top[1] + topGap, top[0], ports.fail);
      placeUnder(into, under, top[1] + topGap + shape.height);
      wire(into, via(top, top[0], ends.call), { joins: shape.bareCall });
      wire(into, via(ends.fail, next[0], next));
      wire(into, via(ends.exit, ports.exit[0], ports.exit));
      wire(into, via(ports.redo, ports.redo[0], ends.redo), { joins: shape.bareRedo });
      // The query goes on from an answer to the next, and some built-ins go on when their goal has failed.
      const below = next[1] - 3;
      const onward: Point[] =
        box.kind === "query"
          ? [ports.exit, [ports.exit[0], ports.redo[1]], ports.redo]
          : [ends.fail, [next[0], ends.fail[1]], [next[0], below], [ports.exit[0], below], ports.exit];
      wire(into, onward, { look: "hidden" });
    },
  };
}

function placeStop(into: Full, [x, y]: Point, parts: Part[], room: number, look = ""): Rect {
  const at = { x: x + stopPadding, y: y + size.headHeight / 2, font: size.font, parts };
  const line = fitted(at, room - 2 * stopPadding, "middle");
  const rect = { x, y, width: widthOf(line.parts, size.font) + 2 * stopPadding, height: size.headHeight };
  into.stops.push({ ...rect, look, line });
  return rect;
}

/** A stop on the way from `from`, at the left of a box, over to its Exit. */
function stopBeforeExit(into: Full, from: Point, y: number, parts: Part[], ports: Ends): Point {
  const room = into.width - bodyMargin.left - bodyMargin.right;
  const stop = placeStop(into, [into.x + bodyMargin.left, y], parts, room);
  const [left, right] = sidesOf(stop);
  wire(into, via(from, ports.fail[0], left));
  wire(into, [left, right], { look: "hidden" });
  wire(into, via(right, ports.exit[0], ports.exit));
  return left;
}

/** A stop on the way from `from`, at the right of a box, over to its Fail. */
function stopBeforeFail(into: Full, from: Point, y: number, parts: Part[], ports: Ends): void {
  const room = into.width - bodyMargin.left - bodyMargin.right;
  const [left, right] = sidesOf(placeStop(into, [into.x + bodyMargin.left, y], parts, room));
  wire(into, via(from, ports.redo[0], right));
  wire(into, [right, left], { look: "hidden" });
  wire(into, via(left, ports.fail[0], ports.fail));
  wire(into, [ports.redo, [ports.redo[0], right[1]], right], { look: "hidden" });
}

function sidesOf({ x, y, width, height }: Rect): [Point, Point] {
  return [
    [x, y + height / 2],
    [x + width, y + height / 2],
  ];
}

/** The turn of a loop: a stop that takes each Exit of the goals before it, and sends control back for another. */
function placeTurn(into: Full, ends: Ends, text: string, isFresh: boolean): Point {
  const x = ends.exit[0] + 20;
  const [y, width] = [ends.exit[1] - size.wireInset, turnRoom - 20];
  const parts = [{ text, look: "turn" }];
  const line = { x: x + width / 2, y: y + size.chipHeight / 2, font: size.smallFont, parts, anchor: "middle" as const };
  into.stops.push({ x, y, width, height: size.chipHeight, look: isFresh ? "loop lit" : "loop", line });
  const [entry, back]: [Point, Point] = [
    [x, ends.exit[1]],
    [x, y + size.chipHeight - size.wireInset],
  ];
  wire(into, [ends.exit, entry]);
  wire(into, via(entry, x + 6, back), { look: "hidden" });
  return back;
}

function collectLane(box: Box, row: Row, packing: Packing, inner?: Unplaced): Lane {
  const shape = sequence(row.items, narrowed(bodyPacking(packing), turnRoom));
  const above = topGap + shape.height + heightUnder(inner) + 8;
  return {
    height: above + size.headHeight,
    place(into, top, _, ports) {
      const y = top[1] + topGap;
      const listY = top[1] + above;
      const end: Point = [into.x + bodyMargin.left, listY + size.headHeight / 2];
      const ends = placeBody(into, shape, y, top[0], end);
      placeUnder(into, inner, y + shape.height);
      wire(into, via(top, top[0], ends.call), { joins: shape.bareCall });
      const isFresh = Boolean(box.loop?.collected[1]);
      const back = placeTurn(into, ends, box.loop?.template ? "collect" : "count", isFresh);
      wire(into, via(back, back[0] - 8, ends.redo), { joins: shape.bareRedo });
      const each =
        box.loop?.template && packing.width >= roomyWidth ? aside(`  one ${box.loop.template} for each solution`) : [];
      const list = stopBeforeExit(into, ends.fail, listY, [...progressOf(box), ...each], ports);
      wire(into, via(list, ports.fail[0], ports.fail), { look: "hidden" });
      wire(into, [ports.redo, [ports.redo[0], list[1]], list], { look: "hidden" });
    },
  };
}

function negationLane(row: Row, packing: Packing, inner?: Unplaced): Lane {
  const { shape, under } = body(row.items, packing, inner);
  const above = topGap + shape.height + heightUnder(under) + 8;
  return {
    height: above + stopPitch + size.headHeight,
    place(into, top, _, ports) {
      const [y, stopsY] = [top[1] + topGap, top[1] + above];
      const end: Point = [into.x + bodyMargin.left, stopsY + size.headHeight / 2];
      const ends = placeBody(into, shape, y, top[0], end);
      placeUnder(into, under, y + shape.height);
      wire(into, via(top, top[0], ends.call), { joins: shape.bareCall });
      stopBeforeExit(into, ends.fail, stopsY, aside("no solution: succeed"), ports);
      stopBeforeFail(into, ends.exit, stopsY + stopPitch, aside("a solution: undo it, and fail"), ports);
    },
  };
}

function forallLane(box: Box, row: Row, packing: Packing, inner?: Unplaced): Lane {
  const action = row.action ?? [];
  const [gap, under] = [24, 14];
  const room = bodyPacking(packing).width - turnRoom - gap;
  const share = leastRoom(row.items) / (leastRoom(row.items) + leastRoom(action));
  const cases = sequence(row.items, { ...packing, width: Math.floor(room * share) });
  const test = sequence(action, { ...packing, width: room - cases.width });
  const height = Math.max(cases.height, test.height) + under;
  const above = topGap + height + heightUnder(inner) + 8;
  return {
    height: above + stopPitch + size.headHeight,
    place(into, top, _, ports) {
      const [y, stopsY] = [top[1] + topGap, top[1] + above];
      const end: Point = [into.x + bodyMargin.left, stopsY + size.headHeight / 2];
      const first = placeBody(into, cases, y, top[0], end);
      const refuted: Point = [ports.redo[0], y + height];
      const second = place(into, test, first.exit[0] + gap, y, { cut: [refuted], commit: [refuted] });
      placeUnder(into, inner, y + height);
      wire(into, via(top, top[0], first.call), { joins: cases.bareCall });
      wire(into, via(first.exit, second.call[0] - 12, second.call), { joins: test.bareCall });
      const back = placeTurn(into, second, "next", false);
      const loopY = y + height - 7;
      wire(into, [
        ...via(back, back[0] - 8, [first.redo[0] + 12, loopY]),
        [first.redo[0] + 12, first.redo[1]],
        first.redo,
      ]);
      wire(into, via(second.fail, second.fail[0] - 5, refuted), { joins: true });
      stopBeforeExit(into, first.fail, stopsY, [...aside("no case left: succeed; "), ...progressOf(box)], ports);
      stopBeforeFail(into, refuted, stopsY + stopPitch, aside("the test fails for a case: fail"), ports);
    },
  };
}
