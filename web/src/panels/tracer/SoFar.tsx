import "./sofar.css";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { View } from "../../../../wasm/src/protocol.ts";
import { ErrorCard, QueryDiagnostics } from "../../parts/ErrorCard.tsx";
import { AnswerLine } from "../../parts/transcript/TranscriptView.tsx";
import { keptOutput } from "../../state/activity/transcript.ts";
import type { App } from "../../state/app.ts";
import type { Trace } from "../../state/trace/trace.ts";
import { counted } from "../../ui/format.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { Scroller } from "../../ui/widgets/Scroller.tsx";

/** What the query has given up to this step, on one line that can be opened. Trouble opens it. */
export function SoFar({ app, trace, view }: { app: App; trace: Trace; view: View }) {
  const over = view.ended && !view.full && view.step === view.steps;
  const error = trace.error.value ?? (over ? view.error : undefined);
  const hidden = view.answersBefore;
  // What came while the program loaded, or before the query opened the tracer.
  const earlier = trace.transcript.value;
  const loading = earlier.entries.map((entry) => (entry.kind === "output" ? entry.text : "")).join("");
  const output = loading + view.output;
  // The engine marks its own cut with dots.
  const cut = output.length > keptOutput || earlier.droppedOutput || view.output.startsWith("…");
  const typed = earlier.entries.flatMap((entry) => (entry.kind === "input" ? [entry.text] : [])).join("\n");

  const strip = useRef<HTMLDivElement>(null);
  const troubled = error !== undefined || earlier.diagnostics.length > 0;
  const [chosen, choose] = useState<{ open: boolean; troubled: boolean }>();
  const open = chosen?.troubled === troubled ? chosen.open : troubled;
  useLayoutEffect(() => {
    for (const part of strip.current?.children ?? []) part.scrollLeft = open ? 0 : part.scrollWidth;
  }, [open, over, hidden + view.answers.length, output, typed]);

  return (
    <div class="so-far-place">
      <div class={open ? "so-far open" : "so-far"} ref={strip}>
        <Scroller class="so-far-part" label="Answers so far" followEnd>
          <div class="so-far-answers">
            <h2 class="caption">Answers</h2>
            {earlier.answers > 0 && <p class="muted">{counted(earlier.answers)} before the tracer opened</p>}
            {hidden > 0 && <p class="muted">{counted(hidden)} earlier</p>}
            {view.answers.map((answer, index) => (
              <AnswerLine
                key={hidden + index}
                number={hidden + index + 1}
                answer={answer}
                onDraw={(binding) => app.layout.draw(binding)}
              />
            ))}
            {!over && view.answers.length + earlier.answers === 0 && <p class="muted">none yet</p>}
            {over && !error && (
              <p class="muted">
                {view.answers.length + earlier.answers > 0 ? "no more answers" : "false: there are none"}
              </p>
            )}
          </div>
          <QueryDiagnostics app={app} activity={trace} />
          {error && <ErrorCard app={app} activity={trace} error={error} query={trace.query.value} />}
        </Scroller>
        {output !== "" && (
          <Scroller class="so-far-part" label="Output so far" followEnd>
            <div class="so-far-output">
              <h2 class="caption">Output</h2>
              <pre>{output.length > keptOutput ? `…${output.slice(-keptOutput)}` : output}</pre>
            </div>
            {cut && <p class="muted">To stay quick, the page shows only part of the output.</p>}
          </Scroller>
        )}
        {typed !== "" && (
          <Scroller class="so-far-part" label="Lines typed" followEnd>
            <div class="so-far-output">
              <h2 class="caption">Input</h2>
              <pre>{typed}</pre>
            </div>
          </Scroller>
        )}
      </div>
      <Button
        look="small quiet"
        icon={open ? "down" : "up"}
        label={open ? "Fold the results to a line" : "Unfold the results"}
        onPress={() => choose({ open: !open, troubled })}
      />
    </div>
  );
}
