import "./answers.css";
import type { ComponentChildren } from "preact";
import type { QueryError } from "../../../wasm/src/protocol.ts";
import type { Activity } from "../state/activity.ts";
import type { App } from "../state/app.ts";
import { programFile } from "../state/workspace.ts";
import { shortened } from "./TranscriptView.tsx";

interface Props {
  app: App;
  activity: Activity;
  /** What to say when the query is waiting or done, which depends on the kind of query. */
  children?: ComponentChildren;
}

/** The last line of any results: where things stand. */
export function Ending({ app, activity, children }: Props) {
  const phase = activity.phase.value;
  const error = activity.error.value;
  const query = activity.query.value;
  const busy = phase === "loading" || phase === "working";
  return (
    <div class="ending" role="status">
      {error && <ErrorCard error={error} query={query} />}
      <p class={busy ? "muted busy" : "muted"}>
        {phase === "loading" && (app.workspace.started.value ? "Loading the program…" : "Fetching the engine…")}
        {phase === "working" && "Searching…"}
        {phase === "stopped" && (query === "" ? "Stopped before the program had loaded." : "Stopped.")}
        {phase === "broken" && "The engine could not finish this."}
        {phase === "done" && query === "" ? "The program is loaded. Type a query above to ask it something." : children}
      </p>
    </div>
  );
}

export function ErrorCard({ error: { message, term, place }, query }: { error: QueryError; query: string }) {
  return (
    <div class="error-card tone-error">
      <p>
        <b>Error{place?.file === programFile && ` on line ${place.line}`}:</b> {shortened(message)}
      </p>
      {place?.file === "query" && (
        <code>
          {query.slice(0, place.from)}
          <mark>{query.slice(place.from, place.to) || " "}</mark>
          {query.slice(place.to)}
        </code>
      )}
      {term && <code class="error-term">{shortened(term)}</code>}
    </div>
  );
}
