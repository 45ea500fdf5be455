// Two terms as trees, side by side. Pure geometry: nothing here touches the DOM.
import { hierarchy, tree } from "d3-hierarchy";
import type { Comparison, TermTree, Unification } from "../../../../wasm/src/protocol.ts";
import { around, type Rect } from "../diagram/geometry.ts";
import { clip, textWidth } from "../diagram/text.ts";

const nodeHeight = 28;
const rowHeight = 60;
const siblingGap = 14;
const treeGap = 76;
/** Room under a variable for its value. */
const valueHeight = 20;

export interface PlacedTerm extends Rect {
  term: TermTree;
  parent?: PlacedTerm;
}

export interface TermScene {
  whole: Rect;
  /** The x of the middle of the gap between the trees. */
  between: number;
  /** By ID, parents first. */
  terms: Map<number, PlacedTerm>;
}

/** What is written under a variable that is bound. */
export function valueLabel(value: string): string {
  return `= ${clip(value, 16)}`;
}

export function layOut({ left, right, steps }: Unification): TermScene {
  return layOutTerms([left, right], steps);
}

export function layOutTerms(sides: readonly TermTree[], steps: readonly Comparison[]): TermScene {
  // Each variable has room for its longest value, so that nothing moves from one pair to the next.
  const valueWidths = new Map<string, number>();
  for (const { name, value } of steps.flatMap(({ unifier }) => unifier)) {
    valueWidths.set(name, Math.max(valueWidths.get(name) ?? 0, textWidth(valueLabel(value), 13)));
  }
  const widthOf = ({ label }: TermTree) => Math.max(nodeHeight + 4, textWidth(label) + 18);
  const reachOf = (term: TermTree) =>
    Math.max(widthOf(term), term.kind === "variable" ? (valueWidths.get(term.label) ?? 0) : 0);

  const terms = new Map<number, PlacedTerm>();
  let start = 0;
  let between = 0;
  for (const side of sides) {
    const nodes = tree<TermTree>()
      .nodeSize([1, rowHeight])
      .separation((a, b) => (reachOf(a.data) + reachOf(b.data)) / 2 + siblingGap)(hierarchy(side))
      .descendants();
    between = start - treeGap / 2;
    const shift = start - Math.min(...nodes.map(({ x, data }) => x - reachOf(data) / 2));
    for (const { x, y, data, parent } of nodes) {
      const rect = { x: Math.round(shift + x - widthOf(data) / 2), y, width: widthOf(data), height: nodeHeight };
      terms.set(data.id, { ...rect, term: data, parent: terms.get(parent?.data.id ?? -1) });
    }
    start = shift + Math.max(...nodes.map(({ x, data }) => x + reachOf(data) / 2)) + treeGap;
  }
  const { height } = around([...terms.values()]);
  // The line that joins a pair arches over the roots.
  const arch = 30;
  return { whole: { x: 0, y: -arch, width: start - treeGap, height: arch + height + valueHeight }, between, terms };
}
