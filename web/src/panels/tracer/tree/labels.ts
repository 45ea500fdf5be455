// Detail by zoom: each node and edge says as much as it has room for, and no two labels overlap.
import type { Label } from "../../../../../wasm/src/protocol.ts";
import { grown, type Rect } from "../../../ui/diagram/geometry.ts";
import { isDrawn, type Placed, type Plane, pointOf, type Shape } from "./layout.ts";
import { Space } from "./space.ts";
import {
  clipped,
  columnWidth,
  edgeWordings,
  fitted,
  type Line,
  lineHeight,
  noteOf,
  type Run,
  widthOf,
  wordings,
} from "./words.ts";

export type Labels = ReadonlyMap<number, Label>;

export interface Text extends Rect {
  lines: Line[];
}

/** The text that is drawn for a node. */
export interface Lettering {
  /** In place of the node's mark, or with `isAside` near it. */
  card?: Text;
  isAside?: boolean;
  note?: Text;
  edge?: Text;
}

export const padding = { x: 5, y: 3 };
/** Half the side of the square that a node's mark is kept clear in. */
const markRoom = 5;
const gap = 4;
const mostColumns = 42;
/** A goal is cut short only if so many columns of it are left. */
const leastColumns = 11;
/** The least room, between the nodes of a row and between rows, for each kind of text. */
const least = {
  edge: { across: 40, down: 30 },
  goal: { across: 88, down: 36 },
  /** A small tree is read and not surveyed, so its goals may be broken over lines to fit. */
  goalOfSmallTree: { across: 44, down: 28 },
  /** For the lists of goals and the unifiers. Wide columns are enough by themselves, and for a small tree so are tall rows. */
  everything: { across: 260, down: 76 },
};
const smallTree = 20;
/** How much of a branch's height is kept free of its label, so that the shape is still seen. */
const slant = 13;
/** Beyond so many solutions in view, only those with room for a card are labelled. */
const mostAside = 40;
/** Beyond so many, their labels are not stacked, since it would be unclear which belonged to which. */
const fewAside = 12;

/** The stretch of its row that is nearer to a node than to its neighbours. */
function shareOf(plane: Plane, placed: Placed): [from: number, to: number] {
  const [x] = pointOf(plane, placed);
  const between = (other?: Placed) => other && (x + pointOf(plane, other)[0]) / 2;
  return [between(placed.left) ?? 0, between(placed.right) ?? plane.width];
}

/** What the nodes of a row say. They say alike, or a crowded row would be a patchwork. */
type Detail = "marks" | "edges" | "goal" | "everything";

function detailOf(shape: Shape, { pitch: [columnPitch, down] }: Plane, { row }: Placed): Detail {
  const across = (shape.gaps[row] ?? 1) * columnPitch;
  const hasRoomFor = (it: typeof least.edge) => across >= it.across && down >= it.down;
  const isSmall = shape.nodes.length <= smallTree;
  if (!hasRoomFor(isSmall ? least.goalOfSmallTree : least.goal)) {
    return hasRoomFor(least.edge) ? "edges" : "marks";
  }
  const isWide = columnPitch >= least.everything.across;
  const isTall = down >= least.everything.down;
  return isWide || (isTall && (isSmall || hasRoomFor(least.everything))) ? "everything" : "goal";
}

/** Whether a node stands for the middle of a long way down to the current one. */
const isFoldedWay = ({ node, live }: Placed) => live && node.kind === "fold";

/** The nodes in view. Those that are `notable`, the solutions and the way to the current one, are labelled even from afar. */
function inView(shape: Shape, plane: Plane) {
  const all = shape.nodes.filter((placed) => isDrawn(plane, pointOf(plane, placed)));
  const solutions = all.filter(({ node }) => node.kind === "success" || node.solutions);
  const notable = new Set([
    ...all.filter((it) => it === shape.current || isFoldedWay(it)),
    ...solutions.slice(0, mostAside),
  ]);
  return { all, notable, roomy: all.filter((placed) => detailOf(shape, plane, placed) !== "marks") };
}

/** The IDs whose labels a node and the edge to it are worded from. */
export function labelIds({ node }: Placed): number[] {
  return node.kind === "fold" ? [] : [node.id, ...(node.via ? [node.via] : [])];
}

export function idsInView(shape: Shape, plane: Plane): number[] {
  const { notable, roomy } = inView(shape, plane);
  return [...new Set([...notable, ...roomy].flatMap(labelIds))];
}

export function letter(shape: Shape, plane: Plane, labels: Labels): ReadonlyMap<Placed, Lettering> {
  const { all, notable, roomy } = inView(shape, plane);
  const setter = new Typesetter(plane, labels);
  const lettered = new Set([...notable, ...roomy]);
  for (const placed of lettered) setter.addCard(placed, detailOf(shape, plane, placed), notable.has(placed));
  for (const placed of all) setter.keepClear(placed);
  for (const placed of notable) setter.addAside(placed, notable.size > fewAside ? 1 : 3);
  for (const placed of roomy) setter.addEdgeLabel(placed, detailOf(shape, plane, placed));
  for (const placed of lettered) setter.addNote(placed);
  return setter.set;
}

/** The card that stands for a node, or the square around its mark. */
export function bodyOf(plane: Plane, placed: Placed, lettering?: Lettering): Rect {
  if (lettering?.card && !lettering.isAside) return lettering.card;
  const [x, y] = pointOf(plane, placed);
  return grown({ x, y, width: 0, height: 0 }, markRoom, markRoom);
}

const columnsIn = (width: number) => Math.min(mostColumns, Math.floor(width / columnWidth));

/** A binding that is broken over lines is harder to read than a shorter label. */
const isUnbroken = (runs: readonly Run[], columns: number) =>
  runs.every(({ text }) => text.trimEnd().length <= columns);

function cardOf(lines: Line[]): Text {
  return {
    lines,
    x: 0,
    y: 0,
    width: widthOf(lines) + 2 * padding.x,
    height: lines.length * lineHeight + 2 * padding.y,
  };
}

/** The left edge of something that is centred on x, or as near to that as two bounds allow. */
const centred = (width: number, x: number, from: number, to: number) =>
  Math.max(from, Math.min(to - width, x - width / 2));

class Typesetter {
  readonly set = new Map<Placed, Lettering>();
  readonly #space = new Space();

  constructor(
    private readonly plane: Plane,
    private readonly labels: Labels,
  ) {}

  /** Cards keep to their own stretch of their own row, so they need no search for space. */
  addCard(placed: Placed, detail: Detail, isNotable: boolean): void {
    const { node, left, right } = placed;
    const isResult = node.kind === "success" || node.kind === "fold";
    if (detail === "marks" || (detail === "edges" && !isNotable)) return;
    const [x, y] = pointOf(this.plane, placed);
    const from = left ? this.#boundary(placed, left, detail) + gap / 2 : 0;
    const to = right ? this.#boundary(placed, right, detail) - gap / 2 : this.plane.width;
    const columns = columnsIn(to - from - 2 * padding.x);
    // A card takes about half of its row's height, and leaves the rest to the edges. A solution may take nearly all.
    const [, down] = this.plane.pitch;
    const share = Math.floor(isResult ? (down - slant) / lineHeight : (down - 4) / (2 * lineHeight));
    const most = Math.max(1, Math.min(detail === "everything" || isResult ? 4 : 1, share));
    const ways = this.#wordings(placed, detail);
    const [first = [], last] = [ways[0], ways.at(-1)];
    // Among marks, a solution is better whole beside its own than in pieces on it. Among cards there is no room beside it.
    const isAmongMarks = isResult && detail === "edges";
    const mayShorten = columns >= (isAmongMarks ? mostColumns : leastColumns);
    if (!last || (isAmongMarks && !mayShorten && !isUnbroken(first, columns))) return;
    const whole = fitted(isResult && !mayShorten ? [first] : ways, columns, most);
    const lines = whole ?? (mayShorten && clipped(last, columns, most));
    if (!lines) return;
    const card = cardOf(lines);
    this.#add(placed, { card: { ...card, x: centred(card.width, x, from, to), y: Math.max(0, y - card.height / 2) } });
  }

  keepClear(placed: Placed): void {
    this.#space.take(this.#body(placed));
  }

  /** Labels a node that has had no room for a card, on one of some levels below its mark, or to one side. */
  addAside(placed: Placed, levels: number): void {
    const [brief] = this.#wordings(placed, "goal");
    if (this.set.has(placed) || !brief) return;
    const [x, y] = pointOf(this.plane, placed);
    const columns = columnsIn(Math.min(this.plane.width - 2 * padding.x, 220));
    const card = cardOf(fitted([brief], columns, 2) ?? clipped(brief, columns, 2));
    const [near, middle] = [2 * markRoom, centred(card.width, x, 0, this.plane.width)];
    const below = [...Array(levels).keys()].flatMap((level) =>
      [middle, x - card.width + near, x - near].map((left) => ({ x: left, y: y + near + level * (card.height + 3) })),
    );
    const beside = [x + near, x - near - card.width].map((left) => ({ x: left, y: y - card.height / 2 }));
    const found = this.#firstFree(
      [...below.slice(0, 3), ...beside, ...below.slice(3)].map((at) => ({ ...card, ...at })),
    );
    if (!found) return;
    this.#add(placed, { card: found, isAside: true });
    this.#space.take({ x: x - 1, y, width: 2, height: Math.max(0, found.y - y) });
  }

  addEdgeLabel(placed: Placed, detail: Detail): void {
    const { node, parent } = placed;
    const isTwig = placed.children.length === 0 && !placed.live;
    if (!parent || (detail === "edges" && isTwig)) return;
    const [[x], [from, to]] = [pointOf(this.plane, placed), shareOf(this.plane, placed)];
    const [above, below] = [this.#body(parent), this.#body(placed)];
    const isChoice = parent.children.length > 1;
    const room = below.y - above.y - above.height;
    const { full, brief } = edgeWordings(node, this.labels.get(node.via ?? node.id), isChoice);
    // The label of a lone edge is beside it. That of a branch is on it, below where it slants.
    const beside = columnsIn(Math.max(to - x, x - from) - 2 * gap);
    const isBeside = !isChoice && beside >= leastColumns;
    const isRight = columnsIn(to - x - 2 * gap) >= Math.min(beside, 2 * leastColumns);
    const columns = isBeside ? (isRight ? columnsIn(to - x - 2 * gap) : beside) : columnsIn(to - from - gap);
    const free = isChoice ? Math.max(slant, room * 0.4) : 2;
    const most = Math.min(detail === "everything" ? 3 : 1, Math.floor((room - free) / lineHeight));
    for (const way of detail === "everything" ? [...full, ...brief] : brief) {
      const lines = isUnbroken(way, columns) && fitted([way], columns, most);
      if (!lines) continue;
      const [width, height] = [widthOf(lines), lines.length * lineHeight];
      const aside = isRight ? x + 2 * gap : x - 2 * gap - width;
      const left = isBeside ? aside : centred(width, x, from + gap / 2, to - gap / 2);
      const top = isChoice ? below.y - height - 2 : below.y - (room + height) / 2;
      const edge = this.#firstFree([{ lines, x: left, y: top, width, height }]);
      if (!edge) continue;
      this.#add(placed, { edge });
      return;
    }
  }

  addNote(placed: Placed): void {
    const { card, isAside } = this.set.get(placed) ?? {};
    const { node, children } = placed;
    if (isAside || (!card && node.kind !== "fold")) return;
    const [body, [x]] = [this.#body(placed), pointOf(this.plane, placed)];
    const [from, to] = shareOf(this.plane, placed);
    const isLeaf = children.length === 0;
    const notes = (card ? noteOf(node, isLeaf) : [`${node.holds?.toLocaleString("en")}`]).flatMap((text) => {
      const lines = [[{ text }]];
      const [width, height] = [widthOf(lines), lineHeight];
      const [left, right] = [Math.min(from, body.x), Math.max(to, body.x + body.width)];
      const under = { x: centred(width, body.x + body.width / 2, left, right), y: body.y + body.height + 1 };
      const beside = { x: body.x + body.width + gap, y: body.y + (body.height - height) / 2 };
      const places = isLeaf ? [under, beside] : [beside, { ...under, x: x - width - gap }];
      return width > right - left ? [] : places.map((at) => ({ lines, width, height, ...at }));
    });
    const note = this.#firstFree(notes);
    if (note) this.#add(placed, { note });
  }

  #wordings({ node }: Placed, detail: Detail) {
    const ways = wordings(node, this.labels.get(node.id));
    return detail === "everything" || node.kind === "success" ? ways : ways.slice(-2);
  }

  #body(placed: Placed): Rect {
    return bodyOf(this.plane, placed, this.set.get(placed));
  }

  /** How far a card may reach towards a neighbour: to its card, or halfway, or further if the neighbour needs less. */
  #boundary(placed: Placed, other: Placed, detail: Detail): number {
    const [[x], [otherX]] = [pointOf(this.plane, placed), pointOf(this.plane, other)];
    const side = Math.sign(otherX - x);
    const card = this.set.get(other)?.card;
    if (card) return side > 0 ? card.x - gap / 2 : card.x + card.width + gap / 2;
    const half = Math.abs(otherX - x) / 2;
    const wanted = detail === "edges" ? 0 : widthOf(this.#wordings(other, detail).slice(0, 1)) / 2 + padding.x + gap;
    return otherX - side * Math.min(half, Math.max(wanted, 2 * markRoom));
  }

  #firstFree(texts: readonly Text[]): Text | undefined {
    const { width, height } = this.plane;
    const isInside = (it: Rect) => it.x >= 0 && it.y >= 0 && it.x + it.width <= width && it.y + it.height <= height;
    const found = texts.find((text) => isInside(text) && this.#space.isFree(text));
    if (found) this.#space.take(grown(found, 2, 0));
    return found;
  }

  #add(placed: Placed, more: Lettering): void {
    this.set.set(placed, { ...this.set.get(placed), ...more });
  }
}
