import "./calls.css";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Calls } from "../../../../wasm/src/protocol.ts";
import { useRows } from "../../ui/widgets/rows.ts";
import { type Actions, CallLine, type Source } from "./CallLine.tsx";
import { respond } from "./keys.ts";

/** The rows that the list should be given next. */
export interface Wanted {
  from: number;
  count: number;
}

interface Props {
  label: string;
  calls: Calls;
  onWant: (wanted: Wanted) => void;
  /** Without these, the list stays as it is. */
  actions?: Actions;
  source?: Source;
  /** The box that `calls.current` stands for, where no step says so. A change of it brings that row into sight. */
  marked?: number;
  /** Says that the rows have no solutions or ports, so that each fits one line at any width. */
  brief?: boolean;
}

/** Below this width, a call takes two lines. */
const narrowRem = 34;
const rowRem = { wide: 1.5, narrow: 2.6 };
/** The fewest rows that are drawn beyond each edge, for the browser to scroll to before the next are drawn. */
const spareRows = 6;

/** An outline of calls, like a tree of files. Only the rows in sight are asked for or drawn, however many there are. */
export function CallList(props: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const [narrow, setNarrow] = useState(false);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return undefined;
    const measure = () => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      setNarrow(!props.brief && element.clientWidth < narrowRem * rem);
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div class={narrow ? "calls narrow" : "calls"} ref={frame}>
      <Rows key={narrow} narrow={narrow} {...props} />
    </div>
  );
}

function Rows({ label, calls, onWant, actions, source, marked, narrow }: Props & { narrow: boolean }) {
  // When rows fold away at the end, the list keeps the length that is in sight, or those above would slide down.
  const reach = useRef(0);
  const length = Math.max(calls.total, reach.current);
  const rows = useRows<HTMLDivElement>(length, narrow ? rowRem.narrow : rowRem.wide);
  reach.current = rows.top > 0 ? Math.min(length, Math.ceil(rows.top + rows.rowsShown)) : 0;
  /** The row that the arrow keys are on. With none, ← and → are left to the page. */
  const [cursor, setCursor] = useState<number>();
  const id = useId();

  // A row costs the engine several terms to write, so few are asked for beyond those in sight.
  const from = Math.max(0, (Math.floor(rows.top / spareRows) - 1) * spareRows);
  const count = Math.ceil(rows.rowsShown) + 3 * spareRows;
  useLayoutEffect(() => onWant({ from, count }), [from, count]);
  useLayoutEffect(() => {
    rows.reveal(calls.current);
    if (cursor !== undefined) setCursor(Math.max(calls.current, 0));
  }, [calls.step, marked, rows.size]);
  // Folding may leave the window, or the cursor, past the last row.
  useLayoutEffect(() => {
    if (rows.top >= calls.total) rows.reveal(calls.current);
    if (cursor !== undefined && cursor >= calls.total) setCursor(calls.total - 1);
  }, [calls.total]);

  function onKeyDown(event: KeyboardEvent) {
    if (!actions || event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    const next = respond(event.key, cursor, calls, actions);
    if (next === undefined) return;
    event.preventDefault();
    setCursor(next);
    rows.reveal(next);
  }

  function onFocus({ currentTarget }: FocusEvent) {
    if ((currentTarget as Element).matches(":focus-visible")) setCursor(cursor ?? Math.max(calls.current, 0));
  }

  const { rows: drawn, from: first } = calls;
  const isLast = first + drawn.length >= calls.total;
  const active = cursor ?? calls.current;
  return (
    <div
      ref={rows.list}
      class="call-list"
      role="tree"
      aria-label={label}
      aria-activedescendant={first <= active && active < first + drawn.length ? `${id}-${active}` : undefined}
      tabIndex={0}
      style={{ "--row": `${rows.size.row}px`, overflowY: actions ? undefined : "hidden" }}
      onScroll={rows.onScroll}
      onWheel={actions && rows.onWheel}
      onKeyDown={onKeyDown}
      onFocus={onFocus}
      onPointerDown={() => setCursor(undefined)}
    >
      <div class="call-extent" style={{ height: `${rows.height}px` }}>
        <div style={{ transform: `translateY(${rows.offset(first, isLast ? length - first : drawn.length)}px)` }}>
          {drawn.map((row, index) => (
            <CallLine
              key={first + index}
              id={`${id}-${first + index}`}
              row={row}
              now={calls.step}
              isCurrent={first + index === calls.current}
              hasCursor={first + index === cursor}
              narrow={narrow}
              actions={actions}
              source={source}
            />
          ))}
        </div>
      </div>
    </div>
  );
}
