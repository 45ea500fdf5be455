// A body that is too long for one line goes on below, as text does.
import type { Point } from "../../../ui/diagram/geometry.ts";
import { type Ends, size } from "./scene.ts";
import { type Escapes, endsOf, place, type Shape, wire } from "./shape.ts";

/** What the wires between lines take, at the left of each line but the first and the right of each but the last. */
export const wrapMargin = { left: 22, right: 20 } as const;
const lineGap = 22;

/** Each line's Exit leads round to the Call of the next, and that one's Fail leads back alongside. */
export function stacked(lines: readonly Shape[], first: Shape, last: Shape): Shape {
  const indent = (line: Shape) => (line === first ? 0 : wrapMargin.left);
  const height = lines.reduce((sum, line) => sum + line.height + lineGap, -lineGap);
  const lastTop = height - last.height;
  const width = Math.max(...lines.map((line) => indent(line) + line.width + (line === last ? 0 : wrapMargin.right)));
  const shape: Shape = {
    width,
    height,
    exitY: lastTop + (last.exitY ?? size.wireInset),
    failY: first.failY,
    redoY: lastTop + last.redoY,
    bareCall: first.bareCall,
    bareRedo: last.bareRedo || indent(last) + last.width < width,
    place(into, x, y, escapes) {
      let above: { ends: Ends; line: Shape } | undefined;
      let top = y;
      for (const line of lines) {
        const bottom = top + line.height;
        const ends = place(into, line, x + indent(line), top, line === last ? escapes : aside(escapes, x, bottom));
        if (above) {
          const { exit, redo } = above.ends;
          const forth = turn(exit, exit[0] + 19, top - 7, x + 9, ends.call);
          const back = turn(redo, redo[0] + 13, top - 13, x + 3, ends.fail).reverse();
          wire(into, forth, { joins: line.bareCall });
          wire(into, back, { joins: above.line.bareRedo });
        }
        above = { ends, line };
        top = bottom + lineGap;
      }
      if (!above) return;
      const outer = endsOf(shape, x, y);
      wire(into, [above.ends.exit, outer.exit], { joins: true });
      wire(into, [outer.redo, above.ends.redo], { joins: last.bareRedo });
    },
  };
  return shape;
}

function turn(from: Point, right: number, y: number, left: number, to: Point): Point[] {
  return [from, [right, from[1]], [right, y], [left, y], [left, to[1]], to];
}

/** Takes the way out from a gate round the left of the lines below, where it would otherwise cross them. */
function aside({ cut, commit }: Escapes, left: number, bottom: number): Escapes {
  const round = (route: Point[]): Point[] =>
    route[0] ? [[left - 6, bottom + 5], [left - 6, route[0][1]], ...route] : route;
  return { cut: round(cut), commit: round(commit) };
}
