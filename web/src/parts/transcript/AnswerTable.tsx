import type { Answer } from "../../../../wasm/src/protocol.ts";
import type { Entry } from "../../state/activity/transcript.ts";
import { WhyButton } from "../WhyButton.tsx";
import { Pending } from "./Pending.tsx";
import { type Drawings, Value } from "./Value.tsx";

interface Props extends Drawings {
  entries: readonly Entry[];
  onWhy?: (number: number, answer: Answer) => void;
}

/** A row for each answer and a column for each variable. An answer that leaves a variable out has an empty cell. */
export function AnswerTable({ entries, onWhy, ...drawings }: Props) {
  const rows = entries.filter((entry) => entry.kind === "answer");
  if (rows.length === 0) return null;
  const names = [...new Set(rows.flatMap(({ answer }) => answer.bindings.map(({ name }) => name)))];
  const pending = rows.some(({ answer }) => answer.residual);
  return (
    <table class="answer-table">
      <thead>
        <tr>
          <th scope="col">
            <span class="unseen">Answer</span>
          </th>
          {names.map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
          {names.length === 0 && <th scope="col">Result</th>}
          {pending && (
            <th scope="col" class="pending-heading">
              If these pending goals hold
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, number, answer }) => (
          <tr key={key}>
            <th scope="row">
              <span class="answer-number tone-exit">{number}</span>
              {onWhy && <WhyButton hint={`Why answer ${number}?`} onPress={() => onWhy(number, answer)} />}
            </th>
            {names.map((name) => {
              const binding = answer.bindings.find((each) => each.name === name);
              return (
                <td key={name}>
                  {binding && (
                    <code>
                      <Value binding={binding} {...drawings} />
                    </code>
                  )}
                </td>
              );
            })}
            {names.length === 0 && (
              <td>
                <code class="verdict tone-exit">true</code>
              </td>
            )}
            {pending && <td>{answer.residual && <Pending goals={answer.residual} bare />}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
