import type { Line } from "../../../../../wasm/src/protocol.ts";
import type { Filter } from "../../../state/trace/log.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { portLabels } from "../ports.ts";

/** More would not be read, and could exhaust the clipboard. */
const mostCopied = 100_000;
const batchLines = 2000;

/** The filtered log as a Prolog debugger prints it, with how many lines that is and how many there are. */
export async function logAsText(trace: Trace, filter: Filter): Promise<{ text: string; count: number; total: number }> {
  const lines: string[] = [];
  let total = 1;
  while (lines.length < Math.min(total, mostCopied)) {
    const batch = await trace.readLines({ ...filter, step: 1, from: lines.length, count: batchLines });
    total = batch?.total ?? lines.length;
    lines.push(...(batch?.lines.map(asText) ?? []));
  }
  return { text: lines.join(""), count: lines.length, total };
}

function asText({ nondet, id, depth, port, goal, breach }: Line): string {
  const remark = breach ? `  % ${breach}` : "";
  return `${nondet ? "?" : " "} ${String(id).padStart(6)} ${String(depth).padStart(6)} ${portLabels[port]}: ${goal}${remark}\n`;
}
