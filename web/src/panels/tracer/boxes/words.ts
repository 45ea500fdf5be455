// What is written on boxes and chips.
import type { Box, Inside } from "../../../../../wasm/src/protocol.ts";
import { flow, textWidth } from "../../../ui/diagram/text.ts";
import { counted, several } from "../../../ui/format.ts";
import { fitted, joined, type Line, type Part, partsOf, widthOf } from "./line.ts";
import { size } from "./scene.ts";

export const aside = (text: string): Part[] => (text ? [{ text, look: "aside" }] : []);

const badge = (text: string, tone: string): Part[] => [{ text, look: `badge tone-${tone}` }];

function titleOf(box: Box): Part[] {
  return [...aside(box.kind === "query" ? "?- " : `#${box.id} `), ...partsOf(box.goal, "goal")];
}

/** Whether there is more to try in a box. A built-in's own loop is not a choice of the program. */
function prospects({ choice, cut }: Box, roomy: boolean): Part[] {
  if (choice) return badge(roomy ? "choice left" : "choice", "redo");
  return cut ? badge(roomy ? "choices cut" : "cut", "plain") : [];
}

function ending({ state, solutions }: Box): Part[] {
  if (state === "raised") return badge("↑ raised", "exception");
  if (state !== "failed") return [];
  return solutions > 0 ? badge("no more", "plain") : badge("✗ failed", "fail");
}

/** Marks both a goal that repeats a call around it, and that call. */
function repetition({ repeats, repeatedBy }: Box): Part[] {
  if (repeats) return badge(`repeats #${repeats}`, "plain");
  return repeatedBy ? badge(`same as #${repeatedBy}`, "plain") : [];
}

/** For a box drawn in full. */
export function badgesOf(box: Box, roomy: boolean): Part[] {
  const given = roomy ? several(box.solutions, box.kind === "query" ? "answer" : "solution") : counted(box.solutions);
  const solutions = box.solutions > 0 ? badge(`✓ ${given}`, "exit") : [];
  return joined([repetition(box), solutions, prospects(box, roomy), ending(box)], "  ");
}

export function frameBadgesOf(box: Box, roomy: boolean): Part[] {
  const clause = box.clause > 0 && box.kind !== "query" ? aside(`${roomy ? "clause " : "cl."}${box.clause}`) : [];
  return joined([repetition(box), prospects(box, false), clause], roomy ? "  " : " ");
}

export const noteOf = ({ note }: Box): Part[] => (note ? [{ text: note, look: "box-note" }] : []);

/** What a box with nothing inside has given. Its note is broken between its parts, so as to stay within `room`. */
export function gaveLines(box: Box, room: number): Part[][] {
  const pieces = box.note?.split(/(?<=[,;] )/) ?? [];
  const note = flow(pieces, Math.floor(room / textWidth("m", size.font)));
  const noteLines = note.map((line) => [{ text: line.join("").trimEnd(), look: "box-note" }]);
  const lines = [boundOf(box), ...noteLines].filter((line) => line.length > 0);
  return lines.length > 0 ? lines : [aside(closedKinds[box.kind] ?? "built in, so its inside is not shown")];
}

const closedKinds: Partial<Record<Box["kind"], string>> = {
  predicate: "it has no clauses",
  tabled: "tabled, so it answers from its table",
};

/** A note on domains lists the values too. */
const boundOf = ({ bound, note }: Box) => (note?.includes(" = ") ? [] : partsOf(bound, "bound"));

/** What a built-in's loop has to show so far. */
export function progressOf({ kind, loop }: Box): Part[] {
  if (!loop) return kind === "negation" ? aside("a test, which will be undone") : [];
  if (kind === "forall") return aside(`held for ${counted(loop.rounds)} so far`);
  if (!loop.template) return aside(`counted ${counted(loop.rounds)} so far`);
  return [...aside("collected "), ...partsOf(loop.collected, "bound")];
}

/** What an outer box has bound, and what it will do next. */
export function contextOf(box: Box): Part[] {
  const then = partsOf(box.then, "pending");
  const next = then.length > 0 ? [...aside("then "), ...then] : [];
  return joined([partsOf(box.bound, "bound"), progressOf(box), noteOf(box), next]);
}

/** The second line of the chip of a goal that has been called: what it gave, and what must not be cut short. */
export function outcomeOf(box: Box): { result: Part[]; badges: Part[] } {
  const number = aside(`#${box.id} `);
  if (box.state === "running") return { result: [...number, ...noteOf(box)], badges: repetition(box) };
  if (box.state !== "exited") return { result: [...number, ...joined([ending(box), noteOf(box)], " ")], badges: [] };
  const result = [...number, ...badge("✓ ", "exit"), ...joined([boundOf(box), noteOf(box)], " ")];
  return { result, badges: prospects(box, false) };
}

/** The clauses that cannot match, by their heads if there is room. */
export function unmatchedOf({ unmatched, heads }: Inside, room: number): Part[] {
  const numbers = heads.map(({ clause }) => clause).join(", ");
  const isAllListed = unmatched === heads.length;
  const which = isAllListed ? `${unmatched === 1 ? "clause" : "clauses"} ${numbers}` : several(unmatched, "clause");
  const inFull = aside(`${which} cannot match: ${heads.map(({ text }) => text).join("  ")}${isAllListed ? "" : "  …"}`);
  return widthOf(inFull, size.smallFont) <= room ? inFull : aside(`${which} cannot match`);
}

export interface TitleBand {
  left: number;
  right: number;
  y: number;
  /** Where the context begins unless the goal runs past it, so that those of nested boxes make a column. */
  column: number;
}

/** A box's goal, its context as far as there is room, and at the right its badges. */
export function titleLines(box: Box, context: Part[], badges: Part[], { left, right, y, column }: TitleBand): Line[] {
  const { titleFont, smallFont, font } = size;
  const gap = textWidth("  ", font);
  const end = right - (badges.length > 0 ? widthOf(badges, smallFont) + gap : 0);
  // The query's values matter more than the end of its text.
  const kept =
    box.kind === "query" && context.length > 0 ? Math.min(widthOf(context, font) + gap, (end - left) / 2) : 0;
  const title = fitted({ x: left, y, font: titleFont, parts: titleOf(box) }, end - left - kept, "middle");
  const after = left + widthOf(title.parts, titleFont) + gap;
  const x = Math.max(after, Math.min(column, end - widthOf(context, font)));
  const lines: Line[] = [title, { x: right, y, font: smallFont, parts: badges, anchor: "end" }];
  const isWorthShowing = end - x >= Math.min(widthOf(context, font), textWidth("m".repeat(12), font));
  return isWorthShowing ? [...lines, fitted({ x, y, font, parts: context }, end - x)] : lines;
}
