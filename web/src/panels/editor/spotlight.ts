import { type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Place, Port } from "../../../../wasm/src/protocol.ts";
import { programFile } from "../../state/workspace/workspace.ts";

/** Where the tracer stands in the program, or what an explanation points to. */
export interface Spot {
  clause?: Place;
  goal?: Place;
  port?: Port["port"];
  blamed?: readonly Place[];
}

const setMarks = StateEffect.define<DecorationSet>();

export const spotlight = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) => effects.find((effect) => effect.is(setMarks))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function showSpot(editor: EditorView, spot: Spot): void {
  const { doc } = editor.state;
  const fits = (place?: Place) => place?.file === programFile && place.from < place.to && place.to <= doc.length;
  const [clause, goal] = [spot.clause, spot.goal].map((place) => (fits(place) ? place : undefined));
  const blamed = spot.blamed?.filter(fits) ?? [];
  const marks: Range<Decoration>[] = blamed.map(({ from, to }) =>
    Decoration.mark({ class: doc.lineAt(from).to < to ? "blamed tall" : "blamed" }).range(from, to),
  );
  if (clause) {
    for (let line = doc.lineAt(clause.from).number; line <= doc.lineAt(clause.to).number; line++) {
      marks.push(Decoration.line({ class: "current-clause" }).range(doc.line(line).from));
    }
    // Lines alone would not tell apart several clauses written on one.
    marks.push(Decoration.mark({ class: "current-clause-text" }).range(clause.from, clause.to));
  }
  if (goal) marks.push(Decoration.mark({ class: `current-goal tone-${spot.port}` }).range(goal.from, goal.to));
  editor.dispatch({ effects: setMarks.of(Decoration.set(marks, true)) });
  const target = goal ?? clause ?? blamed[0];
  if (target) scrollWithin(editor, target.from);
}

const pointer = Decoration.mark({ class: "pointed-at" });

/** Outlines `place` until the next step. It leaves the focus alone, or the debugger's keys would be typed into the text. */
export function pointAt(editor: EditorView, { from, to }: Place): void {
  if (from >= to || to > editor.state.doc.length) return;
  const marks = editor.state.field(spotlight).update({
    filter: (_from, _to, mark) => mark !== pointer,
    add: [pointer.range(from, to)],
  });
  editor.dispatch({ effects: setMarks.of(marks) });
  scrollWithin(editor, from);
  editor.dom.scrollIntoView({ block: "nearest" });
}

// CodeMirror's own scrolling moves the page too, which on a narrow screen would carry the tracer out of sight.
function scrollWithin(editor: EditorView, offset: number): void {
  const { top, bottom } = editor.lineBlockAt(offset);
  const { scrollDOM } = editor;
  const margin = editor.defaultLineHeight;
  if (top < scrollDOM.scrollTop || bottom + margin > scrollDOM.scrollTop + scrollDOM.clientHeight) {
    scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  }
}
