import { Run } from "../activity/run.ts";
import type { Tool } from "../layout/layout.ts";
import { Ranking } from "../ranking/ranking.ts";
import type { Trace } from "../trace/trace.ts";

/** Every kind of activity. */
export type AnyActivity = Run | Ranking | Trace;

/** The panel that stands under the query, with what it shows. */
export type Front =
  | { kind: "welcome" }
  | { kind: "answers"; activity: Run }
  | { kind: "ranking"; activity: Ranking }
  | { kind: "tracer"; activity: Trace }
  | Tool;

/** The panel that shows an activity. */
export function panelOf(activity: AnyActivity | undefined): Front {
  if (!activity) return { kind: "welcome" };
  if (activity instanceof Run) return { kind: "answers", activity };
  if (activity instanceof Ranking) return { kind: "ranking", activity };
  return { kind: "tracer", activity };
}
