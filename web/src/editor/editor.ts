import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { batch, effect } from "@preact/signals";
import type { Diagnostic } from "../../../wasm/src/protocol.ts";
import { pageWording } from "../answers/Offers.tsx";
import type { App } from "../state/app.ts";
import { sameSource } from "../state/draft.ts";
import { Trace } from "../state/trace.ts";
import { programFile } from "../state/workspace.ts";
import { composeAccents, difference } from "./changes.ts";
import { epsilon, insertEpsilon } from "./epsilon.ts";
import { breakpointGutter, linesAfter, showBreakpoints } from "./gutter.ts";
import { pointAt, showSpot, spotlight } from "./spotlight.ts";
import { syntax } from "./syntax.ts";

/** CodeMirror, kept in step with the app. */
export class Editor {
  readonly #view: EditorView;
  readonly #disposers: (() => void)[];
  /** The text that the view holds, so that the user's own edit is not written back to it. */
  #text: string;

  constructor(parent: HTMLElement, app: App) {
    const language = new Compartment();
    const gutter = new Compartment();
    const run = () => {
      app.run();
      return true;
    };
    this.#text = app.draft.source.value.text;
    this.#view = new EditorView({
      parent,
      doc: this.#text,
      extensions: [
        gutter.of([]),
        history(),
        composeAccents,
        highlightSpecialChars(),
        bracketMatching(),
        indentUnit.of("    "),
        placeholder("Write facts and rules here."),
        spotlight,
        language.of([]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Program", tabindex: "0" }),
        keymap.of([{ key: "Mod-Enter", run }, ...defaultKeymap, ...historyKeymap]),
        EditorView.updateListener.of((update) => {
          const text = update.docChanged ? update.state.doc.toString() : this.#text;
          if (text === this.#text) return;
          this.#text = text;
          batch(() => {
            app.draft.edit({ program: text });
            app.breakpoints.set(linesAfter(update, app.breakpoints.lines.value));
          });
        }),
      ],
    });
    this.#disposers = [
      effect(() => this.#setText(app.draft.source.value.text)),
      effect(() => {
        const name = app.draft.language.value;
        this.#view.dispatch({ effects: language.reconfigure([syntax(name), name === "preflog" ? epsilon : []]) });
      }),
      effect(() => {
        const numbers = app.draft.language.value === "prolog" ? breakpointGutter(app.breakpoints) : lineNumbers();
        this.#view.dispatch({ effects: gutter.reconfigure(numbers) });
      }),
      effect(() => {
        // An edit can leave a mark in the middle of its line, so each new text has them placed afresh.
        void app.draft.source.value;
        showBreakpoints(this.#view, app.breakpoints.lines.value);
      }),
      effect(() => {
        const request = app.layout.sourceRequest.value;
        if (request?.file === programFile) pointAt(this.#view, request);
      }),
      effect(() => {
        const report = app.workspace.report.value;
        // Later edits move the marks along, so only a new report redraws them.
        this.#mark(report && sameSource(report.source, app.draft.source.peek()) ? report.diagnostics : []);
      }),
      effect(() => {
        const activity = app.activity.value;
        const view = activity instanceof Trace && !app.stale.value ? activity.view.value : undefined;
        showSpot(this.#view, { clause: view?.clause, goal: view?.goal, port: view?.port?.port });
      }),
    ];
  }

  /** Puts the cursor at a line and column, both counted from 1, or as near as the text now allows. */
  goTo(lineNumber: number, column: number): void {
    const { doc } = this.#view.state;
    const line = doc.line(Math.max(1, Math.min(lineNumber, doc.lines)));
    const anchor = Math.min(line.from + Math.max(0, column - 1), line.to);
    this.#view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.#view.focus();
  }

  insertEpsilon(): void {
    insertEpsilon(this.#view);
  }

  destroy(): void {
    for (const dispose of this.#disposers) dispose();
    this.#view.destroy();
  }

  #setText(text: string): void {
    if (text === this.#text) return;
    const changes = difference(this.#text, text);
    // A fix keeps the reader's place, and another program is read from its top.
    const replaced = changes.to - changes.from > this.#text.length / 2;
    this.#text = text;
    this.#view.dispatch({ changes, annotations: isolateHistory.of("full") });
    if (replaced) this.#view.scrollDOM.scrollTop = 0;
  }

  #mark(diagnostics: readonly Diagnostic[]): void {
    const { state } = this.#view;
    const within = (offset: number) => Math.min(offset, state.doc.length);
    const marks = diagnostics
      .filter(({ file }) => file === programFile)
      .map(({ from, to, severity, message }) => ({
        from: within(from),
        to: within(to),
        severity,
        message: pageWording(message),
      }));
    this.#view.dispatch(setDiagnostics(state, marks));
  }
}
