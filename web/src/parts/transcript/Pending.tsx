import "./pending.css";
import { useState } from "preact/hooks";
import type { Goal } from "../../../../wasm/src/protocol.ts";
import { counted, shortened } from "../../ui/format.ts";
import { Button } from "../../ui/widgets/Button.tsx";

const atFirst = 8;
const atOnce = 200;

/** The constraints and waiting goals that an answer depends on. A table says what they are in its heading. */
export function Pending({ goals, bare }: { goals: readonly Goal[]; bare?: boolean }) {
  const [most, setMost] = useState(atFirst);
  const hidden = goals.length - most;
  return (
    <div class="pending-goals">
      {!bare && (
        <span class="muted" title="A pending goal cannot be decided until its variables have values.">
          {goals.length === 1 ? "if this pending goal holds:" : "if these pending goals hold:"}
        </span>
      )}{" "}
      {goals.slice(0, most).map(({ display }, at) => (
        <code key={at}>{shortened(display)}</code>
      ))}
      {goals.length > atFirst && (
        <Button look="small quiet" onPress={() => setMost(hidden > 0 ? most + atOnce : atFirst)}>
          {hidden > 0 ? `and ${counted(hidden)} more` : "Show fewer"}
        </Button>
      )}
    </div>
  );
}
