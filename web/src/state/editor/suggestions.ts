import type { Glossary, Meaning } from "./glossary.ts";

/** Fewer letters than this bring no list, unless it is asked for. */
const fewestLetters = 2;

/** What could complete the word at the end of `before`, and that word's length. */
export function suggestions(glossary: Glossary, before: string, asked: boolean): { typed: number; found: Meaning[] } {
  const word = /[?\p{L}\p{M}\p{N}_]*$/u.exec(before.slice(-80))?.[0] ?? "";
  const found = asked || word.length >= fewestLetters ? glossary.suggest(word) : [];
  // A list that only repeats what is written would be in the way.
  return { typed: word.length, found: asked || found.some(({ written }) => written !== word) ? found : [] };
}

/** The text that a suggestion puts in. No bracket is added, since the user is about to type it. */
export function insertion({ written }: Meaning): string {
  return written === "ε" ? "ε " : written;
}
