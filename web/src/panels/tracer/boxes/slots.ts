// Shares a line's width among the items of a body. The shares follow from the clause, so a goal keeps its place from step
// to step, and gives up room only when a neighbour would otherwise be cut short.
import type { Item } from "../../../../../wasm/src/protocol.ts";
import { keptWidth, neededWidth, stubWidth } from "./chips.ts";

export const goalGap = 18;
export const gateWidth = 28;
/** What the wires of alternatives take, at their left and right. */
export const branchMargin = { left: 20, right: 28 } as const;

/** How far a goal's width may differ from what is kept for it. */
const leastShare = 0.55;
const mostShare = 1.3;
const narrowest = 108;

const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);

function measure(item: Item, ofGoal: (goal: Item) => number): number {
  if (item.kind === "goal") return ofGoal(item);
  if (item.kind === "more") return stubWidth(item.text);
  if (item.kind !== "or") return gateWidth;
  const widest = Math.max(...(item.branches ?? []).map((branch) => lineWidth(branch, ofGoal)));
  return widest + branchMargin.left + branchMargin.right;
}

function lineWidth(items: readonly Item[], ofGoal: (goal: Item) => number): number {
  return sum(items.map((item) => measure(item, ofGoal) + goalGap)) - goalGap;
}

const leastWidth = (goal: Item) => Math.max(narrowest, leastShare * keptWidth(goal));
const mostWidth = (goal: Item) => mostShare * keptWidth(goal);

/** The least room in which `items` stand on one line. */
export const leastRoom = (items: readonly Item[]) => lineWidth(items, leastWidth);

/** The room in which none of them is squeezed. */
export const wantedRoom = (items: readonly Item[]) =>
  Math.max(lineWidth(items, keptWidth), lineWidth(items, neededWidth));

/** Deals `items` into lines. A gate stays beside the goal before it, whose choices it removes. */
export function broken(items: readonly Item[], room: number): Item[][] {
  const groups: Item[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (last && (item.kind === "cut" || item.kind === "commit")) last.push(item);
    else groups.push([item]);
  }
  const lines: Item[][] = [];
  for (const group of groups) {
    const line = lines.at(-1);
    if (line && leastRoom([...line, ...group]) <= room) line.push(...group);
    else lines.push(group);
  }
  return lines;
}

/** The width of each item of one line, in whole pixels. */
export function slots(items: readonly Item[], room: number): number[] {
  const available = room - goalGap * (items.length - 1);
  const each = (ofGoal: (goal: Item) => number) => items.map((item) => measure(item, ofGoal));
  const least = each(leastWidth);
  if (sum(least) > available) {
    const squeezed = each(() => 0);
    return between(squeezed, least, available).map(Math.floor);
  }
  const shares = between(least, each(mostWidth), available);

  const needs = each(neededWidth);
  const wanted = shares.map((share, i) => Math.max(share, needs[i] ?? 0));
  const trimmed = shares.map((share, i) => Math.min(share, Math.max(needs[i] ?? 0, narrowest)));
  const enough = wanted.map((width, i) => (width > (shares[i] ?? 0) ? width : (trimmed[i] ?? 0)));
  const widths = sum(enough) <= available ? between(enough, wanted, available) : between(trimmed, enough, available);
  return widths.map(Math.floor);
}

/** Goes the same part of the way from each of `from` to its `to`, as far as `total` allows. */
function between(from: readonly number[], to: readonly number[], total: number): number[] {
  const growth = sum(to) - sum(from);
  const part = growth > 0 ? Math.max(0, Math.min(1, (total - sum(from)) / growth)) : 0;
  return from.map((start, i) => start + part * ((to[i] ?? start) - start));
}
