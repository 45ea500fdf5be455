import "./answers.css";
import { EffortLine } from "../../parts/EffortLine.tsx";
import { Ending } from "../../parts/Ending.tsx";
import { Remarks } from "../../parts/Remarks.tsx";
import { TranscriptView } from "../../parts/transcript/TranscriptView.tsx";
import type { Run } from "../../state/activity/run.ts";
import type { App } from "../../state/app.ts";
import { counted } from "../../ui/format.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { Scroller } from "../../ui/widgets/Scroller.tsx";
import { Armed } from "./Armed.tsx";
import { Earlier } from "./Earlier.tsx";
import { WhyEnded } from "./WhyEnded.tsx";

export function Answers({ app, run }: { app: App; run: Run }) {
  const transcript = run.transcript.value;
  const phase = run.phase.value;
  const tabular = app.layout.tabular.value;
  const more = (count: number) => ({ disabled: phase !== "waiting", onPress: () => void run.more(count) });
  // Read here so that this component, and with it the scroller, is redrawn when the ending changes.
  const error = run.error.value;
  const effort = run.effort.value;
  void run.input.wanted;
  return (
    <div class="panel results">
      <div class="panel-bar">
        <h2 class="caption">Answers</h2>
        {transcript.answers > 0 && <span class="muted">{counted(transcript.answers)} found</span>}
        <div class="paging push">
          <Button
            look="small quiet"
            icon="table"
            hint="Show the answers as a table"
            pressed={tabular}
            onPress={() => app.layout.showTable(!tabular)}
          >
            Table
          </Button>
          <Button look="small primary" {...more(1)}>
            Next
          </Button>
          <Button look="small" {...more(10)}>
            10 more
          </Button>
          <Button look="small" {...more(Number.POSITIVE_INFINITY)}>
            All
          </Button>
        </div>
      </div>
      <Earlier app={app} />
      <Remarks app={app} activity={run} />
      <Armed spies={app.workspace.spies} />
      <Scroller class="panel-body" label="Answers" followEnd>
        {run.query.value && <code class="asked">?- {run.query.value}</code>}
        <TranscriptView
          transcript={transcript}
          announce={phase !== "working" || transcript.answers < 10}
          tabular={tabular}
          onDraw={(binding) => app.layout.draw(binding)}
          boards={app.layout}
          onWhy={(number, answer) => app.why.openAnswer(run.asked, number, answer)}
        />
        <Ending app={app} activity={run} offer={<WhyEnded app={app} run={run} />}>
          {phase === "waiting" && "There may be more. Press Next to look."}
          {phase === "done" && !error && transcript.answers > 0 && "no more answers"}
          {phase === "done" && !error && transcript.answers === 0 && (
            <>
              <code class="verdict tone-fail">false</code> Prolog found no way to prove this.
            </>
          )}
        </Ending>
        {effort && phase !== "working" && <EffortLine effort={effort} />}
      </Scroller>
    </div>
  );
}
