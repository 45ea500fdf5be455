import "./tracer.css";
import type { View } from "../../../wasm/src/protocol.ts";
import { Ending } from "../answers/Ending.tsx";
import { BoxView } from "../boxes/BoxView.tsx";
import { SearchTree } from "../searchtree/SearchTree.tsx";
import { Remarks } from "../shell/Remarks.tsx";
import { Tabs } from "../shell/Tabs.tsx";
import type { App } from "../state/app.ts";
import { diagramTitles } from "../state/layout.ts";
import type { Trace } from "../state/trace.ts";
import { Unify } from "../unify/Unify.tsx";
import { Controls } from "./Controls.tsx";
import { SoFar } from "./SoFar.tsx";

export function Tracer({ app, trace }: { app: App; trace: Trace }) {
  const view = trace.view.value;
  const started = view?.port !== undefined;
  return (
    <section class="panel tracer" aria-label="Box model">
      <Controls trace={trace} />
      <Remarks app={app} activity={trace} />
      {view?.full && view.step === view.steps && (
        <p class="remark tone-warning">The record is full, so this is the last step. Press Run to go on untraced.</p>
      )}
      {view && started ? <Stage app={app} trace={trace} view={view} /> : <Unstarted app={app} trace={trace} />}
    </section>
  );
}

function Stage({ app, trace, view }: { app: App; trace: Trace; view: View }) {
  const diagram = app.layout.diagram.value;
  return (
    <div class="tracer-stage">
      <Tabs
        label="Diagram"
        panel="diagram"
        titles={diagramTitles}
        chosen={diagram}
        onChoose={(name) => app.layout.showDiagram(name)}
      />
      <div class="tracer-diagram" id="diagram" role="tabpanel" aria-label={diagramTitles[diagram]}>
        {diagram === "boxes" && <BoxView trace={trace} view={view} />}
        {diagram === "tree" && <SearchTree app={app} trace={trace} view={view} />}
        {diagram === "unify" && <Unify app={app} trace={trace} view={view} />}
      </div>
      <SoFar trace={trace} view={view} />
    </div>
  );
}

/** No port has been reached: the program is still loading, or the query cannot be read or calls nothing. */
function Unstarted({ app, trace }: { app: App; trace: Trace }) {
  const view = trace.view.value;
  return (
    <div class="panel-body">
      <Ending app={app} activity={trace}>
        {view && !view.error && "This query calls no goal, so there are no boxes to draw."}
      </Ending>
    </div>
  );
}
