// What the panel's tabs have in common.
import type { ComponentChildren } from "preact";
import type { Place } from "../../../../wasm/src/protocol.ts";
import { ErrorCard } from "../../parts/ErrorCard.tsx";
import type { App } from "../../state/app.ts";
import type { Task } from "../../state/ranking/task.ts";
import { programFile } from "../../state/workspace/workspace.ts";
import { several } from "../../ui/format.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { TextLink } from "../../ui/widgets/TextLink.tsx";

export function Derived({ tuples }: { tuples: number }) {
  return tuples > 0 ? <p class="muted busy">About {several(tuples, "tuple")} derived so far.</p> : null;
}

/** Where a task stands, unless it has its result. The children are shown while it works. */
export function Pending<T>({ task, doing, children }: { task: Task<T>; doing: string; children?: ComponentChildren }) {
  const { phase, objection } = task.outcome.value;
  if (phase === "idle" || phase === "ready") return null;
  return (
    <div class="pending">
      <div role="status">
        {objection && <ErrorCard error={objection.reason} query={objection.text} />}
        {phase === "working" && <p class="muted busy">{doing}…</p>}
        {phase === "stopped" && (
          <p class="muted with-offer">
            Stopped.
            <Button look="small" onPress={() => task.resume()}>
              Try again
            </Button>
          </p>
        )}
      </div>
      {phase === "working" && children}
    </div>
  );
}

/** Words that point at a place in the editor, for as long as the text there is the one that was run. */
export function SourceLink({ app, place, children }: { app: App; place?: Place; children: ComponentChildren }) {
  if (place?.file !== programFile || app.stale.value) return <>{children}</>;
  return (
    <TextLink hint={`Show this on line ${place.line}`} onFollow={() => app.layout.showSource(place)}>
      {children}
    </TextLink>
  );
}

export function LineLink({ app, place }: { app: App; place?: Place }) {
  if (place?.file !== programFile) return null;
  return (
    <span class="line-link">
      <SourceLink app={app} place={place}>
        line {place.line}
      </SourceLink>
    </span>
  );
}
