import "./results.css";
import type { Diagnostic, Place, QueryError } from "../../../wasm/src/protocol.ts";
import type { Activity } from "../state/activity/activity.ts";
import type { App } from "../state/app.ts";
import { programFile, queryFile } from "../state/workspace/workspace.ts";
import { shortened } from "../ui/format.ts";
import { TextLink } from "../ui/widgets/TextLink.tsx";
import { Offers, pageWording } from "./Offers.tsx";

interface Props {
  error: QueryError;
  query: string;
  severity?: Diagnostic["severity"];
  /** Given these, the card leads to its place and offers its remedies. */
  app?: App;
  activity?: Activity;
}

export const severityNames = { error: "Error", warning: "Warning" };

export function whereIs({ file, line }: Place): string {
  if (file === queryFile) return "in the query";
  return file === programFile ? `on line ${line}` : `in “${file}”, line ${line}`;
}

export function ErrorCard({ error, query, severity = "error", app, activity }: Props) {
  const { message, term, place } = error;
  const origin = activity && { source: activity.source, query };
  const heading = severityNames[severity] + (place ? ` ${whereIs(place)}` : "");
  return (
    <div class={`error-card tone-${severity}`}>
      <p>
        <b>
          {app && origin && place && app.remedies.reaches(place.file, origin) ? (
            <TextLink hint="Show the place" onFollow={() => app.layout.showSource(place)}>
              {heading}
            </TextLink>
          ) : (
            heading
          )}
          :
        </b>{" "}
        {shortened(pageWording(message))}
      </p>
      {place?.file === queryFile && (
        <code>
          {query.slice(0, place.from)}
          <mark>{query.slice(place.from, place.to) || " "}</mark>
          {query.slice(place.to)}
        </code>
      )}
      {term && <code class="error-term">{shortened(term)}</code>}
      {app && origin && <Offers app={app} origin={origin} problem={{ ...error, file: place?.file }} />}
    </div>
  );
}

/** What the engine objected to while the query ran, such as a clause of a file that it consulted. */
export function QueryDiagnostics({ app, activity }: { app: App; activity: Activity }) {
  return (
    <>
      {activity.transcript.value.diagnostics.map((diagnostic, index) => (
        <ErrorCard
          key={index}
          app={app}
          activity={activity}
          query={activity.query.value}
          severity={diagnostic.severity}
          error={{ ...diagnostic, term: "", place: diagnostic }}
        />
      ))}
    </>
  );
}
