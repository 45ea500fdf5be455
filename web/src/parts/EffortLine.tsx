import type { Effort } from "../state/activity/run.ts";
import { counted } from "../ui/format.ts";

/** What a query has cost so far. It stands outside the status, so that it is not read out at every answer. */
export function EffortLine({ effort: { microseconds, inferences } }: { effort: Effort }) {
  return (
    <p class="query-effort" title="The engine’s own time, without any waiting for you">
      {duration(microseconds / 1000)}
      {inferences !== undefined && `, ${counted(inferences)} ${inferences === 1 ? "inference" : "inferences"}`}
    </p>
  );
}

// Some browsers round their clocks to a millisecond.
function duration(ms: number): string {
  if (ms < 1) return "under 1 ms";
  return ms < 999.5 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)} s`;
}
