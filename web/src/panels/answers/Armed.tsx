import type { Spies } from "../../state/workspace/spies.ts";
import { Button } from "../../ui/widgets/Button.tsx";

/** Says when Run may open the tracer, which would otherwise come as a surprise. */
export function Armed({ spies }: { spies: Spies }) {
  const points = spies.points.value;
  const traceMode = spies.traceMode.value;
  if (!traceMode && points.length === 0) return null;
  return (
    <p class="remark with-offer tone-info">
      <span>
        {traceMode
          ? "Trace mode is on: every query opens the tracer, until you ask “notrace”."
          : `The tracer will open at any call of ${points.join(" or ")}.`}
      </span>
      <Button look="small" onPress={() => (traceMode ? spies.leaveTraceMode() : spies.clear())}>
        {traceMode ? "Turn it off" : "Remove spy points"}
      </Button>
    </p>
  );
}
