import { type Extension, StateField, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/** Whether the last thing to happen was Enter, so that any blanks before the cursor are the editor's own. */
const justBroken = StateField.define<boolean>({
  create: () => false,
  update(before, change) {
    if (!change.docChanged) return before && change.newSelection.eq(change.startState.selection);
    // Typing, pasting and completing each have a longer name.
    return change.annotation(Transaction.userEvent) === "input" && change.newDoc.lines > change.startState.doc.lines;
  },
});

/** Blanks typed straight after Enter replace the indentation that Enter made, so a copied program comes out as it was. */
export const ownIndentation: Extension = [
  justBroken,
  EditorView.inputHandler.of((view, _from, _to, text) => {
    const { state } = view;
    if (!state.field(justBroken) || !/^[ \t]/.test(text)) return false;
    // The browser's own account of where a blank went among other blanks is not to be trusted.
    const { head } = state.selection.main;
    const { from } = state.doc.lineAt(head);
    if (state.sliceDoc(from, head).trim() !== "") return false;
    view.dispatch({
      changes: { from, to: head, insert: text },
      selection: { anchor: from + text.length },
      userEvent: "input.type",
      scrollIntoView: true,
    });
    return true;
  }),
];
