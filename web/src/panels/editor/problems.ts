import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import { pageWording } from "../../parts/Offers.tsx";
import type { App } from "../../state/app.ts";
import type { Problems } from "../../state/editor/surveyor.ts";
import { programFile } from "../../state/workspace/workspace.ts";

/** Underlines each problem. Under the pointer it shows its message and its fixes. */
export function markProblems(editor: EditorView, app: App, problems: Problems): void {
  const { state } = editor;
  const within = (offset: number) => Math.min(offset, state.doc.length);
  const marks = problems.diagnostics
    .filter(({ file }) => file === programFile)
    .map(({ from, to, severity, message, fix }): Diagnostic => {
      const fixes = app.remedies.choices(fix);
      // A title quotes the user's text, which may not go into a button's name, so several are told apart by number.
      const numbered = fixes.length > 1;
      const titles = fixes.map(({ title }, i) => (numbered ? `${i + 1}. ${title}` : `${title}:`));
      return {
        from: within(from),
        to: within(to),
        severity,
        message: [pageWording(message), ...titles].join("\n") + (numbered ? "\n" : ""),
        actions: fixes.map((each, i) => ({
          name: numbered ? `Fix ${i + 1}` : "Fix",
          apply: () => app.remedies.apply(programFile, each, problems),
        })),
      };
    });
  editor.dispatch(setDiagnostics(state, marks));
}
