import { useMemo } from "preact/hooks";
import type { App } from "../../state/app.ts";
import type { Assembled } from "../../state/machine/assembler.ts";
import { clip } from "../../ui/diagram/text.ts";
import { counted } from "../../ui/format.ts";
import { coloured } from "../../ui/syntax.ts";
import { type Instruction, instructionsOf } from "./instructions.ts";

// These keep a generated program from freezing the page.
const mostInstructions = 200;
const longestSource = 2000;
const longestLine = 300;

export function Listing({ app, assembled }: { app: App; assembled: Assembled }) {
  const { total, source } = assembled;
  const { index, clauses } = useMemo(() => divide(assembled), [assembled]);
  const current = source.text === app.draft.source.value.text;
  return (
    <>
      <p class="muted">
        Prolog compiles clauses to instructions for a Warren abstract machine. A call’s arguments arrive in the
        registers X0, X1 and so on. Y0, Y1 and so on keep what is needed after a call.
      </p>
      <div class="machine-part">
        <div class="machine-source">
          <h3>Choosing a clause</h3>
          <p class="muted">{howChosen(assembled, index)}</p>
        </div>
        {index.length > 0 && <Instructions label="Choosing a clause" code={index} />}
      </div>
      {clauses.map(({ place, code }, at) => (
        <div key={at} class="machine-part">
          <div class="machine-source">
            <h3>
              Clause {at + 1}{" "}
              <button type="button" class="link" disabled={!current} onClick={() => app.layout.showSource(place)}>
                line {place.line}
              </button>
            </h3>
            <pre>
              {coloured("prolog", opening(source.text.slice(place.from, place.to))).map((piece, key) => (
                <span key={key} class={piece.classes}>
                  {piece.text}
                </span>
              ))}
            </pre>
          </div>
          <Instructions label={`Clause ${at + 1}`} code={code} />
        </div>
      ))}
      {total > clauses.length && (
        <p class="muted machine-rest">
          These are the first {clauses.length} of {counted(total)} clauses.
        </p>
      )}
    </>
  );
}

/** Deals the instructions out to the clauses, from the end. What is left is the indexing code. */
function divide(assembled: Assembled) {
  const { places, lengths } = assembled;
  const index = instructionsOf(assembled);
  const clauses = places
    .toReversed()
    .map((place, at) => ({ place, code: index.splice(index.length - (lengths.at(-1 - at) ?? 0)) }));
  return { index, clauses: clauses.reverse() };
}

function opening(clause: string): string {
  return clause.length > longestSource ? `${clause.slice(0, longestSource)}…` : `${clause}.`;
}

function howChosen({ whole, dynamic }: Assembled, index: Instruction[]): string {
  if (!whole) {
    const why = dynamic ? "This predicate is dynamic" : "This predicate is large";
    return `${why}, so its clauses are looked up in hash indexes. Its facts are matched as stored terms; the instructions below have the same effect.`;
  }
  if (index.length === 0) return "There is only one clause, so there is nothing to choose.";
  if (index[0]?.name === "switch") return "The first argument picks out the clauses that could match.";
  return "The first argument cannot tell these clauses apart, so each is tried in turn.";
}

function Instructions({ label, code }: { label: string; code: Instruction[] }) {
  return (
    <ol class="machine-code" aria-label={label}>
      {code.slice(0, mostInstructions).map((instruction) => (
        <li key={instruction.address}>
          <span class="machine-address">{instruction.address}</span>{" "}
          <code>
            <b>{instruction.name}</b> {clip(instruction.operands, longestLine)}
          </code>{" "}
          <span class="machine-meaning">{clip(instruction.meaning, longestLine)}</span>
        </li>
      ))}
      {code.length > mostInstructions && (
        <li>
          <span class="machine-meaning">…and {counted(code.length - mostInstructions)} more.</span>
        </li>
      )}
    </ol>
  );
}
