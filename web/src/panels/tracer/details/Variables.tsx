import { useId } from "preact/hooks";
import type { Frame, Variable } from "../../../../../wasm/src/protocol.ts";
import type { Named } from "../../../state/trace/inspector.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { Button } from "../../../ui/widgets/Button.tsx";

/** The variables of the current clause, then of the clauses that called it, then of the query. */
export function Variables({ trace, frames }: { trace: Trace; frames: readonly Frame[] }) {
  return (
    <>
      {frames.map(({ title, box, variables }) => (
        <div key={box} class="frame">
          <h2 class="detail-title">
            In {title} {box > 0 && <span>box #{box}</span>}
          </h2>
          {variables.length === 0 && <p class="muted">no variables</p>}
          <ul>
            {variables.map((variable) => (
              <Row key={variable.name} trace={trace} variable={variable} where={box > 0 ? `#${box}` : title} />
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}

function Row({ trace, variable, where }: { trace: Trace; variable: Variable; where: string }) {
  const { name, value, bound, domain, changed, ref } = variable;
  const id = useId();
  return (
    <li class={changed ? "value-row changed" : "value-row"} title={changed ? "Changed at this step" : undefined}>
      <code id={id} class="binding">
        <var>{name}</var>
        {value !== name && ` = ${value}`}
        {domain}
        {!bound && !domain && <i class="muted"> unbound</i>}
      </code>
      <PinButton trace={trace} term={{ ref, label: `${name} in ${where}` }} describedBy={id} />
    </li>
  );
}

export function Pins({ trace }: { trace: Trace }) {
  const pins = trace.inspector.pins.value;
  const id = useId();
  if (pins.length === 0) return null;
  return (
    <div class="pins">
      <h2 class="detail-title">Pinned</h2>
      <ul>
        {pins.map(({ ref, label, text }) => (
          <li key={ref} class="value-row">
            <p>
              <span class="muted" id={`${id}${ref}`}>
                {label}:
              </span>{" "}
              <code>{text}</code>
            </p>
            <PinButton trace={trace} term={{ ref, label }} describedBy={`${id}${ref}`} />
          </li>
        ))}
      </ul>
    </div>
  );
}

export function PinButton({ trace, term, describedBy }: { trace: Trace; term: Named; describedBy: string }) {
  const pinned = trace.inspector.pins.value.some(({ ref }) => ref === term.ref);
  if (!trace.live.value) return null;
  return (
    <Button
      look="quiet pin"
      icon="pin"
      label="Pin"
      hint={pinned ? "Unpin" : "Pin this, and watch it change from any step"}
      pressed={pinned}
      describedBy={describedBy}
      onPress={() => trace.inspector.togglePin(term)}
    />
  );
}
