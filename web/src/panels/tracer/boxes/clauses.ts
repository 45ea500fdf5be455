// Layout of the inside of an open box: its clauses, top to bottom, strung on a rail from Call to Fail.
import type { Box, Item, Row } from "../../../../../wasm/src/protocol.ts";
import type { Point, Rect } from "../../../ui/diagram/geometry.ts";
import { clip, textWidth } from "../../../ui/diagram/text.ts";
import { type BoxShaper, entered, sequence } from "./goals.ts";
import { boxesIn } from "./nesting.ts";
import { wasWoken } from "./note.ts";
import { innerEnd, type Scene, size } from "./scene.ts";
import { type Ends, type Escapes, narrowed, type Packing, place, via, wire } from "./shape.ts";

const laneGap = 13;
/** From the rail to a head's left edge, and to its body's. */
const headInset = 13;
const bodyIndent = 36;
/** Room beside a head for a note such as "no match". */
const noteWidth = 84;
const previewGap = 20;
const previewWidth = 380;

/** A horizontal band of the box. `width` is counted from the rail. */
interface Lane {
  width: number;
  height: number;
  /** `top` is on the rail; `next` is where the rail goes on to; `ports` are the box's own, from inside. */
  place(scene: Scene, top: Point, next: Point, ports: Ends): void;
}

export interface Inside {
  /** Of the whole box. */
  width: number;
  height: number;
  /** `lower` is room to leave under the title, by which the frame is taller. */
  place(scene: Scene, frame: Rect, lower: number): void;
}

export function inside(box: Box, shapeBox: BoxShaper, outer: Packing): Inside {
  const sides = size.clauseRail + size.redoRail + 20;
  const packing = narrowed(outer, sides);
  // Redo re-enters the clause that last exited. If that has since failed, it is the last to have done so.
  const retried = box.rows.findLast((row) => row.state === "failed");
  const lanes = box.rows.map((row) => {
    if (row.clause === 0) return builtinLane(row, shapeBox, packing);
    if (showsBody(row, packing)) return ruleLane(row, row === retried, shapeBox, packing);
    return headLane(row, row === retried, packing);
  });
  if (box.rowsBefore > 0) lanes.unshift(omittedLane(box.rowsBefore, "earlier"));
  if (box.rowsAfter > 0) lanes.push(omittedLane(box.rowsAfter, "later"));
  const [header, footer] = [46, 42];
  return {
    width: sides + Math.max(...lanes.map((lane) => lane.width)),
    height: lanes.reduce((sum, lane) => sum + lane.height + laneGap, header + footer),
    place(scene, frame, lower) {
      const end = (port: keyof Ends) => innerEnd(frame, port);
      const ports = { call: end("call"), exit: end("exit"), redo: end("redo"), fail: end("fail") };
      let top: Point = [ports.call[0], frame.y + header + lower];
      wire(scene, [ports.call, top], { joins: box.rows[0]?.clause === 0 || box.rowsBefore > 0 });
      for (const lane of lanes) {
        const next: Point = lane === lanes.at(-1) ? ports.fail : [top[0], top[1] + lane.height + laneGap];
        lane.place(scene, top, next, ports);
        top = next;
      }
    },
  };
}

/** When room is short, a clause that has failed shrinks to its head, unless control has only just left it. */
function showsBody({ items, state }: Row, { tight, previous }: Packing): boolean {
  if (state === "current") return items.length > 0;
  return tight ? boxesIn(items).some((box) => box.id === previous || box.rows.length > 0) : entered(items);
}

/** The room that Exception ports need above a row. */
function headroom({ items }: Row): number {
  return boxesIn(items).some(({ state }) => state === "raised") ? 20 : 0;
}

function headText(row: Row): string {
  return (
    clip(row.head, 48) +
    (row.grammar ? " -->" : row.items.some(({ kind, box }) => kind !== "more" && !wasWoken(box)) ? " :-" : "")
  );
}

function headWidth(row: Row): number {
  return 26 + 8 * String(row.clause).length + textWidth(headText(row));
}

/** Places a head on the rail, with the way on to the next clause should it not match. */
function placeHead(scene: Scene, row: Row, top: Point, next: Point): { rect: Rect; under: Point } {
  const rect = { x: top[0] - headInset, y: top[1], width: headWidth(row), height: size.headHeight };
  const under: Point = [top[0], top[1] + size.headHeight];
  scene.heads.push({ ...rect, row, text: headText(row) });
  wire(scene, [top, under], { look: "hidden" });
  wire(scene, [under, next]);
  return { rect, under };
}

function escapesTo({ fail }: Ends): Escapes {
  const route: Point[] = [[fail[0], fail[1] - 19], fail];
  return { cut: route, commit: route };
}

/** A clause on one line: a fact, or a rule that has not been entered. */
function headLane(row: Row, retried: boolean, { tight, width }: Packing): Lane {
  const room = tight ? Math.min(previewWidth / 2, width - headWidth(row)) : previewWidth;
  const preview = row.state === "waiting" ? previewOf(row.items, room) : [];
  const beside = preview.reduce((sum, text) => sum + previewGap + textWidth(text) + 16, 0);
  return {
    width: headWidth(row) - headInset + Math.max(noteWidth, beside),
    height: size.headHeight,
    place(scene, top, next, ports) {
      const { rect, under } = placeHead(scene, row, top, next);
      const [right, middle] = [rect.x + rect.width, rect.y + rect.height / 2];
      const current = row.state === "current";
      if (current || retried) {
        const back: Point = [right, middle + 6];
        wire(scene, via(ports.redo, ports.redo[0], back), { look: current ? "plain" : "hidden" });
        wire(scene, [back, [under[0], back[1]], under], { look: "hidden" });
      }
      if (!current && row.state !== "waiting") return;
      let from: Point = [right, current ? middle - 6 : middle];
      if (current) wire(scene, [top, [top[0], from[1]], from], { look: "hidden" });
      for (const text of preview) {
        const label = { ...rect, x: from[0] + previewGap, width: textWidth(text) + 16 };
        scene.labels.push({ ...label, kind: "goal", text });
        wire(scene, [from, [label.x, middle]], { look: "faint" });
        from = [label.x + label.width, middle];
      }
      wire(scene, via(from, ports.exit[0], ports.exit), { look: current ? "plain" : "faint", closed: !current });
    },
  };
}

/** The first goals of a body, as many as fit on a line. */
function previewOf(items: readonly Item[], room: number): string[] {
  const texts: string[] = [];
  let width = 0;
  for (const item of items) {
    const text = clip(itemText(item), 26);
    width += previewGap + textWidth(text) + 16;
    if (width > room) return [...texts, "…"];
    texts.push(text);
  }
  return texts;
}

function itemText(item: Item): string {
  if (item.kind !== "or") return { cut: "!", commit: "->", goal: item.text, more: "…" }[item.kind];
  const branches = (item.branches ?? []).map((items) => items.map(itemText).join(", ").replaceAll(", ->,", " ->"));
  return `(${branches.join(" ; ")})`;
}

/** A rule that has been entered: its head, and beneath it the boxes of its body. */
function ruleLane(row: Row, retried: boolean, shapeBox: BoxShaper, packing: Packing): Lane {
  const body = sequence(row.items, shapeBox, narrowed(packing, bodyIndent));
  const drop = size.headHeight + 13 + headroom(row);
  const current = row.state === "current";
  return {
    width: Math.max(headWidth(row) - headInset + noteWidth, bodyIndent + body.width),
    height: drop + body.height + 4,
    place(scene, top, next, ports) {
      const { under } = placeHead(scene, row, top, next);
      const ends = place(scene, body, top[0] + bodyIndent, top[1] + drop, escapesTo(ports));
      const neck: Point = [under[0] + 15, under[1]];
      wire(scene, [top, [top[0], top[1] + 12], [neck[0], top[1] + 12], neck], { look: "hidden" });
      wire(scene, via(neck, neck[0], ends.call), { joins: body.bareCall });
      wire(scene, via(ends.fail, next[0], next));
      const look = current ? "plain" : "faint";
      wire(scene, via(ends.exit, ports.exit[0], ports.exit), { look, closed: !current });
      wire(scene, via(ports.redo, ports.redo[0], ends.redo), {
        look,
        closed: !current && !retried,
        joins: body.bareRedo,
      });
    },
  };
}

/**
 * The goals that a built-in calls. What their Exit and Fail lead to depends on the built-in (`\+` swaps them, findall
 * turns Exit into Redo), so every way out is laid, and only the one taken is shown.
 */
function builtinLane(row: Row, shapeBox: BoxShaper, packing: Packing): Lane {
  const body = sequence(row.items, shapeBox, narrowed(packing, 24));
  const drop = 4 + headroom(row);
  return {
    width: 24 + body.width,
    height: drop + body.height + 8,
    place(scene, top, next, ports) {
      const ends = place(scene, body, top[0] + 24, top[1] + drop, escapesTo(ports));
      const below = top[1] + drop + body.height + 12;
      const turn = ends.exit[0] + 16;
      wire(scene, via(top, top[0], ends.call), { joins: body.bareCall });
      const ways: Point[][] = [
        via(ends.exit, ports.exit[0], ports.exit),
        via(ends.fail, next[0], next),
        via(ports.redo, ports.redo[0], ends.redo),
        via(ends.exit, turn, ends.redo),
        [ends.exit, [turn, ends.exit[1]], [turn, below], [next[0], below], next],
        [ends.fail, [next[0], ends.fail[1]], [next[0], below], [ports.exit[0], below], ports.exit],
      ];
      for (const points of ways) wire(scene, points, { look: "hidden" });
    },
  };
}

function omittedLane(count: number, which: string): Lane {
  const text = `${count.toLocaleString("en")} ${which} ${count === 1 ? "clause" : "clauses"}`;
  const [width, height] = [textWidth(text), 16];
  return {
    width: width + 12,
    height,
    place(scene, top, next) {
      scene.labels.push({ kind: "caption", text, x: top[0] + 12, y: top[1], width, height });
      wire(scene, [top, next]);
    },
  };
}
