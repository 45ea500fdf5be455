// From the engine's boxes to a scene. Pure geometry: nothing here touches the DOM.
//
// The picture hangs from its top left corner, every box takes the whole width, and the scale follows from the sheet and
// the program. So an open call keeps its place for as long as it is open, until a deep recursion folds the middle.
import type { Box, Boxes, Extent, Gap, Port } from "../../../../../wasm/src/protocol.ts";
import type { Sheet } from "../../../ui/diagram/camera.ts";
import type { Size } from "../../../ui/diagram/geometry.ts";
import { textWidth } from "../../../ui/diagram/text.ts";
import { counted } from "../../../ui/format.ts";
import { fullBox } from "./full.ts";
import { innerMargins, type Unplaced } from "./lane.ts";
import { fitted } from "./line.ts";
import { type Frame, roomyWidth, type Scene, size } from "./scene.ts";
import { goalGap } from "./slots.ts";
import { contextOf, frameBadgesOf, titleLines } from "./words.ts";

/** What a frame takes above the box inside it, and below. */
const frameTop = 26;
const frameBottom = 3;
const framePitch = frameTop + frameBottom;
/** With the two boxes in full, these make the query and eight levels. */
const leastFrames = 7;
/** The usual height of those two, for which room is kept so that the number of frames does not flicker. */
const fullHeight = 320;
/** The width of the picture at a scale of 1 is between these, the greater being enough for a body of four goals. */
const widths = { least: 700, most: 880 };
/** This leaves the smallest text at 11 pixels. */
const leastScale = 0.85;
const mostScale = 2.4;
const phoneWidth = 400;

/** As large as leaves room for the deepest calls and the longest body that the query may come to. */
export function scaleFor({ width, height, typeScale }: Sheet, { levels, goals, columns }: Extent): number {
  const frames = Math.min(levels - 1, leastFrames);
  const body = textWidth("m".repeat(columns), size.smallFont) + goals * 2 * goalGap;
  const wanted = Math.min(widths.most, Math.max(widths.least, body + 2 * innerMargins));
  const forSheet = Math.min(width / wanted, height / (fullHeight + frames * framePitch));
  const forType = Math.min(0.9 * typeScale, width / phoneWidth);
  return Math.max(leastScale, typeScale > 1 ? forType : 0, Math.min(forSheet, mostScale));
}

/** Which of the two boxes in full are packed tightly. */
interface Tightness {
  parent: boolean;
  inner: boolean;
}

/** When room is short, the current box gives up detail first, then its parent, and only then do more frames fold. */
export function layOut(boxes: Boxes, room: Size, previous?: Port): Scene {
  const spare = Math.floor((room.height - fullHeight) / framePitch);
  const wanted = Math.min(boxes.outer.length, Math.max(leastFrames, spare));
  for (const inner of [false, true]) {
    const scene = arrange(boxes, room, wanted, { parent: false, inner }, previous);
    if (scene.height <= room.height) return scene;
  }
  const tight = { parent: true, inner: true };
  const scene = arrange(boxes, room, wanted, tight, previous);
  const excess = Math.ceil((scene.height - room.height) / framePitch);
  // The query stays, and so does the line that says what is folded.
  const fewest = Math.min(wanted, 2);
  return excess > 0 ? arrange(boxes, room, Math.max(fewest, wanted - excess), tight, previous) : scene;
}

function arrange(boxes: Boxes, room: Size, most: number, tight: Tightness, previous?: Port): Scene {
  const levels = folded(boxes, most);
  const indent = room.width < roomyWidth ? { left: 4, right: 2 } : { left: 11, right: 5 };
  const rectAt = (level: number) => ({
    x: size.overhang + level * indent.left,
    y: level * frameTop,
    width: Math.floor(room.width) - 2 * size.overhang - level * (indent.left + indent.right),
  });
  const column = Math.round(0.42 * room.width);
  const { x, y, width } = rectAt(levels.length);
  const inner = (width: number) => fullBox(boxes.inner, { tight: tight.inner, width, wanted: previous?.id }, column);
  const full: Unplaced = boxes.parent
    ? fullBox(boxes.parent, { tight: tight.parent, width, wanted: boxes.inner.id }, column, inner(width - innerMargins))
    : inner(width);
  const height = full.height + levels.length * framePitch;
  const frames = levels.map((level, index) => {
    const rect = { ...rectAt(index), height: height - index * framePitch };
    return frameOf(level, rect, column, room.width >= roomyWidth);
  });
  return { width: room.width, height, frames, full: full.at(x, y) };
}

/** At most `most` lines for the outer boxes. The middle ones fold into one, which always stands for two or more. */
function folded({ outer, gap }: Boxes, most: number): (Box | Gap)[] {
  if (!gap && outer.length <= most) return outer;
  const first = Math.min(gap?.depth ?? 2, most > 3 ? 2 : 1);
  const rest = Math.min(most - first - 1, outer.length - first - (gap ? 0 : 2));
  const hidden = outer.slice(first, outer.length - rest);
  const predicates = new Set([...hidden, ...(gap ? [gap] : [])].map(({ predicate }) => predicate));
  const [predicate = ""] = predicates.size === 1 ? predicates : [];
  const middle = gap?.middle ?? hidden[hidden.length >> 1]?.id ?? 0;
  const fold = { depth: first, count: hidden.length + (gap?.count ?? 0), predicate, middle };
  return [...outer.slice(0, first), fold, ...outer.slice(outer.length - rest)];
}

function frameOf(level: Box | Gap, rect: Omit<Frame, "lines" | "target">, column: number, roomy: boolean): Frame {
  const band = { left: rect.x + size.titleX, right: rect.x + rect.width - 8, y: rect.y + size.titleY, column };
  if (!("count" in level)) {
    const lines = titleLines(level, contextOf(level), frameBadgesOf(level, roomy), band);
    return { ...rect, box: level, target: level.id, lines };
  }
  const text = `${counted(level.count)} more calls${level.predicate && ` of ${level.predicate}`}`;
  const line = { x: band.left, y: band.y, font: size.font, parts: [{ text, look: "fold" }] };
  return { ...rect, target: level.middle, lines: [fitted(line, band.right - band.left)] };
}
