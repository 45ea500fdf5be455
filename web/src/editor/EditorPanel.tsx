import "./editor.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../shell/Button.tsx";
import type { App } from "../state/app.ts";
import { sameSource } from "../state/draft.ts";
import { Editor } from "./editor.ts";

export function EditorPanel({ app }: { app: App }) {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor | undefined>(undefined);
  useLayoutEffect(() => {
    if (host.current) editor.current = new Editor(host.current, app);
    return () => editor.current?.destroy();
  }, [app]);
  return (
    <div class="panel editor-panel">
      <div class="editor-caption">
        <h2 class="caption">Program</h2>
        {app.draft.language.value === "preflog" && (
          <Button
            look="small epsilon"
            label="Insert ε"
            hint="Insert ε, which moves a value one order towards 0. Typing eps offers it too."
            onPress={() => editor.current?.insertEpsilon()}
          >
            ε
          </Button>
        )}
      </div>
      <div class="editor" ref={host} />
      <Problems app={app} goTo={(line, column) => editor.current?.goTo(line, column)} />
    </div>
  );
}

function Problems({ app, goTo }: { app: App; goTo: (line: number, column: number) => void }) {
  const report = app.workspace.report.value;
  if (!report || report.diagnostics.length === 0) return null;
  return (
    <section class="problems" aria-label="Problems">
      {!sameSource(report.source, app.draft.source.value) && (
        <p class="remark tone-plain">Found before your last edit. Run checks again.</p>
      )}
      <ul>
        {report.diagnostics.map(({ severity, line, column, message }, index) => (
          <li key={index} class={`tone-${severity}`}>
            <button type="button" onClick={() => goTo(line, column)}>
              {severity === "error" ? "Error" : "Warning"} on line {line}
            </button>{" "}
            {message}
          </li>
        ))}
      </ul>
    </section>
  );
}
