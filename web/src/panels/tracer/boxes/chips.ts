// One goal of a body, drawn small.
import type { Item } from "../../../../../wasm/src/protocol.ts";
import type { Rect } from "../../../ui/diagram/geometry.ts";
import { textWidth } from "../../../ui/diagram/text.ts";
import { fitted, inTwo, type Line, type Part, partsOf, widthOf } from "./line.ts";
import { size } from "./scene.ts";
import { endsOf, passOver, type Shape, wire } from "./shape.ts";
import { aside, outcomeOf } from "./words.ts";

/** From the end of a wire to the text. */
const inset = 2 * size.markRadius + 5;
const linePitch = size.chipHeight - 2 * size.wireInset;
export const chipBack = size.chipHeight - size.wireInset;

const goalOf = ({ goal, box }: Item) => partsOf(goal, box ? "goal" : "pending");

const bare = (text: string) => text.replace(/[\s₀-₉]/g, "");

/** Until a goal is called, its second line has it as the clause does, if values have changed it. */
function secondLineOf({ box, goal, text }: Item): { result: Part[]; badges: Part[] } {
  if (box) return outcomeOf(box);
  return { result: bare(goal.join("")) === bare(text) ? [] : aside(text), badges: [] };
}

const badgeRoom = (badges: Part[]) => (badges.length > 0 ? widthOf(badges, size.smallFont) + 8 : 0);

/** The width to keep for a goal, which is the same at every step. */
export function keptWidth({ columns }: Item): number {
  return 2 * inset + textWidth("m".repeat(Math.max(columns, 12)), size.font);
}

/** The width that it needs at this step. */
export function neededWidth(item: Item): number {
  const { result, badges } = secondLineOf(item);
  const second = item.box ? widthOf(result, size.smallFont) + badgeRoom(badges) : 0;
  return 2 * inset + Math.max(widthOf(goalOf(item), size.font), second);
}

function linesOf(item: Item, { x, y, width, height }: Rect, spareLines: number): Line[] {
  const { font, smallFont, wireInset } = size;
  const { result, badges } = secondLineOf(item);
  const goal = spareLines > 0 ? inTwo(goalOf(item), font, width) : [goalOf(item)];
  const results = spareLines >= goal.length ? inTwo(result, smallFont, width) : [result];
  const rowY = (row: number) => y + wireInset + row * linePitch;
  const lastRow = spareLines + 1;
  const resultLines = results.map((parts, index) => {
    const row = goal.length + index;
    return fitted({ x, y: rowY(row), font: smallFont, parts }, row === lastRow ? width - badgeRoom(badges) : width);
  });
  return [
    ...goal.map((parts, row) => fitted({ x, y: rowY(row), font, parts }, width, "middle")),
    ...resultLines,
    { x: x + width, y: y + height - wireInset, font: smallFont, parts: badges, anchor: "end" },
  ];
}

/** A chip has a line for its goal and one for its result. Each can take one of the `spareLines`, the goal first. */
export function chip(item: Item, width: number, spareLines: number): Shape {
  const chipHeight = size.chipHeight + spareLines * linePitch;
  const shape: Shape = {
    width,
    height: chipHeight,
    failY: chipHeight - size.wireInset,
    redoY: chipHeight - size.wireInset,
    place(into, x, y) {
      const lines = linesOf(item, { x: x + inset, y, width: width - 2 * inset, height: chipHeight }, spareLines);
      const marks = item.box ? size.markRadius : 0;
      into.chips.push({ item, lines, x: x + marks, y, width: width - 2 * marks, height: chipHeight });
      const ends = endsOf(shape, x, y);
      if (item.box) into.ends.set(item.box.id, ends);
      passOver(into, ends, y + chipHeight);
    },
  };
  return shape;
}

export const stubWidth = (text: string) => textWidth(text, size.smallFont) + 10;

/** Stands for goals that are left out. */
export function stub(text: string, whole?: string): Shape {
  const [width, height] = [stubWidth(text), size.chipHeight];
  const shape: Shape = {
    width,
    height,
    failY: chipBack,
    redoY: chipBack,
    place(into, x, y) {
      const at = { x: x + width / 2, y: y + height / 2, font: size.smallFont };
      into.stops.push({
        look: "more",
        x,
        y,
        width,
        height,
        line: { ...at, parts: aside(text), whole, anchor: "middle" },
      });
      const ends = endsOf(shape, x, y);
      wire(into, [ends.call, ends.exit], { look: "hidden" });
      wire(into, [ends.redo, ends.fail], { look: "hidden" });
    },
  };
  return shape;
}
