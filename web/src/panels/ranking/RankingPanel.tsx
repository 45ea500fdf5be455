import "./ranking.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { EffortLine } from "../../parts/EffortLine.tsx";
import { Ending } from "../../parts/Ending.tsx";
import { Remarks } from "../../parts/Remarks.tsx";
import type { App } from "../../state/app.ts";
import { tabTitles } from "../../state/layout/layout.ts";
import type { Findings } from "../../state/ranking/findings.ts";
import type { Ranking } from "../../state/ranking/ranking.ts";
import type { Tab } from "../../storage/links/bookmark.ts";
import { Tabs } from "../../ui/widgets/Tabs.tsx";
import { EngineView } from "./EngineView.tsx";
import { Herbrand } from "./Herbrand.tsx";
import { Derived, Pending } from "./parts.tsx";
import { Rounds } from "./Rounds.tsx";
import { Tuples } from "./Tuples.tsx";
import { WhyView } from "./WhyView.tsx";

export function RankingPanel({ app, ranking }: { app: App; ranking: Ranking }) {
  const findings = ranking.findings.value;
  return (
    <section class="panel results ranked" aria-label="Answers">
      {findings ? (
        <Answered app={app} ranking={ranking} findings={findings} />
      ) : (
        <Unanswered app={app} ranking={ranking} />
      )}
    </section>
  );
}

function Unanswered({ app, ranking }: { app: App; ranking: Ranking }) {
  return (
    <>
      <Remarks app={app} activity={ranking} />
      <div class="panel-body">
        {ranking.query.value && <code class="asked">?- {ranking.query.value}</code>}
        <Ending app={app} activity={ranking} />
        {!ranking.error.value && <Derived tuples={ranking.tuples.value} />}
      </div>
    </>
  );
}

function Answered({ app, ranking, findings }: { app: App; ranking: Ranking; findings: Findings }) {
  const tab = app.layout.tab.value;
  const outline = findings.outline.outcome.value.value;
  const panel = useRef<HTMLDivElement>(null);
  const led = useRef(false);

  /** For a control that vanishes with its tab: the focus goes along to the next. */
  function leadTo(next: Tab) {
    led.current = true;
    app.layout.showTab(next);
  }

  useLayoutEffect(() => {
    if (led.current) panel.current?.querySelector<HTMLElement>("[data-landing]")?.focus({ preventScroll: true });
    led.current = false;
  }, [tab]);

  return (
    <>
      <div class="ranked-bar">
        <Tabs
          label="View"
          panel="ranked-tab"
          titles={tabTitles}
          chosen={tab}
          onChoose={(name) => app.layout.showTab(name)}
        />
      </div>
      <Remarks app={app} activity={ranking} />
      <div ref={panel} class="ranked-tab" id="ranked-tab" role="tabpanel" aria-label={tabTitles[tab]}>
        {tab === "answers" && <Tuples findings={findings} onWhy={() => leadTo("why")} />}
        {tab === "answers" && <EffortLine effort={{ microseconds: ranking.microseconds }} />}
        {tab === "why" && <WhyView app={app} why={findings.why} onBack={() => leadTo("answers")} />}
        {tab === "evaluation" && <Rounds app={app} findings={findings} />}
        {(tab === "herbrand" || tab === "engine") && <Pending task={findings.outline} doing="Reading the rules" />}
        {tab === "herbrand" && outline && (
          <Herbrand
            outline={outline}
            onAsk={(atom) => {
              findings.why.askText(atom);
              leadTo("why");
            }}
          />
        )}
        {tab === "engine" && outline && <EngineView app={app} outline={outline} />}
      </div>
    </>
  );
}
