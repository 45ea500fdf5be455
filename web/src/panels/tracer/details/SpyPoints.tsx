import { useId } from "preact/hooks";
import type { App } from "../../../state/app.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { Button } from "../../../ui/widgets/Button.tsx";
import { Entry } from "../../../ui/widgets/Entry.tsx";

/** The places at which Leap and Zip stop. */
export function SpyPoints({ app, trace }: { app: App; trace: Trace }) {
  const { spies } = app.workspace;
  const lines = app.breakpoints.lines.value;
  return (
    <div class="detail-body">
      <div>
        <h2 class="detail-title">Spy points</h2>
        <p class="muted">Leap stops at every port of these predicates, and Run opens the tracer at them.</p>
        <ul>
          {spies.points.value.map((point) => (
            <Removable key={point} text={point} onRemove={() => void spies.set(point, false)} />
          ))}
        </ul>
      </div>
      {trace.live.value && (
        <Entry
          clears
          label="Predicate to spy on"
          placeholder="name/arity"
          action="Add"
          ifEmpty="Type a predicate first, as in append/3."
          onEnter={(text) => spies.set(text, true)}
        />
      )}
      <div>
        <h2 class="detail-title">Breakpoints</h2>
        <p class="muted">Click a line number in the program, and Leap stops at the heads and goals on that line.</p>
        <ul>
          {lines.map((line) => (
            <Removable key={line} text={`line ${line}`} onRemove={() => app.breakpoints.toggle(line)} />
          ))}
        </ul>
      </div>
    </div>
  );
}

function Removable({ text, onRemove }: { text: string; onRemove: () => void }) {
  const id = useId();
  return (
    <li class="value-row">
      <code id={id}>{text}</code>
      <Button look="quiet pin" icon="close" label="Remove" describedBy={id} onPress={onRemove} />
    </li>
  );
}
