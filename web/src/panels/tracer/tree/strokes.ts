// All the edges and marks of a kind are one path, so that a tree of thousands of nodes is a dozen elements.
import type { Node } from "../../../../../wasm/src/protocol.ts";
import type { Point, Rect } from "../../../ui/diagram/geometry.ts";
import type { Lettering } from "./labels.ts";
import { isDrawn, type Placed, type Plane, pointOf, type Shape } from "./layout.ts";

export type Letterings = ReadonlyMap<Placed, Lettering>;

export const tones = {
  goals: "plain",
  failed: "fail",
  raised: "exception",
  solved: "exit",
  success: "exit",
  open: "redo",
  pruned: "plain",
  fold: "plain",
} as const;

const disc = (r: number) => `m${-r},0a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;

/** Path data for a node's mark, from its middle. `r` is half its width. Each kind has a shape as well as a colour. */
export function markOf(kind: Node["kind"], r: number): string {
  const d = 2 * r;
  return {
    goals: disc(r * 0.625),
    failed: `m${-r},${-r}l${d},${d}m0,${-d}l${-d},${d}`,
    raised: "m0,-6l6,6l-6,6l-6,-6z",
    solved: `m${-r},0l${r * 0.75},${r}l${r * 1.25},${-d}`,
    success: disc(r + 2),
    open: disc(4),
    pruned: `m${-r},0l${d},-2m${-d},6l${d},-2`,
    fold: `m0,${-r}l${r + 1},${d + 3}h${-d - 2}z`,
  }[kind];
}

const at = ([x, y]: Point) => `${x.toFixed(1)},${y.toFixed(1)}`;

/** Where the edge to a node starts and ends. */
function endsOf(plane: Plane, letterings: Letterings, placed: Placed, parent: Placed): [Point, Point] {
  const [[x1, y1], [x2, y2]] = [pointOf(plane, parent), pointOf(plane, placed)];
  const [above, own] = [letterings.get(parent), letterings.get(placed)];
  const start = above?.card && !above.isAside ? above.card.y + above.card.height : y1;
  const end = own?.card && !own.isAside ? own.card.y : y2;
  return [
    [x1, start],
    [x2, end],
  ];
}

/** Whether a chain that has no label is marked by a knob halfway along it. */
export const hasKnobs = ({ pitch }: Plane) => Math.min(...pitch) >= 14;

/** Path data by class, in the order of painting. */
export function strokes(shape: Shape, plane: Plane, letterings: Letterings): [look: string, data: string][] {
  const edges = ["live", "barren", "pruned", "open", "fruitful"].map((look) => `edge ${look}`);
  const marks = ["goals", "pruned", "failed", "fold", "solved", "open", "raised", "fold rich", "success"];
  const looks = [...edges, "leader", "knob", ...marks.map((look) => `mark ${look}`)];
  const paths = new Map(looks.map((look) => [look, ""]));
  const add = (look: string, data: string) => paths.set(look, paths.get(look) + data);
  const crowding = Math.min(...plane.pitch);
  const r = crowding >= 12 ? 4 : crowding >= 5 ? 3 : 2;
  const shapes = new Map((Object.keys(tones) as Node["kind"][]).map((kind) => [kind, markOf(kind, r)]));

  // A branch bends above the labels of its siblings, and so crosses none.
  const bends = new Map<Placed | undefined, number>();
  for (const [{ parent }, { edge }] of letterings) {
    if (edge) bends.set(parent, Math.min(edge.y, bends.get(parent) ?? edge.y));
  }

  const lastMarks = new Map<string, Point>();
  for (const placed of shape.nodes) {
    const { node, parent } = placed;
    const [point, own] = [pointOf(plane, placed), letterings.get(placed)];
    if (parent && isDrawn(plane, point, pointOf(plane, parent))) {
      const [from, to] = endsOf(plane, letterings, placed, parent);
      const bend = Math.min(to[1], bends.get(parent) ?? to[1]);
      const data = `M${at(from)}L${at([to[0], bend])}${bend < to[1] ? `V${to[1].toFixed(1)}` : ""}`;
      const isStub = node.kind === "open" || node.kind === "pruned";
      add(`edge ${isStub ? node.kind : placed.fruitful ? "fruitful" : "barren"}`, data);
      if (placed.live) add("edge live", data);
      if (node.chain && !own?.edge && hasKnobs(plane)) {
        add("knob", `M${at([(from[0] + to[0]) / 2, (from[1] + bend) / 2])}m-2,-2h4v4h-4z`);
      }
    }
    if (!isDrawn(plane, point) || (own?.card && !own.isAside)) continue;
    if (own?.card) add("leader", `M${at(point)}L${at(nearest(own.card, point))}`);
    // Where the nodes touch, the edges show the inner ones well enough.
    if (node.kind === "goals" && crowding < 5 && placed.children.length > 0) continue;
    const look = `mark ${node.kind}${node.solutions ? " rich" : ""}`;
    const last = lastMarks.get(look);
    // A mark that would lie on its like adds nothing but time to paint.
    if (last?.[1] === point[1] && point[0] - last[0] < r) continue;
    lastMarks.set(look, point);
    add(look, `M${at(point)}${shapes.get(node.kind)}`);
  }
  return [...paths];
}

function nearest({ x, y, width, height }: Rect, [px, py]: Point): Point {
  return [Math.max(x, Math.min(x + width, px)), Math.max(y, Math.min(y + height, py))];
}

/** What a pointer is on: a node, or the chain above it. */
export interface Target {
  id: number;
  isChain?: boolean;
}

/** How near a pointer must be to a mark or a chain's middle. */
const reach = 14;

export function targetAt(shape: Shape, plane: Plane, letterings: Letterings, [x, y]: Point): Target | undefined {
  let [best, distance]: [Target | undefined, number] = [undefined, reach];
  const consider = ([px, py]: Point, target: Target) => {
    const away = Math.hypot(px - x, py - y);
    if (away < distance) [best, distance] = [target, away];
  };
  for (const placed of shape.nodes) {
    const { node, parent } = placed;
    consider(pointOf(plane, placed), { id: node.id });
    if (!parent || !node.chain || !hasKnobs(plane)) continue;
    const [from, to] = endsOf(plane, letterings, placed, parent);
    consider([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], { id: node.id, isChain: true });
  }
  return best;
}
