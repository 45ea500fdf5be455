import "./clause.css";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Place, View } from "../../../../wasm/src/protocol.ts";
import type { Trace } from "../../state/trace/trace.ts";
import { programFile, queryFile } from "../../state/workspace/workspace.ts";
import { coloured } from "../../ui/syntax.ts";

/** In characters on either side of the goal. It bounds the work at each step in a huge clause. */
const reach = 600;

/** Source text, and the part of it to mark. */
interface Excerpt {
  text: string;
  /** "head" where the clause is the one that the goal is proved by, and not the one that it stands in. */
  marked?: Span | "head";
}

type Span = Pick<Place, "from" | "to">;

function excerpt(lead: string, source: string, within: Span, goal: Span | undefined): Excerpt {
  const middle = goal?.from ?? within.from;
  const from = Math.max(within.from, middle - reach);
  const to = Math.min(within.to, middle + reach);
  const start = lead + (from > within.from ? "…" : "");
  const shift = start.length - from;
  return {
    text: start + source.slice(from, to).replace(/\.\s*$/, "") + (to < within.to ? "…" : "."),
    marked: goal && { from: goal.from + shift, to: Math.min(goal.to, to) + shift },
  };
}

/** Gives a sentence if the page does not have the text. */
function sourceOf(trace: Trace, { clause, goal, boxes }: View): Excerpt | string {
  if (clause?.file === programFile) {
    const isInside = goal?.file === programFile && clause.from <= goal.from && goal.to <= clause.to;
    const written = excerpt("", trace.source.text, clause, isInside ? goal : undefined);
    return isInside ? written : { ...written, marked: "head" };
  }
  if (clause && clause.file !== queryFile) return `The clause is at line ${clause.line} of ${clause.file}.`;
  const isAsked = goal ? goal.file === queryFile : boxes.outer.length === 0;
  if (!isAsked) return "The clause is not in the program's text.";
  const query = trace.query.value;
  return excerpt("?- ", query, { from: 0, to: query.length }, goal);
}

/** The current clause as it was written, with the current goal marked. It shows where the editor is out of sight. */
export function Clause({ trace, view }: { trace: Trace; view: View }) {
  const element = useRef<HTMLElement>(null);
  const source = sourceOf(trace, view);

  useLayoutEffect(() => {
    const box = element.current;
    if (!box) return undefined;
    const showGoal = () => {
      const mark = box.querySelector("mark");
      const line = Number.parseFloat(getComputedStyle(box).lineHeight);
      const overflow = mark ? mark.offsetTop + Math.min(mark.offsetHeight, box.clientHeight) - box.clientHeight : 0;
      box.scrollTop = Math.ceil(overflow / line) * line;
    };
    // An observer reports once as it starts, after layout, and not at all while the clause is hidden.
    const observer = new ResizeObserver(showGoal);
    observer.observe(box);
    return () => observer.disconnect();
  }, [view]);

  return (
    <div class="tracer-clause">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard can scroll only what it can focus */}
      <section ref={element} aria-label="Current clause" tabIndex={0}>
        {typeof source === "string" ? source : <Source {...source} tone={`tone-${view.port?.port}`} />}
      </section>
    </div>
  );
}

type Pieces = ReturnType<typeof coloured>;

function headOf(pieces: Pieces): Span {
  const neck = pieces.findIndex(({ text }) => text === ":-" || text === "-->");
  const texts = pieces.slice(0, neck < 0 ? undefined : neck).map(({ text }) => text);
  return { from: 0, to: texts.join("").replace(/[\s.]+$/, "").length };
}

function spansBetween(pieces: Pieces, from: number, to: number) {
  let offset = 0;
  return pieces.map(({ text, classes }, index) => {
    const part = text.slice(Math.max(0, from - offset), Math.max(0, to - offset));
    offset += text.length;
    return (
      part && (
        <span key={index} class={classes}>
          {part}
        </span>
      )
    );
  });
}

function Source({ text, marked = { from: 0, to: 0 }, tone }: Excerpt & { tone: string }) {
  const pieces = useMemo(() => coloured("prolog", text), [text]);
  const { from, to } = marked === "head" ? headOf(pieces) : marked;
  return (
    <code>
      {spansBetween(pieces, 0, from)}
      {from < to && <mark class={tone}>{spansBetween(pieces, from, to)}</mark>}
      {spansBetween(pieces, to, text.length)}
    </code>
  );
}
