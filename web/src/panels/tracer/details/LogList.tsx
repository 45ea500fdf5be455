import { useLayoutEffect } from "preact/hooks";
import type { Line, View } from "../../../../../wasm/src/protocol.ts";
import type { Filter } from "../../../state/trace/log.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { useLatest } from "../../../ui/latest.ts";
import { useRows } from "../../../ui/widgets/rows.ts";
import { portLabels } from "../ports.ts";

interface Props {
  trace: Trace;
  view: View;
  filter: Filter;
  /** How many lines pass the filter, and the index of the last at or before this step, or -1. */
  place: { total: number; current: number };
}

const rowRem = 1.5;
const deepestIndent = 6;
const turns: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

/** The lines of the log that are in sight. Only those are fetched or drawn, however many there are. */
export function LogList({ trace, view, filter, place }: Props) {
  const rows = useRows<HTMLDivElement>(place.total, rowRem);
  const { from, count } = rows;
  const { value: fetched } = useLatest(
    () => trace.readLines({ ...filter, step: view.step, from, count }),
    [place, from, count],
  );

  useLayoutEffect(() => rows.reveal(place.current), [place, rows.size]);

  async function onKeyDown(event: KeyboardEvent) {
    const turn = turns[event.key];
    if (turn === undefined) return;
    event.preventDefault();
    const around = await trace.readLines({ ...filter, step: view.step, count: 4 });
    const beyond = around?.lines.filter(({ step }) => Math.sign(step - view.step) === turn);
    const line = beyond?.at(turn < 0 ? -1 : 0);
    if (line) void trace.goTo(line.step);
  }

  const lines = fetched?.lines ?? [];
  return (
    <div
      ref={rows.list}
      class="log-list"
      role="listbox"
      aria-label="Ports"
      aria-activedescendant={lines.some(({ step }) => step === view.step) ? `line-${view.step}` : undefined}
      tabIndex={0}
      style={{ "--row": `${rows.size.row}px`, overflowY: trace.live.value ? undefined : "hidden" }}
      onScroll={rows.onScroll}
      onWheel={trace.live.value ? rows.onWheel : undefined}
      onKeyDown={(event) => void onKeyDown(event)}
    >
      <div class="log-extent" style={{ height: `${rows.height}px` }}>
        <div style={{ transform: `translateY(${rows.offset(fetched?.from ?? 0, lines.length)}px)` }}>
          {lines.map((line) => (
            <Row key={line.step} trace={trace} line={line} now={view.step} />
          ))}
        </div>
      </div>
    </div>
  );
}

function Row({ trace, line, now }: { trace: Trace; line: Line; now: number }) {
  const { step, port, id, depth, goal, nondet, breach } = line;
  const indent = Math.min(depth - 1, deepestIndent);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
    <div
      id={`line-${step}`}
      class={`log-line tone-${port} ${step > now ? "ahead" : ""}`}
      role="option"
      aria-selected={step === now}
      title={`Step ${step}: box ${id}, at depth ${depth}${nondet ? ", leaves a choice" : ""}\n${goal}${breach ? `\n${breach}` : ""}`}
      onClick={() => void trace.goTo(step)}
    >
      <span class="log-choice">{nondet && "?"}</span> <span class="log-box">{id}</span>{" "}
      <span class="log-depth">{depth}</span> <b style={{ marginLeft: `${indent * 0.4}em` }}>{portLabels[port]}:</b>{" "}
      <code>{goal}</code>
      {breach && (
        <span class="log-breach tone-warning" role="img" aria-label={`Declaration broken: ${breach}`}>
          !
        </span>
      )}
    </div>
  );
}
