import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import { pageWording } from "../../parts/Offers.tsx";
import type { App } from "../../state/app.ts";
import type { Problems } from "../../state/editor/surveyor.ts";
import { programFile } from "../../state/workspace/workspace.ts";

/** Underlines each problem. Under the pointer it shows its message and its fix. */
export function markProblems(editor: EditorView, app: App, problems: Problems): void {
  const { state } = editor;
  const within = (offset: number) => Math.min(offset, state.doc.length);
  const marks = problems.diagnostics
    .filter(({ file }) => file === programFile)
    .map(
      ({ from, to, severity, message, fix }): Diagnostic => ({
        from: within(from),
        to: within(to),
        severity,
        message: pageWording(message) + (fix ? `\n${fix.title}:` : ""),
        actions: fix && [{ name: "Fix", apply: () => app.remedies.apply(programFile, fix, problems) }],
      }),
    );
  editor.dispatch(setDiagnostics(state, marks));
}
