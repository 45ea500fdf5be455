// Two ways to write ε, which few keyboards have.
import { acceptCompletion, autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { type EditorView, keymap } from "@codemirror/view";

function complete(context: CompletionContext) {
  const word = context.matchBefore(/[?\w\u0080-\uffff]+/);
  const inText = ["comment", "string"].includes(syntaxTree(context.state).resolveInner(context.pos, -1).name);
  if (!word || word.text.length < 3 || !"epsilon".startsWith(word.text) || inText) return null;
  return { from: word.from, filter: false, options: [{ label: "ε", apply: "ε ", detail: "one order towards 0" }] };
}

export const epsilon = [
  autocompletion({ override: [complete], icons: false, interactionDelay: 0 }),
  keymap.of([{ key: "Tab", run: acceptCompletion }]),
];

/** Writes it at the cursor, apart from the words on either side. */
export function insertEpsilon(editor: EditorView): void {
  const { from } = editor.state.selection.main;
  const insert = /[^\s(]/.test(editor.state.sliceDoc(Math.max(0, from - 1), from)) ? " ε " : "ε ";
  editor.dispatch({ changes: { from, insert }, selection: { anchor: from + insert.length }, scrollIntoView: true });
  editor.focus();
}
