import "./unify.css";
import { useState } from "preact/hooks";
import type { Heads, QueryError, View } from "../../../../../wasm/src/protocol.ts";
import type { App } from "../../../state/app.ts";
import type { Terms } from "../../../state/layout/layout.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { useLatest } from "../../../ui/latest.ts";
import { Walkthrough } from "./Walkthrough.tsx";

const example: Terms = { left: "f(X, g(Y), Y)", right: "f(a, g(X), Z)" };

/** The user's choice of terms. It lasts while the trace stays on the same step. */
interface Choice {
  among: Heads | undefined;
  terms: Terms;
  /** The index of the head, unless the terms were typed. */
  head?: number;
}

function headChoice(heads: Heads | undefined, index: number, given = example): Choice {
  const head = heads?.heads[index];
  if (!heads || !head) return { among: heads, terms: given };
  return { among: heads, terms: { left: heads.goal, right: head.text }, head: index };
}

/** Unification a pair at a time, of the current goal with a clause's head or of any two terms. */
export function Unify({ app, trace, view, given }: { app: App; trace?: Trace; view?: View; given?: Terms }) {
  const read = useLatest(async () => view && trace?.readHeads({ step: view.step }), [trace, view]);
  const heads = read.value?.heads.length ? read.value : undefined;
  const [chosen, choose] = useState<Choice>();
  const [occursCheck, setOccursCheck] = useState(given?.occursCheck ?? false);
  const { terms, head } = chosen && chosen.among === heads ? chosen : headChoice(heads, heads?.current ?? 0, given);
  const { left, right } = terms;
  const blank = left.trim() === "" || right.trim() === "";
  const waiting = !read.fresh && !read.value;

  const { value, problem, fresh } = useLatest(
    async () => (blank || waiting ? undefined : app.terms.unify({ left, right, occursCheck })),
    [left, right, occursCheck, waiting],
  );

  const field = (side: "left" | "right", label: string) => (
    <input
      type="text"
      aria-label={label}
      placeholder={label}
      value={waiting ? "" : terms[side]}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      onInput={({ currentTarget }) => choose({ among: heads, terms: { ...terms, [side]: currentTarget.value } })}
    />
  );

  return (
    <div class="figure unify" aria-busy={!read.fresh || !fresh}>
      <div class="unify-terms">
        {field("left", "First term")}
        <code aria-hidden="true">=</code>
        {field("right", "Second term")}
        {heads && <HeadPicker heads={heads} head={head} onPick={(index) => choose(headChoice(heads, index))} />}
        <label>
          <input
            type="checkbox"
            role="switch"
            aria-checked={occursCheck}
            checked={occursCheck}
            onChange={({ currentTarget }) => setOccursCheck(currentTarget.checked)}
          />
          Occurs check
        </label>
      </div>
      {value?.unification && <Walkthrough unification={value.unification} />}
      {value?.error && <Unreadable error={value.error} terms={terms} />}
      {!value && fresh && !waiting && <p class="figure-message">{problem ?? "Type a term on each side."}</p>}
    </div>
  );
}

function HeadPicker({ heads, head, onPick }: { heads: Heads; head?: number; onPick: (index: number) => void }) {
  return (
    <select aria-label="Head" value={head ?? -1} onChange={({ currentTarget }) => onPick(Number(currentTarget.value))}>
      {head === undefined && <option value={-1}>Typed terms</option>}
      {heads.heads.map(({ clause }, index) => (
        <option key={index} value={index}>
          {clause > 0 ? `Clause ${clause}` : "This goal"}
        </option>
      ))}
    </select>
  );
}

function Unreadable({ error: { message, place }, terms }: { error: QueryError; terms: Terms }) {
  const text = place?.file === "left" ? terms.left : terms.right;
  return (
    <div class="figure-message unify-problem tone-error" role="alert">
      <p>{message}</p>
      {place && (
        <p>
          In the {place.file === "left" ? "first" : "second"} term, at column {place.column}:{" "}
          <code>
            {text.slice(0, place.from)}
            <mark>{text.slice(place.from, place.to) || " "}</mark>
            {text.slice(place.to)}
          </code>
        </p>
      )}
    </div>
  );
}
