// From the engine's tree of boxes to a scene. Pure geometry: nothing here touches the DOM.
import type { Box } from "../../../../../wasm/src/protocol.ts";
import type { Point } from "../../../ui/diagram/geometry.ts";
import { clip, halves, textWidth } from "../../../ui/diagram/text.ts";
import { badgesOf, badgesWidth } from "./badges.ts";
import { inside } from "./clauses.ts";
import { sequence } from "./goals.ts";
import { noteOf } from "./note.ts";
import { type Scene, size } from "./scene.ts";
import { endsOf, narrowed, type Packing, passOver, place, type Shape, wire } from "./shape.ts";

const lead = 24;

export function layOut(root: Box, packing: Packing): Scene {
  const scene: Scene = { width: 0, height: 0, frames: [], wires: [], heads: [], labels: [], gates: [] };
  return root.kind === "query" ? layOutQuery(scene, root, packing) : layOutBox(scene, root, packing);
}

/** The query has no ports. Its goals run from a start to an answer, and backtrack from there to an end. */
function layOutQuery(scene: Scene, query: Box, packing: Packing): Scene {
  const [leftWidth, rightWidth, height] = [46, 62, 26];
  const body = sequence(query.rows[0]?.items ?? [], boxShape, narrowed(packing, leftWidth + rightWidth + 2 * lead));
  const endTop = body.failY - height / 2;
  const end: Point = [leftWidth, body.failY];
  const below = body.height + 14;
  const escapeRoute: Point[] = [[leftWidth + 14, below], [leftWidth + 14, body.failY], end];
  const ends = place(scene, body, leftWidth + lead, 0, { cut: escapeRoute, commit: escapeRoute });
  const right = ends.exit[0] + lead;
  const top = size.wireInset - height / 2;
  const answerTop = ends.exit[1] - height / 2;
  scene.labels.push(
    { kind: "start", text: "start", x: 0, y: top, width: leftWidth, height },
    { kind: "end", text: "end", x: 0, y: endTop, width: leftWidth, height },
    { kind: "answer", text: "answer", x: right, y: answerTop, width: rightWidth, height },
  );
  const answer: Point = [right, ends.exit[1]];
  const again: Point = [right + rightWidth / 2, answerTop + height];
  wire(scene, [[leftWidth, size.wireInset], ends.call], { joins: body.bareCall });
  wire(scene, [ends.fail, end]);
  wire(scene, [ends.exit, answer]);
  wire(scene, [answer, [again[0], answer[1]], again], { look: "hidden" });
  wire(scene, [again, [again[0], ends.redo[1]], ends.redo], { joins: body.bareRedo });
  return { ...scene, width: right + rightWidth, height: below };
}

/** A box from the middle of a derivation, with loose wires to suggest what lies around it. */
function layOutBox(scene: Scene, box: Box, packing: Packing): Scene {
  const shape = boxShape(box, narrowed(packing, 2 * lead));
  const width = shape.width + 2 * lead;
  const { call, exit, redo, fail } = place(scene, shape, lead, 0, { cut: [], commit: [] });
  wire(scene, [[0, call[1]], call]);
  wire(scene, [exit, [width, exit[1]]]);
  wire(scene, [[width, redo[1]], redo]);
  wire(scene, [fail, [0, fail[1]]]);
  return { ...scene, width, height: shape.height };
}

function boxShape(box: Box, packing: Packing): Shape {
  const within = narrowed(packing, 2 * size.overhang);
  const contents = box.rows.length > 0 ? inside(box, boxShape, within) : undefined;
  const small = packing.tight && !contents && box.id !== packing.current && box.state !== "raised";
  const overhang = small ? size.smallPort / 2 : size.overhang;
  const face = contents ? openFace(box, contents.width, within.width) : closedFace(box, small, packing.tight);
  const margins = contents ? 84 : small ? 26 : 48;
  const note = noteOf(box, face.width - margins);
  const width = Math.max(face.width, note.width + margins);
  // A goal on two lines has used the slack that a note would otherwise have above the lower ports.
  const slack = note.height > 0 && face.lines.length > 1 ? 8 : 0;
  const height = (contents?.height ?? size.closedHeight) + note.height + slack;
  const shape: Shape = {
    width: width + 2 * overhang,
    height,
    failY: height - size.wireInset,
    redoY: height - size.wireInset,
    place(scene, x, y) {
      const frame = {
        box,
        open: contents !== undefined,
        small,
        lines: face.lines,
        note: note.lines,
        x: x + overhang,
        y,
        width,
        height,
      };
      scene.frames.push(frame);
      contents?.place(scene, frame, note.height);
      passOver(scene, endsOf(shape, x, y), y + height);
    },
  };
  return shape;
}

/** An open box has its number and goal between Call and Exit, and its badges between Fail and Redo. */
function openFace(box: Box, least: number, most: number) {
  const besides = textWidth(`#${box.id} `) + (box.state === "raised" ? 140 : 110);
  const goal = clip(box.goal, Math.max(16, Math.floor((Math.max(least, most) - besides) / textWidth("m"))));
  return { width: Math.max(least, besides + textWidth(goal), 270), lines: [goal] };
}

function closedFace(box: Box, small: boolean, tight: boolean) {
  const lines = tight ? halves(box.goal, small ? 18 : 24) : [box.goal];
  const goal = Math.max(
    ...lines.map((line) => textWidth(line, small || lines.length > 1 ? size.smallFont : undefined)),
  );
  const marks = Math.max(
    textWidth(`#${box.id}`, size.smallFont) + (box.folded ? 26 : 0),
    badgesWidth(badgesOf(box, false)),
  );
  return { width: small ? Math.max(goal + 18, marks + 30) : Math.max(size.closedWidth, goal + 48, marks + 84), lines };
}
