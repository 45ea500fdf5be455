import type { View } from "../../../wasm/src/protocol.ts";
import { ErrorCard } from "../answers/Ending.tsx";
import { AnswerLine, counted } from "../answers/TranscriptView.tsx";
import { Scroller } from "../shell/Scroller.tsx";
import type { Trace } from "../state/trace.ts";
import { keptOutput } from "../state/transcript.ts";

/** What the query has given up to this step. */
export function SoFar({ trace, view }: { trace: Trace; view: View }) {
  const over = view.ended && !view.full && view.step === view.steps;
  const error = trace.error.value ?? (over ? view.error : undefined);
  const hidden = view.answersBefore;
  // What came while the program loaded, or before the query opened the tracer.
  const earlier = trace.transcript.value;
  const loading = earlier.entries.map((entry) => (entry.kind === "output" ? entry.text : "")).join("");
  const output = loading + view.output;
  return (
    <div class="so-far">
      <Scroller class="so-far-part" label="Answers so far" followEnd>
        <div class="so-far-answers">
          <h2 class="caption">Answers</h2>
          {earlier.answers > 0 && <p class="muted">{counted(earlier.answers)} before the tracer opened</p>}
          {hidden > 0 && <p class="muted">{counted(hidden)} earlier</p>}
          {view.answers.map((answer, index) => (
            <AnswerLine key={hidden + index} number={hidden + index + 1} answer={answer} />
          ))}
          {!over && view.answers.length + earlier.answers === 0 && <p class="muted">none yet</p>}
          {over && !error && (
            <p class="muted">
              {view.answers.length + earlier.answers > 0 ? "no more answers" : "false: there are none"}
            </p>
          )}
        </div>
        {error && <ErrorCard error={error} query={trace.query.value} />}
      </Scroller>
      {output !== "" && (
        <Scroller class="so-far-part" label="Output so far" followEnd>
          <div class="so-far-output">
            <h2 class="caption">Output</h2>
            <pre>{output.length > keptOutput ? `…${output.slice(-keptOutput)}` : output}</pre>
          </div>
        </Scroller>
      )}
    </div>
  );
}
