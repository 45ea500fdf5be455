import type { Client, Job } from "../client.ts";
import type { Cure, Listed, Listing, Place, Report, Subject } from "../protocol.ts";
import { drive } from "./drive.ts";
import type { Sources } from "./files.ts";
import { bareQuery, printable } from "./format.ts";

/**
 * What `why` allows a load and a query unless --timeout is given, and then the explanation, whose own bounds are counts.
 * After `hurry`, the start of a proof will do.
 */
export const whySeconds = { load: 5, query: 1.5, hurry: 3.5, explanation: 4.5 };

/** Returns a function that gives the seconds of work since. A busy machine must not change a verdict, so waiting does not count. */
export function stopwatch(): () => number {
  const began = performance.now();
  const used = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(used);
    // The processor's time includes that of the threads which compile and collect.
    return Math.min((user + system) / 1e6, (performance.now() - began) / 1e3);
  };
}

/** The most that a query may write before `why` takes it to be endless, in UTF-16 units. */
export const whyOutput = 200_000;

/** Explains the query that `job` ran. There is no report if the user interrupts. */
export async function explain(
  client: Client,
  subject: Subject,
  job: Job,
  interrupt: AbortSignal,
): Promise<Report | undefined> {
  const limits = { subject: "The explanation", answers: Infinity, stride: () => Infinity, onStop() {}, interrupt };
  const spent = stopwatch();
  const attempts = [
    { params: { subject }, until: whySeconds.hurry },
    { params: { hurry: true }, until: whySeconds.explanation },
  ];
  for (const { params, until } of attempts) {
    const asking = await client.why({ ...params, about: "outcome" }, job.id);
    let report: Report | undefined;
    const { error } = await drive(asking, limits, async ({ why }) => {
      report = why;
      if (spent() > until) await asking.stop();
    });
    if (report || interrupt.aborted) return report;
    if (error) return unexplained(subject.query, error.message);
  }
  return unexplained(subject.query, `No cause was found in ${whySeconds.explanation} seconds.`);
}

export function unexplained(query: string, message: string): Report {
  return { kind: "unknown", message, goal: bareQuery(query), lines: [], marks: [] };
}

interface ProofNode {
  goal: string;
  line: number | null;
  children: ProofNode[];
  omitted?: number;
}

/** The report as --json gives it. */
export function whyRecord({ kind, message, goal, lines, caveat, proof }: Report) {
  const cut = proof && (proof.omitted > 0 || proof.shortened) ? true : undefined;
  return { kind, message, goal, lines, caveat, proof: proof && nested(proof), proofCut: cut };
}

function nested({ goals }: Listing): ProofNode | undefined {
  const latestAt: ProofNode[] = [];
  for (const { depth, goal, clause, omitted } of goals) {
    const node = { goal, line: clause?.line ?? null, children: [], omitted };
    latestAt[depth - 1]?.children.push(node);
    latestAt[depth] = node;
  }
  return latestAt[0];
}

const headings: Record<Report["kind"], string> = {
  proof: "Proof",
  failure: "Why not",
  loop: "Why it does not stop",
  error: "Why this error",
  unknown: "No cause found",
  wrong: "A wrong answer",
  missing: "A missing answer",
  same: "No difference",
};

// How much the text shows.
const proofRows = 40;
const goalWidth = 100;
const marksShown = 12;

/** The report for people. */
export function whyLines(report: Report, sources: Sources): string[] {
  const { kind, message, caveat, proof, marks, failure, loop } = report;
  const general = failure?.general;
  const busiest = loop?.busiest.map(({ place }) => place) ?? [];
  const paragraphs = [
    [`${headings[kind]}: ${message}`, ...(caveat ? [`Note: ${caveat}`] : [])],
    loop?.cycle.length ? [`  ${loop.cycle.join(" → ")}`] : [],
    busiest.length > 0 ? ["The clauses most in use:", ...markLines(busiest, sources)] : [],
    proof ? proofLines(proof) : markLines(marks, sources),
    general ? [`The more general query ${general.query} fails too.`] : [],
    ...(loop?.cures.map(cureLines) ?? []),
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : []));
}

function cureLines({ advice, code, result }: Cure): string[] {
  const written = code ? code.split(/\r\n?|\n/).map((line) => `  ${printable(line)}`) : [];
  return [advice, ...written, ...(result ? [result] : [])];
}

function proofLines({ goals, omitted }: Listing): string[] {
  // Whole levels are shown, as many as fit, so that the top of a large proof is all there.
  const depths = goals.map(({ depth }) => depth).sort((a, b) => a - b);
  const tooDeep = Math.max(depths[proofRows] ?? Infinity, 2);
  const shown = goals.filter(({ depth }) => depth < tooDeep).slice(0, proofRows);
  const rest = goals.length - shown.length + omitted;
  const text = ({ depth, goal }: Listed) =>
    "  ".repeat(depth + 1) + (goal.length > goalWidth ? `${goal.slice(0, goalWidth)}...` : goal);
  const width = Math.min(Math.max(...shown.map((goal) => text(goal).length)), goalWidth / 2);
  return [
    ...shown.map((goal) => (goal.clause ? `${text(goal).padEnd(width)}  % ${where(goal.clause)}` : text(goal))),
    ...(rest > 0 ? [`  and ${rest} more ${rest === 1 ? "goal" : "goals"} below these`] : []),
  ];
}

function markLines(marks: Place[], sources: Sources): string[] {
  const lines = new Map<string, string>();
  for (const mark of marks.toSorted((a, b) => a.from - b.from)) {
    const span = sources.text(mark.file)?.slice(mark.from, mark.to);
    for (let line = mark.line; span && line < mark.line + span.split(/\r\n?|\n/).length; line++) {
      lines.set(where({ ...mark, line }), printable(sources.line(mark.file, line) ?? "").slice(0, goalWidth));
    }
  }
  const shown = [...lines].slice(0, marksShown);
  const width = Math.max(...shown.map(([place]) => place.length));
  return [
    ...shown.map(([place, text]) => `  ${place.padEnd(width)}  ${text}`),
    ...(lines.size > shown.length ? [`  and ${lines.size - shown.length} more lines`] : []),
  ];
}

function where({ file, line }: Place): string {
  return `${file}:${line}`;
}
