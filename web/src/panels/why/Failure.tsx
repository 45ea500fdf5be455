import "./failure.css";
import type { CallChain, Failed, MarkedClause, Raised } from "../../../../wasm/src/protocol.ts";
import type { App } from "../../state/app.ts";
import type { Inquiry } from "../../state/why/inquiry.ts";
import { Excerpt, PlaceLink } from "./Excerpt.tsx";

interface Props {
  app: App;
  inquiry: Inquiry;
}

/** Why a query has no answer: the nearest clause, what does not matter, and the way to the goal that failed. */
export function WhyNot({ failure, ...at }: Props & { failure: Failed }) {
  const { nearest, notes, general, reasons, unlisted, chain } = failure;
  return (
    <>
      {nearest && <Marked {...at} clause={nearest} />}
      {notes.length > 0 && <p>{notes.join(" ")}</p>}
      {general && (
        <section class="why-part" aria-label="What does not matter">
          <h3 class="caption">What does not matter</h3>
          <pre class="why-general">{general.pieces.map((text, i) => (i % 2 ? <del key={i}>{text}</del> : text))}</pre>
          <p>
            {general.sentence} So <code>{general.query}</code> fails too.
          </p>
        </section>
      )}
      <Chain {...at} chain={chain} />
      {reasons.length > 0 && (
        <details class="why-part">
          <summary>What became of each clause</summary>
          <ul class="why-rows">
            {reasons.map(({ clause, head, place, sentence }) => (
              <li key={clause}>
                <span>
                  <code>{head}</code> {sentence}
                </span>
                {place && <PlaceLink {...at} place={place} />}
              </li>
            ))}
            {unlisted > 0 && <li class="why-omitted">{unlisted} more</li>}
          </ul>
        </details>
      )}
    </>
  );
}

/** Why a query ended in an error: the clauses concerned, the values, and the way to the goal that raised it. */
export function WhyError({ raised: { clauses, values, chain }, ...at }: Props & { raised: Raised }) {
  return (
    <>
      {clauses.map((clause) => (
        <Marked key={`${clause.place.file}:${clause.place.from}`} {...at} clause={clause} />
      ))}
      {values.length > 0 && (
        <p>
          When the error came, <code>{values.join(", ")}</code>.
        </p>
      )}
      <Chain {...at} chain={chain} />
    </>
  );
}

function Marked({ clause: { place, parts }, ...at }: Props & { clause: MarkedClause }) {
  const text = at.inquiry.textAt(place);
  if (text === undefined) return null;
  const between = (from: number, to: number) => text.slice(from - place.from, to - place.from);
  return (
    <Excerpt {...at} place={place}>
      {between(place.from, parts[0]?.from ?? place.to)}
      {parts.flatMap(({ from, to }, i) => [
        <mark key={from} class="why-mark">
          {between(from, to)}
        </mark>,
        between(to, parts[i + 1]?.from ?? place.to),
      ])}
    </Excerpt>
  );
}

function Chain({ chain: { calls }, ...at }: Props & { chain: CallChain }) {
  if (calls.length < 2) return null;
  return (
    <section class="why-part" aria-label="The calls that led there">
      <h3 class="caption">The calls that led there</h3>
      <ol class="why-rows">
        {calls.flatMap(({ goal, place, omitted }, i) => [
          omitted > 0 && (
            <li key={`before ${i}`} class="why-omitted">
              ⋮ {omitted} more
            </li>
          ),
          <li key={i}>
            <code>
              {i > 0 && <span aria-hidden="true">→ </span>}
              {goal}
            </code>
            {place && <PlaceLink {...at} place={place} />}
          </li>,
        ])}
      </ol>
    </section>
  );
}
