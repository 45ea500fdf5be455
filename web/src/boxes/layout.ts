// From the engine's tree of boxes to a scene. Pure geometry: nothing here touches the DOM.
import type { Box } from "../../../wasm/src/protocol.ts";
import type { Point } from "../diagram/geometry.ts";
import { textWidth } from "../diagram/text.ts";
import { inside } from "./clauses.ts";
import { sequence } from "./goals.ts";
import { type Scene, size } from "./scene.ts";
import { endsOf, passOver, place, type Shape, wire } from "./shape.ts";

const lead = 24;

export function layOut(root: Box): Scene {
  const scene: Scene = { width: 0, height: 0, frames: [], wires: [], heads: [], labels: [], gates: [] };
  return root.kind === "query" ? layOutQuery(scene, root) : layOutBox(scene, root);
}

/** The query has no ports. Its goals run from a start to an answer, and backtrack from there to an end. */
function layOutQuery(scene: Scene, query: Box): Scene {
  const body = sequence(query.rows[0]?.items ?? [], boxShape);
  const [leftWidth, rightWidth, height] = [46, 62, 26];
  const endTop = body.failY - height / 2;
  const end: Point = [leftWidth, body.failY];
  const below = body.height + 14;
  const escapeRoute: Point[] = [[leftWidth + 14, below], [leftWidth + 14, body.failY], end];
  const ends = place(scene, body, leftWidth + lead, 0, { cut: escapeRoute, commit: escapeRoute });
  const right = ends.exit[0] + lead;
  const top = size.wireInset - height / 2;
  scene.labels.push(
    { kind: "start", text: "start", x: 0, y: top, width: leftWidth, height },
    { kind: "end", text: "end", x: 0, y: endTop, width: leftWidth, height },
    { kind: "answer", text: "answer", x: right, y: top, width: rightWidth, height },
  );
  const answer: Point = [right, size.wireInset];
  const again: Point = [right + rightWidth / 2, top + height];
  wire(scene, [[leftWidth, size.wireInset], ends.call], { joins: body.bareCall });
  wire(scene, [ends.fail, end]);
  wire(scene, [ends.exit, answer]);
  wire(scene, [answer, [again[0], answer[1]], again], { look: "hidden" });
  wire(scene, [again, [again[0], ends.redo[1]], ends.redo], { joins: body.bareRedo });
  return { ...scene, width: right + rightWidth, height: below };
}

/** A box from the middle of a derivation, with loose wires to suggest what lies around it. */
function layOutBox(scene: Scene, box: Box): Scene {
  const shape = boxShape(box);
  const width = shape.width + 2 * lead;
  const { call, exit, redo, fail } = place(scene, shape, lead, 0, { cut: [], commit: [] });
  wire(scene, [[0, call[1]], call]);
  wire(scene, [exit, [width, exit[1]]]);
  wire(scene, [[width, redo[1]], redo]);
  wire(scene, [fail, [0, fail[1]]]);
  return { ...scene, width, height: shape.height };
}

function boxShape(box: Box): Shape {
  const contents = box.rows.length > 0 ? inside(box, boxShape) : undefined;
  // An open box has its number and goal between Call and Exit, and its badges between Fail and Redo.
  const width = contents
    ? Math.max(contents.width, textWidth(`#${box.id} ${box.goal}`) + 100, 270)
    : Math.max(size.closedWidth, textWidth(box.goal) + 48);
  const height = contents?.height ?? size.closedHeight;
  const shape: Shape = {
    width: width + 2 * size.overhang,
    height,
    failY: height - size.wireInset,
    redoY: height - size.wireInset,
    place(scene, x, y) {
      const frame = { box, open: contents !== undefined, x: x + size.overhang, y, width, height };
      scene.frames.push(frame);
      contents?.place(scene, frame);
      passOver(scene, endsOf(shape, x, y), y + height);
    },
  };
  return shape;
}
