import { acceptCompletion, autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { Glossary, Meaning } from "../state/glossary.ts";
import { explanation } from "./help.ts";
import { inProse } from "./syntax.ts";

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

export function completion(glossary: Glossary): Extension {
  function complete({ state, pos, explicit }: CompletionContext) {
    if (inProse(state, pos)) return null;
    const { typed, found } = suggestions(glossary, state.sliceDoc(state.doc.lineAt(pos).from, pos), explicit);
    const options = found.map((meaning) => ({
      label: meaning.written,
      detail: `/${meaning.arity}`,
      type: meaning.kind,
      apply: insertion(meaning),
      info: () => explanation([meaning]),
    }));
    return { from: pos - typed, filter: false, options };
  }
  return [
    // Nothing is selected until the user picks it, so Enter and Tab otherwise do what they always do.
    autocompletion({
      override: [complete],
      selectOnOpen: false,
      icons: false,
      interactionDelay: 0,
      optionClass: ({ type }) => (type === "own" ? "name-defined" : "name-builtin"),
    }),
    keymap.of([{ key: "Tab", run: acceptCompletion }]),
  ];
}
