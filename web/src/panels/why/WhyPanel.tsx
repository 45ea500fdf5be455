import "../../parts/results.css";
import "./why.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { App } from "../../state/app.ts";
import type { Inquiry, Question } from "../../state/why/inquiry.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { Findings } from "./Findings.tsx";

const titles: Record<Question["about"], string> = {
  outcome: "Why",
  answer: "Why this answer",
  failure: "Why not",
  error: "Why this error",
  loop: "Why it does not stop",
};

/** The frame of every explanation. It stands in place of the answers, whose query stays open behind it. */
export function WhyPanel({ app, inquiry }: { app: App; inquiry: Inquiry }) {
  const panel = useRef<HTMLElement>(null);
  // The button that opened the panel has gone with the answers.
  useLayoutEffect(() => panel.current?.focus({ preventScroll: true }), [inquiry]);
  // Running out of memory is asked about as an error.
  const about = inquiry.opening.value?.kind === "loop" ? "loop" : inquiry.first.about;
  function close() {
    const pane = panel.current?.parentElement;
    app.layout.closeTool();
    requestAnimationFrame(() => pane?.querySelector<HTMLElement>(".panel-body")?.focus({ preventScroll: true }));
  }
  return (
    <section
      class="panel results why-panel"
      aria-label="Why"
      ref={panel}
      tabIndex={-1}
      onKeyDown={(event) => event.key === "Escape" && !event.defaultPrevented && close()}
    >
      <div class="panel-bar">
        <h2 class="caption">{titles[about]}</h2>
        <code class="why-asked" title={inquiry.asked.query}>
          ?- {inquiry.asked.query}
        </code>
        <Button look="small quiet" icon="close" label="Close" hint="Back to the answers (Esc)" onPress={close} />
      </div>
      {inquiry.stale.value && (
        <p class="remark tone-warning">You have edited the program since. This explains the earlier text.</p>
      )}
      <div class="why-body" aria-busy={inquiry.phase.value === "working"}>
        <Findings app={app} inquiry={inquiry} />
        <Standing inquiry={inquiry} />
      </div>
    </section>
  );
}

function Standing({ inquiry }: { inquiry: Inquiry }) {
  const phase = inquiry.phase.value;
  return (
    <div class="why-standing" role="status">
      {phase === "working" && <p class="muted busy">Working it out…</p>}
      {(phase === "stopped" || phase === "broken") && (
        <p class="muted">
          {phase === "stopped" ? "Stopped." : inquiry.problem.value}{" "}
          <Button look="small" onPress={() => inquiry.retry()}>
            Try again
          </Button>
        </p>
      )}
    </div>
  );
}
