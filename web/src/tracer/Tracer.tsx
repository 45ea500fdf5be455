import "./tracer.css";
import type { View } from "../../../wasm/src/protocol.ts";
import { Ending } from "../answers/Ending.tsx";
import { BoxView } from "../boxes/BoxView.tsx";
import { Remarks } from "../shell/Remarks.tsx";
import type { App } from "../state/app.ts";
import type { Trace } from "../state/trace.ts";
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
      {view && started ? <Stage trace={trace} view={view} /> : <Unstarted app={app} trace={trace} />}
    </section>
  );
}

function Stage({ trace, view }: { trace: Trace; view: View }) {
  return (
    <div class="tracer-stage">
      <BoxView trace={trace} view={view} />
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
