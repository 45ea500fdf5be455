import "./editor.css";
import "./assist.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { severityNames, whereIs } from "../../parts/ErrorCard.tsx";
import { Offers, pageWording } from "../../parts/Offers.tsx";
import type { App } from "../../state/app.ts";
import { Trace } from "../../state/trace/trace.ts";
import { programFile } from "../../state/workspace/workspace.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { Menu } from "../../ui/widgets/Menu.tsx";
import { Editor } from "./editor.ts";
import { MemoryLimit } from "./MemoryLimit.tsx";
import { ProgramName, Standing } from "./Standing.tsx";
import { tools } from "./tools.ts";

export function EditorPanel({ app }: { app: App }) {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor | undefined>(undefined);
  useLayoutEffect(() => {
    if (host.current) editor.current = new Editor(host.current, app);
    return () => editor.current?.destroy();
    // Each program gets a new editor, or Undo would bring one program's text into another.
  }, [app, app.programs.turn.value]);
  const machine = app.layout.tool.value?.kind === "machine";
  return (
    <div class="panel editor-panel">
      <div class="editor-caption">
        {/* Beside the tracer the panel is narrow, and the name needs the room. */}
        <h2 class={app.activity.value instanceof Trace && !app.embedded ? "unseen" : "caption"}>Program</h2>
        <ProgramName app={app} />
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
        {app.draft.language.value === "prolog" && (
          <Button
            look="small quiet"
            hint="Show the instructions that the program is compiled to"
            pressed={machine}
            onPress={() => (machine ? app.layout.closeTool() : app.layout.openTool({ kind: "machine", predicate: "" }))}
          >
            Machine
          </Button>
        )}
        <Menu label="Editing tools" icon="dots">
          {tools.map((tool) => (
            <Button key={tool.name} look="small quiet" shortcut={tool.key} onPress={() => editor.current?.use(tool)}>
              {tool.name}
            </Button>
          ))}
          {app.draft.language.value === "prolog" && <MemoryLimit app={app} />}
        </Menu>
      </div>
      <Standing app={app} />
      <div class="editor" ref={host} />
      <Problems app={app} goTo={(line, column) => editor.current?.goTo(line, column)} />
    </div>
  );
}

function Problems({ app, goTo }: { app: App; goTo: (line: number, column: number) => void }) {
  const report = app.surveyor.problems.value;
  if (report.diagnostics.length === 0) return null;
  return (
    <section class="problems" aria-label="Problems">
      <ul>
        {report.diagnostics.map((problem, index) => {
          const heading = `${severityNames[problem.severity]} ${whereIs(problem)}`;
          return (
            <li key={index} class={`tone-${problem.severity}`}>
              {problem.file === programFile ? (
                <button type="button" class="link where" onClick={() => goTo(problem.line, problem.column)}>
                  {heading}
                </button>
              ) : (
                <b class="where">{heading}</b>
              )}{" "}
              {pageWording(problem.message)}
              <Offers app={app} origin={report} problem={problem} />
            </li>
          );
        })}
      </ul>
    </section>
  );
}
