// What a node or an edge says, in as much room as it is given.
import type { Label, Node } from "../../../../../wasm/src/protocol.ts";
import { clip, flow, textWidth } from "../../../ui/diagram/text.ts";

export const fontPx = 12;
export const lineHeight = 15;
export const columnWidth = textWidth("m".repeat(100), fontPx) / 100;

/** A stretch of text, and its class. */
export interface Run {
  text: string;
  look?: "selected" | "within" | "rule" | "chain";
}

export type Line = Run[];

export const textOf = (line: Line) => line.map(({ text }) => text).join("");

export const widthOf = (lines: readonly Line[]) => Math.max(0, ...lines.map((line) => textWidth(textOf(line), fontPx)));

export const counted = (count: number, noun: string) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Deals runs into lines. One that is too long for a line is broken after its commas and brackets. */
export function wrap(runs: readonly Run[], columns: number): Line[] {
  const pieces = runs.flatMap((run) => {
    const texts = run.text.trimEnd().length > columns ? run.text.split(/(?<=[(| ]|,(?! ))/) : [run.text];
    return texts.map((text) => ({ ...run, text }));
  });
  const texts = pieces.map(({ text }) => text);
  return flow(texts, columns).map(({ length }) => joined(pieces.splice(0, length)));
}

function joined(pieces: readonly Run[]): Line {
  const line: Line = [];
  for (const [index, { text, look }] of pieces.entries()) {
    const [last, shown] = [line.at(-1), index === pieces.length - 1 ? text.trimEnd() : text];
    if (last && last.look === look) last.text += shown;
    else line.push({ text: shown, look });
  }
  return line;
}

function listed(texts: readonly string[]): Run[] {
  return texts.map((text, index) => ({ text: index < texts.length - 1 ? `${text}, ` : text }));
}

/** Each way to word a node, the fullest first. Of a list of goals, the last two have just the selected one. */
export function wordings({ kind, holds = 0, solutions }: Node, label?: Label): Run[][] {
  if (kind === "fold") {
    return [listed([counted(holds, "node"), ...(solutions ? [counted(solutions, "solution")] : [])])];
  }
  if (!label) return [];
  if (kind === "open" || kind === "pruned") return [[{ text: holds ? `${holds} other branches` : label.edge }]];
  const goals = label.goals.length > 0 ? label.goals : ["true"];
  // The indicator of a built-in becomes "in findall", or "in \+".
  const within = label.within?.replace(/^\(?(.*?)\)?\/\d+$/, "in $1");
  const place: Run[] = within ? [{ text: " " }, { text: within, look: "within" }] : [];
  const upTo = (count: number): Run[] => {
    const runs = listed([...goals.slice(0, count), ...(count < goals.length || label.more ? ["…"] : [])]);
    const marked = runs.map(
      (run, index): Run => (index === 0 || kind === "success" ? { ...run, look: "selected" } : run),
    );
    return [...marked, ...place];
  };
  const selected: Run[] = [{ text: goals[0] ?? "", look: "selected" }];
  const shorter = kind === "success" ? [] : [[...selected, ...place], selected];
  return [...goals.map((_, dropped) => upTo(goals.length - dropped)), ...shorter];
}

/** The first wording that fits, if any does. */
export function fitted(ways: readonly Run[][], columns: number, most: number): Line[] | undefined {
  for (const runs of ways) {
    const lines = wrap(runs, columns);
    if (lines.length <= most && widthOf(lines) <= Math.ceil(columns * columnWidth)) return lines;
  }
  return undefined;
}

/** As much of a wording as fits. */
export function clipped(runs: readonly Run[], columns: number, most: number): Line[] {
  const texts = wrap(runs, columns).map(textOf);
  const kept = [...texts.slice(0, most - 1), texts.slice(most - 1).join("")].filter(Boolean);
  return kept.map((text) => [{ text: clip(text, columns), look: runs[0]?.look }]);
}

/**
 * Each way to word the edge to a node, the fullest first. For a chain, `label` is that of its first node.
 * The `brief` ways have the clause or one binding, and the `full` ones have the clause and the unifier.
 */
export function edgeWordings({ kind, chain }: Node, label: Label | undefined, isChoice: boolean) {
  const { edge = "", unifier = [] } = kind === "open" || kind === "pruned" ? {} : (label ?? {});
  const rule: Run[] = edge ? [{ text: `${edge} `, look: "rule" }] : [];
  const braced = (pairs: readonly string[]) =>
    listed(pairs.map((text, index) => `${index === 0 ? "{" : ""}${text}${index === pairs.length - 1 ? "} " : ""}`));
  const some = unifier.slice(1).map((_, dropped) => [...rule, ...braced([...unifier.slice(0, -1 - dropped), "…"])]);
  const binding: Run[] = unifier.slice(0, 1).map((text) => ({ text: `${text} ` }));
  // At a choice, what tells the branches apart is mostly the first binding.
  const short = (isChoice || edge === "built-in" ? [binding, rule] : [rule]).filter((runs) => runs.length > 0);
  const full = edge ? [[...rule, ...braced(unifier)], ...some] : [];
  if (!chain) return { full, brief: short };
  const steps: Run = { text: `+${counted(chain, "step")}`, look: "chain" };
  const count: Run = { text: `+${chain.toLocaleString("en")}`, look: "chain" };
  const brief = short.flatMap((runs) => [steps, count].map((end) => [...runs, end]));
  return { full: full.map((runs) => [...runs, steps]), brief: [...brief, [steps], [count]] };
}

/** What is written under a node, and its sign for where that does not fit. */
export function noteOf({ kind }: Node, isLeaf: boolean): string[] {
  if (!isLeaf) return kind === "failed" ? ["✗ fails", "✗"] : [];
  return {
    goals: [],
    failed: ["✗ dead end", "✗"],
    raised: ["↑ exception", "↑"],
    solved: ["✓ solved", "✓"],
    success: ["✓ success", "✓"],
    open: ["still to try"],
    pruned: ["pruned by a cut", "pruned"],
    fold: ["⊕ folded", "⊕"],
  }[kind];
}
