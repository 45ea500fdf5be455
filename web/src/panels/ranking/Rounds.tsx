import "./rounds.css";
import { useLayoutEffect } from "preact/hooks";
import type { Event, History } from "../../../../wasm/src/protocol.ts";
import type { App } from "../../state/app.ts";
import type { Findings } from "../../state/ranking/findings.ts";
import { counted, several, shortened } from "../../ui/format.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { Scroller } from "../../ui/widgets/Scroller.tsx";
import { TruthBadge } from "../../ui/widgets/truth.tsx";
import { LineLink, Pending } from "./parts.tsx";

/** The two evaluators side by side, a round at a time. */
export function Rounds({ app, findings }: { app: App; findings: Findings }) {
  useLayoutEffect(() => findings.needHistories(), [findings]);
  const { naive, semiNaive } = findings.histories.outcome.value.value ?? {};
  if (!naive || !semiNaive) return <Pending task={findings.histories} doing="Evaluating again, both ways" />;
  const last = Math.max(1, ...[naive, semiNaive].map(({ events }) => events.filter(isRound).length));
  const round = findings.round.value;
  const most = Math.max(1, naive.derivations, semiNaive.derivations);
  return (
    <>
      <div class="ranked-tools">
        <Button
          look="small"
          icon="left"
          label="Previous round"
          disabled={round <= 1}
          onPress={() => findings.showRound(round - 1)}
        />
        <Button
          look="small primary"
          icon="right"
          disabled={round >= last}
          onPress={() => findings.showRound(round + 1)}
        >
          Next round
        </Button>
        <Button look="small" disabled={round >= last} onPress={() => findings.showRound(last)}>
          All rounds
        </Button>
        <input
          class="round-slider"
          type="range"
          aria-label="Round"
          min={1}
          max={last}
          value={round}
          onInput={(event) => findings.showRound(event.currentTarget.valueAsNumber)}
        />
        <span class="muted" role="status">
          round {round} of {last}
        </span>
      </div>
      <p class="muted rounds-intro">
        A <b>round</b> applies the rules once. A <b>derivation</b> is one way of satisfying a rule’s body.
      </p>
      <div class="evaluators">
        <Evaluator app={app} name="Naive" history={naive} round={round} most={most}>
          Derives everything again in every round.
        </Evaluator>
        <Evaluator app={app} name="Semi-naive" history={semiNaive} round={round} most={most}>
          Goes on only from what has just changed.
        </Evaluator>
      </div>
    </>
  );
}

const isRound = ({ kind }: Event) => kind === "round";

/** The events to the end of a round, with whatever settles after it but not the heading of the next. */
function upTo(events: readonly Event[], round: number): readonly Event[] {
  const next = events.filter(isRound)[round];
  if (!next) return events;
  let end = events.indexOf(next);
  while (events[end - 1]?.kind === "begin") end--;
  return events.slice(0, end);
}

interface EvaluatorProps {
  app: App;
  name: string;
  history: History;
  round: number;
  /** The derivations that fill the bar. */
  most: number;
  children: string;
}

function Evaluator({ app, name, history, round, most, children }: EvaluatorProps) {
  const { derivations, rounds, moreEvents, unfinished } = history;
  const events = upTo(history.events, round);
  const soFar = events.reduce((sum, event) => sum + event.derivations, 0);
  const ended = events.length === history.events.length;
  return (
    <div class="evaluator">
      <header>
        <h2>{name}</h2>
        <p class="muted">{children}</p>
        <div class="effort" style={{ width: `${(100 * derivations) / most}%` }}>
          <div style={{ width: `${(100 * soFar) / Math.max(1, derivations)}%` }} />
        </div>
        <p>
          <b>{counted(soFar)}</b>{" "}
          {unfinished ? "derivations, and unfinished" : `of ${several(derivations, "derivation")}`}
        </p>
      </header>
      <Scroller class="events" label={`${name} rounds`} followEnd>
        <ol>
          {events.map((event, index) => (
            <Happening
              key={index}
              app={app}
              event={event}
              cut={Boolean(unfinished) && event === history.events.at(-1)}
            />
          ))}
        </ol>
        {ended && (
          <p class="events-end">
            {moreEvents > 0 && "The later rounds are not listed. "}
            {unfinished && `Given up after ${several(rounds, "round")}: ${unfinished}.`}
            {!unfinished && (rounds > 0 ? `Finished in ${several(rounds, "round")}.` : "There is no rule to apply.")}
          </p>
        )}
      </Scroller>
    </div>
  );
}

/** `cut` says that the evaluation was given up during the event. */
function Happening({ app, event, cut }: { app: App; event: Event; cut: boolean }) {
  const { kind, title, derivations, changes, moreChanges } = event;
  return (
    <li class={`event event-${kind}`}>
      <h3>
        {title} {kind === "round" && <span>{several(derivations, "derivation")}</span>}
        {kind === "settle" && changes.length > 0 && <span>now final</span>}
      </h3>
      <ul>
        {changes.map(({ tuple, before, truth, place }, index) => (
          <li key={index}>
            <TruthBadge truth={truth} />
            <span class="change">
              <code>{shortened(tuple)}</code>{" "}
              {kind === "round" && <span class="muted">{before ? `was ${before}` : "new"}</span>}
            </span>
            <LineLink app={app} place={place} />
          </li>
        ))}
      </ul>
      {moreChanges > 0 && <p class="muted">and {counted(moreChanges)} more</p>}
      {kind === "round" && changes.length === 0 && !cut && <p class="muted">Nothing changes.</p>}
      {kind === "settle" && changes.length === 0 && <p class="muted">No derived tuple has this order.</p>}
    </li>
  );
}
