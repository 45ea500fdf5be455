import "./tracer.css";
import type { View } from "../../../../wasm/src/protocol.ts";
import { Ending } from "../../parts/Ending.tsx";
import { InputLine } from "../../parts/InputLine.tsx";
import { Remarks } from "../../parts/Remarks.tsx";
import { TranscriptView } from "../../parts/transcript/TranscriptView.tsx";
import type { App } from "../../state/app.ts";
import { diagramTitles } from "../../state/layout/layout.ts";
import type { Trace } from "../../state/trace/trace.ts";
import { counted } from "../../ui/format.ts";
import { Tabs } from "../../ui/widgets/Tabs.tsx";
import { BoxView } from "./boxes/BoxView.tsx";
import { CommandButton, Controls } from "./Controls.tsx";
import { commands } from "./commands.ts";
import { Help } from "./Help.tsx";
import { SoFar } from "./SoFar.tsx";
import { Timeline } from "./Timeline.tsx";
import { SearchTree } from "./tree/SearchTree.tsx";
import { Unify } from "./unification/Unify.tsx";
import { Words } from "./Words.tsx";

export function Tracer({ app, trace }: { app: App; trace: Trace }) {
  const view = trace.view.value;
  return (
    <section class="panel tracer" aria-label="Box model">
      <Controls app={app} trace={trace} />
      <Words app={app} trace={trace} />
      <Remarks app={app} activity={trace} />
      {view?.full && trace.live.value && (
        <p class="remark with-offer tone-warning">
          <span>The record is full at {counted(view.steps)} steps. The query can go on from there, untraced.</span>
          <CommandButton app={app} trace={trace} command={commands.notrace} look="small" />
        </p>
      )}
      {view?.port ? <Stage app={app} trace={trace} view={view} /> : <Unstarted app={app} trace={trace} />}
      {app.layout.helping.value && <Help onClose={() => app.layout.showHelp(false)} />}
    </section>
  );
}

function Stage({ app, trace, view }: { app: App; trace: Trace; view: View }) {
  const diagram = app.layout.diagram.value;
  return (
    <div class="tracer-stage">
      <div class="stage-bar">
        <Tabs
          label="Diagram"
          panel="diagram"
          titles={diagramTitles}
          chosen={diagram}
          onChoose={(name) => app.layout.showDiagram(name)}
        />
        <Timeline app={app} trace={trace} view={view} />
      </div>
      <div class="tracer-diagram" id="diagram" role="tabpanel" aria-label={diagramTitles[diagram]}>
        {diagram === "boxes" && <BoxView trace={trace} view={view} />}
        {diagram === "tree" && <SearchTree app={app} trace={trace} view={view} />}
        {diagram === "unify" && <Unify app={app} trace={trace} view={view} />}
      </div>
      <SoFar app={app} trace={trace} view={view} />
      <InputLine input={trace.input} />
    </div>
  );
}

/** No port has been reached: the program is still loading, or the query cannot be read or calls nothing. */
function Unstarted({ app, trace }: { app: App; trace: Trace }) {
  const view = trace.view.value;
  return (
    <div class="panel-body">
      <TranscriptView transcript={trace.transcript.value} announce />
      <Ending app={app} activity={trace}>
        {view && !view.error && "This query calls no goal, so there are no boxes to draw."}
      </Ending>
    </div>
  );
}
