import { effect } from "@preact/signals";
import type { View } from "../../../../wasm/src/protocol.ts";
import type { Trace } from "./trace.ts";

export interface Range {
  from: number;
  to: number;
}

/** Why a tour ended: it reached its last step or the trace's, it was cancelled, or the query wants a line typed. */
export type Ending = "done" | "short" | "cancelled" | "input";

/** Shows each step of `range` to `visit`, and then puts the trace back as it was. A query that waits for input cannot go back. */
export async function tour(
  trace: Trace,
  range: Range,
  cancelled: AbortSignal,
  visit: (view: View) => Promise<void>,
): Promise<Ending> {
  const [start, opened] = [trace.view.value?.step ?? 1, trace.opened];
  const giveUp = () => trace.giveUp();
  cancelled.addEventListener("abort", giveUp);
  const ending = await walk(trace, range, cancelled, visit);
  cancelled.removeEventListener("abort", giveUp);
  if (ending === "input") return ending;
  await trace.goTo(start);
  await trace.lookAt(opened);
  return ending;
}

async function walk(trace: Trace, range: Range, cancelled: AbortSignal, visit: (view: View) => Promise<void>) {
  for (let step = range.from; step <= range.to; step++) {
    await goUnlessAsked(trace, step);
    const view = trace.view.value;
    if (trace.input.wanted) return "input";
    if (cancelled.aborted || !trace.live.value) return "cancelled";
    if (view?.step !== step) return "short";
    await visit(view);
    if (cancelled.aborted) return "cancelled";
  }
  return "done";
}

/** A move that meets a read does not arrive until a line is typed, so this settles at the read. */
async function goUnlessAsked(trace: Trace, step: number): Promise<void> {
  let unwatch = () => {};
  await new Promise<void>((resolve) => {
    unwatch = effect(() => {
      if (trace.input.wanted) resolve();
    });
    void trace.goTo(step).then(resolve);
  });
  unwatch();
}
