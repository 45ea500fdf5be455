// A line of text in several looks, and fitting it to a width.
import { textWidth } from "../../../ui/diagram/text.ts";

export interface Part {
  text: string;
  look?: string;
}

export interface Line {
  x: number;
  /** Of its middle. */
  y: number;
  font: number;
  parts: readonly Part[];
  /** The whole text, if the parts are cut short. */
  whole?: string;
  anchor?: "middle" | "end";
}

/** The engine's phrases have what the step changed at their odd places. */
export function partsOf(phrase: readonly string[], look = ""): Part[] {
  return phrase.map((text, index) => ({ text, look: index % 2 ? `${look} fresh` : look })).filter(({ text }) => text);
}

export const textOf = (parts: readonly Part[]) => parts.map(({ text }) => text).join("");

export const widthOf = (parts: readonly Part[], font: number) => textWidth(textOf(parts), font);

/** The groups that are not empty, with `gap` between them. */
export function joined(groups: readonly (readonly Part[])[], gap = "   "): Part[] {
  return groups.filter((group) => group.length > 0).flatMap((group, i) => (i > 0 ? [{ text: gap }, ...group] : group));
}

/** A goal loses its middle, since its name comes first and its results last. Other text loses its end. */
export type Loss = "middle" | "end";

export function fitted(at: Omit<Line, "whole">, room: number, loss: Loss = "end"): Line {
  if (widthOf(at.parts, at.font) <= room) return at;
  const whole = textOf(at.parts);
  const length = [...whole].length;
  const shortened = (kept: number): Part[] => {
    const tail = loss === "middle" ? Math.floor(kept / 2) : 0;
    return [
      ...slice(at.parts, 0, kept - tail),
      { text: "…", look: "aside" },
      ...slice(at.parts, length - tail, length),
    ];
  };
  let kept = Math.min(length - 1, Math.floor(room / textWidth("m", at.font)) + 8);
  while (kept > 0 && widthOf(shortened(kept), at.font) > room) kept--;
  return { ...at, whole, parts: kept > 0 ? shortened(kept) : [] };
}

/** Breaks a text that is too long for `room` after a comma or a bracket, at the least depth of nesting that it can. */
export function inTwo(parts: readonly Part[], font: number, room: number): Part[][] {
  const chars = [...textOf(parts)];
  const fits = (from: number, to: number) => textWidth(chars.slice(from, to).join("").trim(), font) <= room;
  if (fits(0, chars.length)) return [[...parts]];
  let best = { at: chars.length, cost: Number.POSITIVE_INFINITY };
  let depth = 0;
  for (let at = 1; at < chars.length && fits(0, at); at++) {
    const last = chars[at - 1] ?? "";
    depth += Number("([{".includes(last)) - Number(")]}".includes(last));
    const overflow = fits(at, chars.length) ? 0 : chars.length - at;
    const cost = depth + overflow + (last === "," ? 0 : 2);
    if (",(| ".includes(last) && cost <= best.cost) best = { at, cost };
  }
  const next = chars[best.at] === " " ? best.at + 1 : best.at;
  return [slice(parts, 0, best.at), slice(parts, next, chars.length)].filter((line) => line.length > 0);
}

/** `from` and `to` count characters. */
function slice(parts: readonly Part[], from: number, to: number): Part[] {
  let start = 0;
  return parts.flatMap(({ text, look }) => {
    const chars = [...text];
    const kept = chars.slice(Math.max(0, from - start), Math.max(0, to - start)).join("");
    start += chars.length;
    return kept ? [{ text: kept, look }] : [];
  });
}
