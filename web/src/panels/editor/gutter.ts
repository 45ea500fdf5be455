import { type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { EditorView, GutterMarker, gutterLineClass, keymap, lineNumbers, type ViewUpdate } from "@codemirror/view";
import type { Breakpoints } from "../../state/draft/breakpoints.ts";

const marker = new (class extends GutterMarker {
  override elementClass = "breakpoint";
})();

const setLines = StateEffect.define<readonly number[]>();

const marks = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(current, { effects, changes, newDoc }) {
    const lines = effects.find((effect) => effect.is(setLines))?.value;
    if (!lines) return current.map(changes);
    return RangeSet.of(
      lines.filter((line) => line <= newDoc.lines).map((line) => marker.range(newDoc.line(line).from)),
    );
  },
  provide: (field) => gutterLineClass.from(field),
});

/** Line numbers, on which a click sets or removes a breakpoint. */
export function breakpointGutter(breakpoints: Breakpoints): Extension {
  const toggle = ({ state }: EditorView, offset: number) => {
    breakpoints.toggle(state.doc.lineAt(offset).number);
    return true;
  };
  return [
    marks,
    lineNumbers({ domEventHandlers: { click: (view, line) => toggle(view, line.from) } }),
    keymap.of([{ key: "F9", run: (view) => toggle(view, view.state.selection.main.head) }]),
    EditorView.editorAttributes.of({ class: "with-breakpoints" }),
  ];
}

export function showBreakpoints(editor: EditorView, lines: readonly number[]): void {
  editor.dispatch({ effects: setLines.of(lines) });
}

/** Where `lines` are after an edit. One that is deleted whole is left out. */
export function linesAfter({ startState, state, changes }: ViewUpdate, lines: readonly number[]): number[] {
  return lines.flatMap((number) => {
    if (number > startState.doc.lines) return [];
    const { from, to } = startState.doc.line(number);
    let deleted = false;
    changes.iterChangedRanges((start, end) => {
      deleted ||= start <= from && to <= end && end - start > to - from;
    });
    return deleted ? [] : [state.doc.lineAt(changes.mapPos(from, 1)).number];
  });
}
