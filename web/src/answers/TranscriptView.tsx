import "./answers.css";
import { Fragment } from "preact";
import type { Answer } from "../../../wasm/src/protocol.ts";
import type { Transcript } from "../state/transcript.ts";

// In UTF-16 units. Laying out a line of megabytes would freeze the page.
const longestValue = 20_000;

export function counted(count: number): string {
  return count.toLocaleString("en");
}

export function TranscriptView({ transcript, announce }: { transcript: Transcript; announce: boolean }) {
  const { entries, droppedAnswers, droppedOutput } = transcript;
  const dropped = [
    droppedAnswers > 0 && `the first ${counted(droppedAnswers)} answers`,
    droppedOutput && "earlier output",
  ]
    .filter(Boolean)
    .join(" and ");
  return (
    <>
      <div class="transcript" aria-live={announce ? "polite" : "off"}>
        {entries.map((entry) =>
          entry.kind === "answer" ? (
            <AnswerLine key={entry.key} number={entry.number} answer={entry.answer} />
          ) : (
            <pre key={entry.key} class={entry.kind === "input" ? "output typed" : "output"}>
              {entry.text}
            </pre>
          ),
        )}
      </div>
      {dropped && <p class="muted dropped">To stay quick, the page has let go of {dropped}.</p>}
    </>
  );
}

export function AnswerLine({ number, answer }: { number: number; answer: Answer }) {
  const { bindings } = answer;
  return (
    <div class="answer">
      <span class="answer-number tone-exit">{number}</span>{" "}
      <code>
        {bindings.length === 0 && <span class="verdict tone-exit">true</span>}
        {bindings.map(({ name, display }, index) => (
          <Fragment key={name}>
            <span class="binding">
              <var>{name}</var> = {shortened(display)}
              {index < bindings.length - 1 && ","}
            </span>{" "}
          </Fragment>
        ))}
      </code>
    </div>
  );
}

export function shortened(value: string): string {
  if (value.length <= longestValue) return value;
  return `${value.slice(0, longestValue)}… (${counted(value.length - longestValue)} more characters)`;
}
