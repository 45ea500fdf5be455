import "./earlier.css";
import { useState } from "preact/hooks";
import { pageWording } from "../../parts/Offers.tsx";
import { WhyButton } from "../../parts/WhyButton.tsx";
import type { Run } from "../../state/activity/run.ts";
import type { Entry } from "../../state/activity/transcript.ts";
import type { App } from "../../state/app.ts";
import { sameSource } from "../../state/draft/draft.ts";
import { counted, shortened } from "../../ui/format.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { Scroller } from "../../ui/widgets/Scroller.tsx";
import { TextLink } from "../../ui/widgets/TextLink.tsx";
import { WhyEnded } from "./WhyEnded.tsx";

/** How many answers and pieces of output a query shows until it is unfolded. */
const entriesShown = 4;

/** The queries before the current one, oldest first. */
export function Earlier({ app }: { app: App }) {
  const runs = app.earlier.runs.value;
  if (runs.length === 0) return null;
  return (
    <div class="earlier">
      <Scroller key={runs.at(-1)} class="earlier-list" label="Earlier queries" followEnd>
        {runs.map((run) => (
          <Exchange key={run} app={app} run={run} />
        ))}
      </Scroller>
      <Button look="small quiet" hint="Forget the earlier queries" onPress={() => app.earlier.clear()}>
        Clear
      </Button>
    </div>
  );
}

function Exchange({ app, run }: { app: App; run: Run }) {
  const [unfolded, setUnfolded] = useState(false);
  const { entries, droppedAnswers } = run.transcript.value;
  const shown = unfolded ? entries : entries.slice(0, entriesShown);
  return (
    <div class="exchange">
      <p>
        <code>?- {shortened(run.query.value)}</code>{" "}
        {!sameSource(run.source, app.draft.source.value) && <span class="exchange-edited">program changed since</span>}
      </p>
      <ul>
        {droppedAnswers > 0 && <li>{counted(droppedAnswers)} answers not kept</li>}
        {shown.map((entry) => (
          <EntryItem key={entry.key} app={app} run={run} entry={entry} />
        ))}
        {shown.length < entries.length && (
          <li>
            <TextLink onFollow={() => setUnfolded(true)}>and {counted(entries.length - shown.length)} more</TextLink>
          </li>
        )}
        <EndItem app={app} run={run} />
      </ul>
    </div>
  );
}

function EntryItem({ app, run, entry }: { app: App; run: Run; entry: Entry }) {
  if (entry.kind !== "answer") {
    return (
      <li class="exchange-output">
        <pre>{shortened(entry.text.trimEnd())}</pre>
      </li>
    );
  }
  const { number, answer } = entry;
  const bindings = answer.bindings.map(({ name, display }) => `${name} = ${display}`);
  const pending = answer.residual?.map(({ display }) => display) ?? [];
  return (
    <li>
      <code>{shortened([...bindings, ...pending].join(", ") || "true")}</code>
      <WhyButton hint={`Why answer ${number}?`} onPress={() => app.why.openAnswer(run.asked, number, answer)} />
    </li>
  );
}

function EndItem({ app, run }: { app: App; run: Run }) {
  const about = run.puzzle.value;
  if (!about) return null;
  return (
    <li>
      {about === "failure" && <code>false</code>}
      {about === "error" && <span>{shortened(pageWording(run.error.value?.message ?? ""))}</span>}
      {about === "loop" && <span>stopped</span>}
      <WhyEnded app={app} run={run} />
    </li>
  );
}
