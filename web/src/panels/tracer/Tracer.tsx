import "./tracer.css";
import { useState } from "preact/hooks";
import type { View } from "../../../../wasm/src/protocol.ts";
import { Ending } from "../../parts/Ending.tsx";
import { InputLine } from "../../parts/InputLine.tsx";
import { Remarks } from "../../parts/Remarks.tsx";
import { TranscriptView } from "../../parts/transcript/TranscriptView.tsx";
import type { App } from "../../state/app.ts";
import { diagramTitles } from "../../state/layout/layout.ts";
import type { Trace } from "../../state/trace/trace.ts";
import { type Mount, MountContext } from "../../ui/diagram/mount.ts";
import { counted } from "../../ui/format.ts";
import { Tabs } from "../../ui/widgets/Tabs.tsx";
import { BoxView } from "./boxes/BoxView.tsx";
import { Clause } from "./Clause.tsx";
import { CommandButton } from "./CommandButton.tsx";
import { Controls } from "./Controls.tsx";
import { CallsView } from "./calls/CallsView.tsx";
import { commands } from "./commands.ts";
import { Help } from "./Help.tsx";
import { PrintDialog } from "./present/PrintDialog.tsx";
import { usePresenting } from "./present/presenting.ts";
import { SoFar } from "./SoFar.tsx";
import { SearchTree } from "./tree/SearchTree.tsx";
import { Unify } from "./unification/Unify.tsx";
import { Words } from "./Words.tsx";

export function Tracer({ app, trace }: { app: App; trace: Trace }) {
  const view = trace.view.value;
  const presenting = app.layout.presenting.value;
  /** Whether the tracer is laid out as a page of the slides, to be copied. */
  const [posing, setPosing] = useState(false);
  usePresenting(app, trace);
  const tabs = view?.port && (
    <Tabs
      label="Diagram"
      panel="diagram"
      titles={diagramTitles}
      chosen={app.layout.diagram.value}
      onChoose={(name) => app.layout.showDiagram(name)}
    />
  );
  const look = posing ? "presenting slide" : presenting ? "presenting" : "";
  return (
    <>
      <section class={`panel tracer ${look}`} aria-label="Box model">
        {presenting && <h1 class="unseen">?- {trace.query.value}</h1>}
        <div class="tracer-bar">
          <Controls app={app} trace={trace} />
          {presenting && tabs}
        </div>
        <div class="tracer-head">
          {!presenting && tabs}
          <Words app={app} trace={trace} />
          {view?.port && <Clause trace={trace} view={view} />}
        </div>
        <Remarks app={app} activity={trace} />
        {view?.full && trace.live.value && (
          <p class="remark with-offer tone-warning">
            <span>The record is full at {counted(view.steps)} steps. The query can go on from there, untraced.</span>
            <CommandButton app={app} trace={trace} command={commands.notrace} look="small" />
          </p>
        )}
        {view?.port ? <Stage app={app} trace={trace} view={view} /> : <Unstarted app={app} trace={trace} />}
      </section>
      {app.layout.dialog.value === "help" && <Help onClose={() => app.layout.showDialog(undefined)} />}
      {app.layout.dialog.value === "print" && (
        <PrintDialog trace={trace} onPose={setPosing} onClose={() => app.layout.showDialog(undefined)} />
      )}
    </>
  );
}

function Stage({ app, trace, view }: { app: App; trace: Trace; view: View }) {
  const { viewfinder } = app.layout;
  const diagram = app.layout.diagram.value;
  const [barSlot, setBarSlot] = useState<Element | null>(null);
  const mount: Mount = {
    barSlot,
    framing: viewfinder.askedFor(view, diagram),
    onMove: () => viewfinder.release(),
    watch: (read) => viewfinder.watch(read),
  };
  return (
    <div class="tracer-stage">
      <div class="tracer-diagram" id="diagram" role="tabpanel" aria-label={diagramTitles[diagram]}>
        <MountContext.Provider value={mount}>
          {diagram === "boxes" && <BoxView trace={trace} view={view} />}
          {diagram === "calls" && <CallsView app={app} trace={trace} view={view} />}
          {diagram === "tree" && <SearchTree app={app} trace={trace} view={view} />}
          {diagram === "unify" && <Unify app={app} trace={trace} view={view} />}
        </MountContext.Provider>
      </div>
      <div class="tracer-foot">
        <SoFar app={app} trace={trace} view={view} />
        <div class="bar-slot" ref={setBarSlot} />
        <InputLine input={trace.input} />
      </div>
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
