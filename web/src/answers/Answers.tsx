import { Button } from "../shell/Button.tsx";
import { Remarks } from "../shell/Remarks.tsx";
import { Scroller } from "../shell/Scroller.tsx";
import type { App } from "../state/app.ts";
import type { Run } from "../state/run.ts";
import { Armed } from "./Armed.tsx";
import { EffortLine } from "./EffortLine.tsx";
import { Ending } from "./Ending.tsx";
import { counted, TranscriptView } from "./TranscriptView.tsx";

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
        />
        <Ending app={app} activity={run}>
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
