// A box drawn in full: its title, its lanes, and its badges.
import type { Box } from "../../../../../wasm/src/protocol.ts";
import type { Point } from "../../../ui/diagram/geometry.ts";
import { builtinLane } from "./builtins.ts";
import { clauseLanes } from "./clauses.ts";
import type { Unplaced } from "./lane.ts";
import { joined, partsOf } from "./line.ts";
import { type Full, innerEnds, portRect, size } from "./scene.ts";
import { type Packing, wire } from "./shape.ts";
import { badgesOf, noteOf, titleLines } from "./words.ts";

const laneGap = 4;
/** A narrower box has short badges. */
const longBadgesWidth = 400;

/** `column` is where bindings stand, across the whole picture. */
export function fullBox(box: Box, packing: Packing, column: number, inner?: Unplaced): Unplaced {
  const hasClauses = box.kind === "predicate" && box.inside !== undefined && box.inside.rows[0]?.clause !== 0;
  const lanes = box.inside && hasClauses ? clauseLanes(box.inside, packing, inner) : [builtinLane(box, packing, inner)];
  const { width } = packing;
  const height = lanes.reduce((sum, lane) => sum + lane.height + laneGap, size.header + size.footer);
  return {
    id: box.id,
    width,
    height,
    at(x, y) {
      const parts = { wires: [], heads: [], chips: [], stops: [], gates: [], lines: [], ends: new Map() };
      const full: Full = { box, x, y, width, height, ...parts };
      writeEdges(full, column);
      const ports = innerEnds(full);
      let top: Point = [ports.call[0], y + size.header];
      wire(full, [ports.call, lanes.length > 0 ? top : ports.fail], {
        joins: true,
        look: box.inside ? "plain" : "hidden",
      });
      for (const lane of lanes) {
        const next: Point = lane === lanes.at(-1) ? ports.fail : [top[0], top[1] + lane.height + laneGap];
        lane.place(full, top, next, ports);
        top = next;
      }
      return full;
    },
  };
}

/** Writes between Call and Exit, and between Fail and Redo. */
function writeEdges(full: Full, column: number): void {
  const { box, x, y, width, height } = full;
  const left = x + size.titleX;
  const right = portRect(full, box.state === "raised" ? "exception" : "exit").x - 8;
  // A box with nothing inside has these in its middle.
  const context = box.inside ? joined([partsOf(box.bound, "bound"), noteOf(box)]) : [];
  const headSaysIt = box.state === "running" && box.kind === "predicate" && !box.note;
  full.lines.push(...titleLines(box, headSaysIt ? [] : context, [], { left, right, y: y + size.titleY, column }));

  const foot = { y: y + height - size.titleY, font: size.smallFont };
  const end = portRect(full, "redo").x - 8;
  const badges = badgesOf(box, width >= longBadgesWidth);
  full.lines.push({ ...foot, x: end, parts: badges, anchor: "end" });
}
