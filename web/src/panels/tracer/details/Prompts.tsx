import type { View } from "../../../../../wasm/src/protocol.ts";
import { Ending } from "../../../parts/Ending.tsx";
import { TranscriptView } from "../../../parts/transcript/TranscriptView.tsx";
import type { Run } from "../../../state/activity/run.ts";
import type { App } from "../../../state/app.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { counted } from "../../../ui/format.ts";
import { Button } from "../../../ui/widgets/Button.tsx";
import { Entry } from "../../../ui/widgets/Entry.tsx";
import { Scroller } from "../../../ui/widgets/Scroller.tsx";

/** A goal shown with parts left out is no start for the user's term, since its dots would be read as an atom. */
const abridged = /\.\.\.|…/;

function Heading({ title, trace }: { title: string; trace: Trace }) {
  return (
    <div class="details-bar prompt-bar">
      <h2 class="caption">{title}</h2>
      <Button
        look="small quiet push"
        icon="close"
        label="Close"
        hint="Close (Esc)"
        onPress={() => trace.aside.close()}
      />
    </div>
  );
}

/** The debugger's "u". */
export function ReplacePrompt({ trace, view }: { trace: Trace; view: View }) {
  async function replace(text: string) {
    const refusal = await trace.replace(text);
    if (!refusal) trace.aside.close();
    return refusal;
  }

  return (
    <>
      <Heading title="Unify with a term" trace={trace} />
      <div class="detail-body">
        {view.port?.port === "call" ? (
          <>
            <p>
              Prolog will not run <code>{view.port.goal}</code>, but unify it with the term that you type.
            </p>
            <Entry
              key={view.port.id}
              eager
              label="Term"
              placeholder="The goal, as it should exit"
              action="Unify"
              ifEmpty="Type a term first."
              initial={abridged.test(view.port.goal) ? "" : view.port.goal}
              onEnter={replace}
              onEscape={() => trace.aside.close()}
            />
            {view.step < view.steps && <p class="muted">The steps already recorded after this one will be replaced.</p>}
          </>
        ) : (
          <p>A goal can be replaced only at its Call port. Press Retry to go back to this box's Call.</p>
        )}
      </div>
    </>
  );
}

/** The debugger's "b". */
export function BreakPrompt({ app, trace, view }: { app: App; trace: Trace; view: View }) {
  const run = trace.aside.run.value;
  return (
    <>
      <Heading title="Break" trace={trace} />
      <div class="prompt-top">
        <p>The trace waits while you ask something else.</p>
        {view.step < view.steps && (
          <p class="muted">Asserted clauses are as they were at step {counted(view.steps)}, the furthest reached.</p>
        )}
        <Entry
          eager
          label="Nested goal"
          placeholder="Type a goal"
          action="Ask"
          ifEmpty="Type a goal first."
          onEnter={(text) => void trace.aside.ask(text)}
          onEscape={() => trace.aside.close()}
        />
      </div>
      {run && <NestedResults app={app} run={run} />}
    </>
  );
}

function NestedResults({ app, run }: { app: App; run: Run }) {
  const phase = run.phase.value;
  const transcript = run.transcript.value;
  const failed = run.error.value !== undefined;
  return (
    <Scroller class="detail-body" label="Nested results" followEnd>
      <TranscriptView transcript={transcript} announce={phase !== "working"} />
      <Ending app={app} activity={run}>
        {phase === "done" && !failed && (transcript.answers > 0 ? "no more answers" : "false: there are no answers")}
      </Ending>
      {run.live.value && (
        <Button look="small" disabled={phase !== "waiting"} onPress={() => void run.more(1)}>
          Look for another
        </Button>
      )}
    </Scroller>
  );
}
