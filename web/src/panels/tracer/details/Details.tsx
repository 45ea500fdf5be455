import "./details.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { View } from "../../../../../wasm/src/protocol.ts";
import type { App } from "../../../state/app.ts";
import { detailTitles } from "../../../state/layout/layout.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { Scroller } from "../../../ui/widgets/Scroller.tsx";
import { Tabs } from "../../../ui/widgets/Tabs.tsx";
import { PortLog } from "./PortLog.tsx";
import { BreakPrompt, ReplacePrompt } from "./Prompts.tsx";
import { SpyPoints } from "./SpyPoints.tsx";
import { TermView } from "./TermView.tsx";
import { Pins, Variables } from "./Variables.tsx";
import { WhyCard } from "./WhyCard.tsx";

/** The tracer's text panels. They sit under the program, whose clauses and names they speak of. */
export function Details({ app, trace }: { app: App; trace: Trace }) {
  const view = trace.view.value;
  const prompt = trace.aside.prompt.value;
  const detail = app.layout.detail.value;

  const panel = useRef<HTMLElement>(null);
  const requests = app.layout.detailRequests.value;
  const answered = useRef(requests);
  useLayoutEffect(() => {
    if (answered.current !== requests) panel.current?.scrollIntoView({ block: "nearest" });
    answered.current = requests;
  }, [requests]);

  return (
    <section class="panel details" aria-label="Details" ref={panel}>
      {prompt === "replace" && view && <ReplacePrompt trace={trace} view={view} />}
      {prompt === "break" && view && <BreakPrompt app={app} trace={trace} view={view} />}
      {!prompt && (
        <>
          <div class="details-bar">
            <Tabs
              label="Details"
              panel="detail"
              titles={detailTitles}
              chosen={detail}
              onChoose={(name) => app.showDetail(name)}
            />
          </div>
          <div class="detail" id="detail" role="tabpanel" aria-label={detailTitles[detail]}>
            {view?.port && <Chosen app={app} trace={trace} view={view} />}
          </div>
        </>
      )}
    </section>
  );
}

function Chosen({ app, trace, view }: { app: App; trace: Trace; view: View }) {
  switch (app.layout.detail.value) {
    case "variables":
      // A reason is read from its top, so each Fail starts unscrolled.
      return (
        <Scroller class="detail-body" label="Values" startAt={view.why && view.step}>
          <Pins trace={trace} />
          {view.why && <WhyCard app={app} trace={trace} why={view.why} />}
          <Variables trace={trace} frames={view.frames} />
        </Scroller>
      );
    case "log":
      return <PortLog trace={trace} view={view} />;
    case "term":
      return <TermView trace={trace} view={view} />;
    case "spies":
      return <SpyPoints app={app} trace={trace} />;
  }
}
