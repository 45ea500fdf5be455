import "../results.css";
import { Fragment } from "preact";
import type { Answer } from "../../../../wasm/src/protocol.ts";
import type { Transcript } from "../../state/activity/transcript.ts";
import { counted } from "../../ui/format.ts";
import { WhyButton } from "../WhyButton.tsx";
import { AnswerTable } from "./AnswerTable.tsx";
import { Pending } from "./Pending.tsx";
import { type Drawings, Value } from "./Value.tsx";

interface Offers extends Drawings {
  /** Gives each answer a "Why?". */
  onWhy?: (number: number, answer: Answer) => void;
}

interface Props extends Offers {
  transcript: Transcript;
  announce: boolean;
  /** Gathers the answers in a table, after the output. */
  tabular?: boolean;
}

export function TranscriptView({ transcript, announce, tabular, ...offers }: Props) {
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
            !tabular && <AnswerLine key={entry.key} number={entry.number} answer={entry.answer} {...offers} />
          ) : (
            <pre key={entry.key} class={entry.kind === "input" ? "output typed" : "output"}>
              {entry.text}
            </pre>
          ),
        )}
        {tabular && <AnswerTable entries={entries} {...offers} />}
      </div>
      {dropped && <p class="muted dropped">To stay quick, the page has let go of {dropped}.</p>}
    </>
  );
}

export function AnswerLine({ number, answer, onWhy, ...drawings }: { number: number; answer: Answer } & Offers) {
  const { bindings, residual } = answer;
  return (
    <div class="answer">
      <span class="answer-number tone-exit">{number}</span>{" "}
      <code>
        {bindings.length === 0 && <span class="verdict tone-exit">true</span>}
        {bindings.map((binding, index) => (
          <Fragment key={binding.name}>
            <span class="binding">
              <var>{binding.name}</var> ={" "}
              <Value binding={binding} after={index < bindings.length - 1 ? "," : ""} {...drawings} />
            </span>{" "}
          </Fragment>
        ))}
      </code>
      {onWhy && <WhyButton hint={`Why answer ${number}?`} onPress={() => onWhy(number, answer)} />}
      {residual && <Pending goals={residual} />}
    </div>
  );
}
