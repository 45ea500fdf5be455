import type { EditorState, Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Surveyor } from "../../state/editor/surveyor.ts";
import { withinClause } from "../../ui/syntax.ts";

/** Whether the cursor ends a line of a clause that has no full stop yet. An edit inside a line is checked at once. */
function atLooseEnd(state: EditorState): boolean {
  const { head } = state.selection.main;
  return state.sliceDoc(head, state.doc.lineAt(head).to).trim() === "" && withinClause(state, head);
}

/** Holds back the survey while a clause is being typed, until it is ended or the user turns to something else. */
export function patience(surveyor: Surveyor): Extension {
  return [
    EditorView.updateListener.of(({ docChanged, selectionSet, transactions, state }) => {
      if (!docChanged && !selectionSet) return;
      const typed = transactions.some((it) => it.isUserEvent("input") || it.isUserEvent("delete"));
      const pasted = transactions.some((it) => it.isUserEvent("input.paste") || it.isUserEvent("input.drop"));
      surveyor.setMidClause(typed && !pasted && atLooseEnd(state));
    }),
    EditorView.domEventObservers({ blur: () => surveyor.setMidClause(false) }),
  ];
}
