import type { Binding } from "../../../wasm/src/protocol.ts";
import type { Entry } from "../state/transcript.ts";
import { DrawButton } from "./DrawButton.tsx";
import { shortened } from "./TranscriptView.tsx";

/** A row for each answer and a column for each variable. An answer that leaves a variable out has an empty cell. */
export function AnswerTable({ entries, onDraw }: { entries: readonly Entry[]; onDraw?: (binding: Binding) => void }) {
  const rows = entries.filter((entry) => entry.kind === "answer");
  if (rows.length === 0) return null;
  const names = [...new Set(rows.flatMap(({ answer }) => answer.bindings.map(({ name }) => name)))];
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
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, number, answer }) => (
          <tr key={key}>
            <th scope="row">
              <span class="answer-number tone-exit">{number}</span>
            </th>
            {names.map((name) => {
              const binding = answer.bindings.find((each) => each.name === name);
              return (
                <td key={name}>
                  {binding && <code>{shortened(binding.display)}</code>}
                  {binding && onDraw && <DrawButton binding={binding} onDraw={onDraw} />}
                </td>
              );
            })}
            {names.length === 0 && (
              <td>
                <code class="verdict tone-exit">true</code>
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
