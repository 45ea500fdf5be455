import type { EditorView } from "@codemirror/view";

/** Writes ε, which few keyboards have, at the cursor and apart from the words on either side. */
export function insertEpsilon(editor: EditorView): void {
  const { from } = editor.state.selection.main;
  const insert = /[^\s(]/.test(editor.state.sliceDoc(Math.max(0, from - 1), from)) ? " ε " : "ε ";
  editor.dispatch({ changes: { from, insert }, selection: { anchor: from + insert.length }, scrollIntoView: true });
  editor.focus();
}
