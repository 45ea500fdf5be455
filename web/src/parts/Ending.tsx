import "./results.css";
import type { ComponentChildren } from "preact";
import type { Activity } from "../state/activity/activity.ts";
import type { App } from "../state/app.ts";
import { ErrorCard, QueryDiagnostics } from "./ErrorCard.tsx";
import { InputLine } from "./InputLine.tsx";

interface Props {
  app: App;
  activity: Activity;
  /** What to say when the query is waiting or done, which depends on the kind of query. */
  children?: ComponentChildren;
  /** Stands beside the status, and is not read out with it. */
  offer?: ComponentChildren;
}

/** The last line of any results: where things stand. */
export function Ending({ app, activity, children, offer }: Props) {
  const phase = activity.phase.value;
  const error = activity.error.value;
  const query = activity.query.value;
  const reading = activity.input.wanted;
  const busy = phase === "loading" || phase === "working";
  return (
    <>
      <InputLine input={activity.input} />
      <div class="ending-row">
        <div class="ending" role="status">
          <QueryDiagnostics app={app} activity={activity} />
          {error && <ErrorCard app={app} activity={activity} error={error} query={query} />}
          {reading ? (
            <p class="muted">Waiting for input. A term needs its full stop.</p>
          ) : (
            <p class={busy ? "muted busy" : "muted"}>
              {phase === "loading" && (app.workspace.started.value ? "Loading the program…" : "Fetching the engine…")}
              {phase === "working" && "Searching…"}
              {phase === "stopped" && (query === "" ? "Stopped before the program had loaded." : "Stopped.")}
              {phase === "broken" && "The engine could not finish this."}
              {phase === "done" && query === ""
                ? "The program is loaded. Type a query above to ask it something."
                : children}
            </p>
          )}
        </div>
        {offer}
      </div>
    </>
  );
}
