// Asking the "?-" queries that are written in the text.
import { type Extension, Facet } from "@codemirror/state";
import { Decoration, type EditorView, keymap, WidgetType } from "@codemirror/view";
import type { App } from "../../state/app.ts";

/** In UTF-16 units. The engine lists no longer query. */
const longestQuery = 2004;

const asker = Facet.define<(view: EditorView, offset: number) => void>();

class AskButton extends WidgetType {
  toDOM(view: EditorView): HTMLElement {
    const button = document.createElement("button");
    button.type = "button";
    button.className = "ask";
    // The keyboard has Ctrl-Enter, and Tab is left to lead out of the editor.
    button.tabIndex = -1;
    button.title = "Ask this (Ctrl-Enter)";
    button.setAttribute("aria-label", "Ask this");
    button.addEventListener("mousedown", (event) => event.preventDefault());
    button.addEventListener("click", () => view.state.facet(asker)[0]?.(view, view.posAtDOM(button)));
    return button;
  }
}

export const askButton = Decoration.widget({ widget: new AskButton(), side: 1 });

/** The buttons and Ctrl-Enter ask the query at their place. Anywhere else, Ctrl-Enter asks that of the query box. */
export function asking(app: App): Extension {
  async function ask({ state }: EditorView, offset: number) {
    if (state.sliceDoc(Math.max(0, offset - longestQuery), offset + 2).includes("?-")) {
      const survey = await app.surveyor.current();
      const query = survey?.queries.find(({ from, to }) => from <= offset && offset <= to);
      if (query) app.draft.edit({ query: query.text });
    }
    app.run();
  }
  function run(view: EditorView) {
    void ask(view, view.state.selection.main.head);
    return true;
  }
  return [asker.of(ask), keymap.of([{ key: "Mod-Enter", run }])];
}
