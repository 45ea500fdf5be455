import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Line, View } from "../../../wasm/src/protocol.ts";
import { portLabels } from "../boxes/BoxFrame.tsx";
import { useLatest } from "../diagram/latest.ts";
import type { Filter } from "../state/log.ts";
import type { Trace } from "../state/trace.ts";
import { Scale } from "./scale.ts";

interface Props {
  trace: Trace;
  view: View;
  filter: Filter;
  /** How many lines pass the filter, and the index of the last at or before this step, or -1. */
  place: { total: number; current: number };
}

const rowRem = 1.5;
/** Lines are fetched in blocks of this many, with one to spare on either side of those in sight. */
const block = 25;
const deepestIndent = 6;
const turns: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

/** The lines of the log that are in sight. Only those are fetched or drawn, however many there are. */
export function LogList({ trace, view, filter, place }: Props) {
  const list = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const [size, setSize] = useState({ row: 24, window: 0 });
  const scale = new Scale(place.total, size.row, size.window);
  const top = scale.rowAt(scrollTop);
  const from = Math.max(0, (Math.floor(top / block) - 1) * block);
  const count = (Math.ceil(scale.rowsShown / block) + 3) * block;
  const { value: fetched } = useLatest(
    () => trace.read("lines", { ...filter, step: view.step, from, count }),
    [place, from, count],
  );

  useLayoutEffect(() => {
    const element = list.current;
    if (!element) return undefined;
    const measure = () => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      setSize({ row: Math.round(rowRem * rem), window: element.clientHeight });
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (!list.current || size.window === 0) return;
    list.current.scrollTop = scale.reveal(place.current, list.current.scrollTop);
    setScrollTop(list.current.scrollTop);
  }, [place, size]);

  /** The fraction of a pixel that the wheel is owed. */
  const owed = useRef(0);
  // Where the scroll bar is hurried, a notch of the wheel would pass over more lines than are in sight.
  function onWheel(event: WheelEvent) {
    if (scale.haste === 1 || event.ctrlKey || !list.current || !trace.live.value) return;
    event.preventDefault();
    owed.current += (event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : size.row)) / scale.haste;
    list.current.scrollTop += Math.trunc(owed.current);
    owed.current %= 1;
  }

  async function onKeyDown(event: KeyboardEvent) {
    const turn = turns[event.key];
    if (turn === undefined) return;
    event.preventDefault();
    const around = await trace.read("lines", { ...filter, step: view.step, count: 4 });
    const beyond = around?.lines.filter(({ step }) => Math.sign(step - view.step) === turn);
    const line = beyond?.at(turn < 0 ? -1 : 0);
    if (line) void trace.goTo(line.step);
  }

  const lines = fetched?.lines ?? [];
  return (
    <div
      ref={list}
      class="log-list"
      role="listbox"
      aria-label="Ports"
      aria-activedescendant={lines.some(({ step }) => step === view.step) ? `line-${view.step}` : undefined}
      tabIndex={0}
      style={{ "--row": `${size.row}px`, overflowY: trace.live.value ? undefined : "hidden" }}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onWheel={onWheel}
      onKeyDown={(event) => void onKeyDown(event)}
    >
      <div class="log-extent" style={{ height: `${scale.height}px` }}>
        <div style={{ transform: `translateY(${Math.round(scrollTop + ((fetched?.from ?? 0) - top) * size.row)}px)` }}>
          {lines.map((line) => (
            <Row key={line.step} trace={trace} line={line} now={view.step} />
          ))}
        </div>
      </div>
    </div>
  );
}

function Row({ trace, line, now }: { trace: Trace; line: Line; now: number }) {
  const { step, port, id, depth, goal, nondet } = line;
  const indent = Math.min(depth - 1, deepestIndent);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
    <div
      id={`line-${step}`}
      class={`log-line tone-${port} ${step > now ? "ahead" : ""}`}
      role="option"
      aria-selected={step === now}
      title={`Step ${step}: box ${id}, at depth ${depth}${nondet ? ", leaves a choice" : ""}\n${goal}`}
      onClick={() => void trace.goTo(step)}
    >
      <span class="log-choice">{nondet && "?"}</span> <span class="log-box">{id}</span>{" "}
      <span class="log-depth">{depth}</span> <b style={{ marginLeft: `${indent * 0.4}em` }}>{portLabels[port]}:</b>{" "}
      <code>{goal}</code>
    </div>
  );
}
