// From the engine's list of nodes to cards in rows. Pure geometry: nothing here touches the DOM.
import { stratify, tree } from "d3-hierarchy";
import type { Node } from "../../../../../wasm/src/protocol.ts";
import { around, type Rect, type Size } from "../../../ui/diagram/geometry.ts";
import { flow, textWidth } from "../../../ui/diagram/text.ts";

export const size = { goalLine: 19, labelLine: 16, labelFont: 13, padding: 5, noteHeight: 20 } as const;

const goalColumns = 44;
const labelColumns = 32;
const siblingGap = 18;
/** From a row's cards to the next row's labels, where some edge slants and where none does. */
const [forkDrop, straightDrop] = [26, 8];
/** The stretch of edge between a label and its card. */
const stem = 7;

/** What a node says. A line is made of pieces: whole goals, or whole bindings. */
interface Words {
  node: Node;
  lines: string[][];
  labelLines: string[][];
  /** Under the card. */
  note: string;
}

export interface Placed extends Words {
  parent?: Placed;
  children: Placed[];
  card: Rect;
  label: Rect;
  /** The label, the card and the note. */
  extent: Rect;
  /** Where the edge from the parent has finished slanting: above every label of the row, so that it crosses none. */
  bend: number;
}

export interface TreeScene {
  whole: Rect;
  /** Parents first. */
  nodes: Placed[];
}

export function layOut(nodes: readonly Node[]): TreeScene {
  const hasChildren = new Set(nodes.map(({ parent }) => parent));
  const measured = nodes.map((node) => measure(wordsOf(node, hasChildren.has(node.id))));
  const hierarchy = stratify<Measured>()
    .id(({ node }) => String(node.id))
    .parentId(({ node }) => (node.parent < 0 ? undefined : String(node.parent)))(measured);
  const root = tree<Measured>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.data.width + b.data.width) / 2 + siblingGap)(hierarchy);

  const rows: (typeof root)[][] = [];
  for (const each of root) rows[each.depth] = [...(rows[each.depth] ?? []), each];
  const placed = new Map<number, Placed>();
  let bottom = 0;
  for (const row of rows) {
    const slant = Math.max(...row.map(({ x, parent }) => Math.abs(x - (parent?.x ?? x))));
    const drop = slant < 1 ? straightDrop : forkDrop + Math.min(slant / 30, 30);
    const labelHeight = Math.max(...row.map(({ data }) => data.label.height));
    const top = Math.round(bottom + drop + labelHeight + stem);
    for (const { x, data } of row) {
      const one = place(data, Math.round(x), top, top - stem - labelHeight - 2, placed.get(data.node.parent));
      placed.set(data.node.id, one);
      bottom = Math.max(bottom, one.extent.y + one.extent.height);
    }
  }
  const all = [...placed.values()];
  return { whole: around(all.map(({ extent }) => extent)), nodes: all };
}

function wordsOf(node: Node, hasChildren: boolean): Words {
  const edge = node.skipped ? `⋮ ${node.skipped.toLocaleString("en")} more` : node.edge;
  const isStub = node.kind === "open" || node.kind === "pruned";
  const bindings = listed(node.unifier).map((text, index, all) => {
    return `${index === 0 ? "{" : ""}${text}${index === all.length - 1 ? "}" : ""}`;
  });
  return {
    node,
    lines: flow(isStub ? [edge] : goalsOf(node), goalColumns),
    labelLines: isStub
      ? []
      : flow([...(edge ? [bindings.length > 0 ? `${edge} ` : edge] : []), ...bindings], labelColumns),
    note: noteOf(node, hasChildren),
  };
}

function listed(texts: readonly string[]): string[] {
  return texts.map((text, index) => (index < texts.length - 1 ? `${text}, ` : text));
}

function goalsOf({ kind, goals, more, within }: Node): string[] {
  const texts = listed([...goals, ...(more ? ["…"] : [])]);
  if (kind === "success" && texts.length === 0) return ["true"];
  return within ? [...texts, withinText(within)] : texts;
}

/** What ends the goals inside a built-in, given its indicator: " in findall", or " in \+". */
function withinText(indicator: string): string {
  return ` in ${indicator.replace(/^\(?(.*?)\)?\/\d+$/, "$1")}`;
}

function noteOf({ kind, state }: Node, hasChildren: boolean): string {
  if (kind !== "goals") return { success: "✓ success", open: "still to try", pruned: "pruned by a cut" }[kind];
  if (hasChildren) return state === "failed" ? "✗ fails" : "";
  return { failed: "✗ dead end", raised: "↑ exception", solved: "✓ solved", path: "", done: "" }[state];
}

interface Measured extends Words {
  card: Size;
  label: Size;
  width: number;
}

function measure(words: Words): Measured {
  const widest = (lines: string[][], fontPx?: number) =>
    Math.max(0, ...lines.map((line) => textWidth(line.join("").trimEnd(), fontPx)));
  const card = { width: widest(words.lines) + 22, height: words.lines.length * size.goalLine + 2 * size.padding };
  const label = {
    width: widest(words.labelLines, size.labelFont) + 8,
    height: words.labelLines.length * size.labelLine,
  };
  return { ...words, card, label, width: Math.max(card.width, label.width, textWidth(words.note, 12)) };
}

function place(
  { card, label, width, ...words }: Measured,
  middle: number,
  top: number,
  bend: number,
  parent?: Placed,
): Placed {
  const labelTop = label.height > 0 ? top - stem - label.height : top;
  const bottom = top + card.height + (words.note ? size.noteHeight : 0);
  const placed: Placed = {
    ...words,
    parent,
    bend,
    children: [],
    card: { ...card, x: middle - card.width / 2, y: top },
    label: { ...label, x: middle - label.width / 2, y: labelTop },
    extent: { x: middle - width / 2, y: labelTop, width, height: bottom - labelTop },
  };
  parent?.children.push(placed);
  return placed;
}
