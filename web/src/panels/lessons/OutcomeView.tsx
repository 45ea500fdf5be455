import type { Case, Outcome } from "../../../../wasm/src/protocol.ts";
import type { Language } from "../../storage/text.ts";
import { TruthBadge } from "../../ui/widgets/truth.tsx";
import { Listing } from "./Prose.tsx";

const mostAnswers = 10;

const endings: Record<Outcome["ending"], string> = {
  done: "",
  more: "and perhaps more",
  error: "an error",
  endless: "a search without end",
};

export function Question({ id, language, asked }: { id?: string; language: Language; asked: Case }) {
  return (
    <div id={id}>
      <Listing language={language} program={`?- ${asked.query.replaceAll("\n", "\n   ")}.`} />
      {asked.input && (
        <p class="muted">
          Typing <code>{asked.input.join(" ")}</code>
        </p>
      )}
    </div>
  );
}

function Answer({ line }: { line: string }) {
  const [, truth, rest] = /^([TF]\d+|0)(?! = )(?: |$)(.*)/.exec(line) ?? [];
  return (
    <div class="outcome-answer">
      {truth && <TruthBadge truth={truth} />} <code>{rest ?? line}</code>
    </div>
  );
}

/** What a query gives, whether stated or found. */
export function OutcomeView({ outcome: { answers, output, ending, error } }: { outcome: Outcome }) {
  const hidden = answers.length - mostAnswers;
  return (
    <div class="outcome">
      {output && <pre>{output.trimEnd()}</pre>}
      {answers.slice(0, mostAnswers).map((answer, at) => (
        <Answer key={at} line={answer} />
      ))}
      {hidden > 0 && <i>and {hidden} more</i>}
      {ending === "done" ? (
        answers.length === 0 && <i>no answer</i>
      ) : (
        <i>
          {endings[ending]}
          {error && (
            <>
              : <code>{error}</code>
            </>
          )}
        </i>
      )}
    </div>
  );
}
