import { startCompletion } from "@codemirror/autocomplete";
import { indentSelection, toggleComment } from "@codemirror/commands";
import { openSearchPanel } from "@codemirror/search";
import type { EditorView } from "@codemirror/view";
import type { Glossary } from "../../state/editor/glossary.ts";
import { explain, goToDefinition } from "./help.ts";

export interface Tool {
  name: string;
  key: string;
  use(view: EditorView, glossary: Glossary): unknown;
}

const mod = /Mac|iP/.test(navigator.platform) ? "Cmd" : "Ctrl";

/** The editor's menu, which teaches the keys and stands in for them on a touch screen. */
export const tools: readonly Tool[] = [
  { name: "Find and replace", key: `${mod}-F`, use: openSearchPanel },
  { name: "Complete the name", key: "Ctrl-Space", use: startCompletion },
  { name: "Explain the name", key: "F1", use: explain },
  { name: "Go to definition", key: "F12", use: goToDefinition },
  { name: "Toggle comment", key: `${mod}-/`, use: toggleComment },
  { name: "Indent the selection", key: `${mod}-Alt-\\`, use: indentSelection },
];
