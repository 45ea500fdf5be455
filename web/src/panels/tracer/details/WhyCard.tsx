import type { Reason, Why } from "../../../../../wasm/src/protocol.ts";
import type { App } from "../../../state/app.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { programFile } from "../../../state/workspace/workspace.ts";
import { counted } from "../../../ui/format.ts";
import { TextLink } from "../../../ui/widgets/TextLink.tsx";

/** At a Fail: what became of each clause. */
export function WhyCard({ app, trace, why }: { app: App; trace: Trace; why: Why }) {
  const spent = why.solutions > 0 ? "has no more solutions" : "has no solution";
  const outcome = why.spent ? spent : "failed";
  return (
    <section class={`why tone-${why.spent ? "plain" : "fail"}`} aria-label={`Why it ${outcome}`}>
      <h2>
        Why <code>{why.goal}</code> {outcome}
      </h2>
      <Omitted count={why.before} which="earlier" />
      <ol>
        {why.reasons.map((reason) => (
          <Verdict key={reason.clause} app={app} trace={trace} reason={reason} />
        ))}
      </ol>
      <Omitted count={why.after} which="later" />
    </section>
  );
}

function Omitted({ count, which }: { count: number; which: string }) {
  if (count === 0) return null;
  return (
    <p class="muted">
      {counted(count)} {which} {count === 1 ? "clause is" : "clauses are"} not listed.
    </p>
  );
}

function Verdict({ app, trace, reason }: { app: App; trace: Trace; reason: Reason }) {
  const { clause, head, place, sentence, step } = reason;
  return (
    <li>
      {clause > 0 && (
        <p class="why-clause">
          <span>
            <b>Clause {clause}</b> <code>{head}</code>
          </span>
          {place?.file === programFile && !app.stale.value && (
            <TextLink hint="Show this clause in the program" onFollow={() => app.layout.showSource(place)}>
              line {place.line}
            </TextLink>
          )}
        </p>
      )}
      <p>
        {sentence}{" "}
        {step !== undefined && trace.live.value && (
          <TextLink onFollow={() => void trace.goTo(step)}>See step {counted(step)}</TextLink>
        )}
      </p>
    </li>
  );
}
