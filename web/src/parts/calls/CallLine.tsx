import type { ComponentChildren } from "preact";
import type { CallRow, Passage, Place } from "../../../../wasm/src/protocol.ts";
import { counted } from "../../ui/format.ts";
import { Outcome } from "./Outcome.tsx";

export interface Actions {
  visit: (step: number) => void;
  setOpen: (key: number, open: boolean) => void;
  toggleAll: () => void;
}

/** The file whose clauses can be shown, and how. */
export interface Source {
  file: string;
  show: (place: Place) => void;
}

interface Props {
  id: string;
  row: CallRow;
  /** The current step. */
  now: number;
  isCurrent: boolean;
  hasCursor: boolean;
  narrow: boolean;
  actions?: Actions;
  source?: Source;
}

/** Past `plain` levels a row gives its depth as a number, and its indent starts again after every `cycle` levels. */
const indents = { wide: { plain: 12, cycle: 7 }, narrow: { plain: 9, cycle: 4 } };

const letters: Record<Passage["port"], string> = { call: "C", exit: "E", redo: "R", fail: "F", exception: "X" };

/** What a click on a row does. */
export function choose(row: CallRow, actions: Actions): void {
  if (row.kind === "run") {
    actions.setOpen(row.key, !row.open);
    return;
  }
  if (row.holds > 0 && !row.open) actions.setOpen(row.key, true);
  actions.visit(row.step);
}

/** One row: the goal as it was called, what came of it, its clause and its ports. */
export function CallLine({ id, row, now, isCurrent, hasCursor, narrow, actions, source }: Props) {
  const { plain, cycle } = narrow ? indents.narrow : indents.wide;
  const isDeep = row.level > plain;
  const indent = isDeep ? (row.level - plain - 1) % cycle : row.level - 1;
  const port = row.ports.find(({ step }) => step === now)?.port;
  // The Fail of a call that has given solutions is no fault.
  const toneOf = (port?: Passage["port"]) => (!port || (port === "fail" && row.solutions.length > 0) ? "plain" : port);

  function onFold(event: MouseEvent) {
    if (row.holds === 0) return;
    event.stopPropagation();
    if (event.shiftKey) actions?.toggleAll();
    else actions?.setOpen(row.key, !row.open);
  }

  const mark = ({ port, step }: Passage) => (
    <Lead
      key={step}
      class={`call-port tone-${toneOf(port)} ${step === now ? "now" : ""} ${step > now ? "later" : ""}`}
      name={`${port.charAt(0).toUpperCase()}${port.slice(1)} at step ${counted(step)}`}
      reachable={hasCursor}
      onFollow={() => actions?.visit(step)}
    >
      {letters[port]}
    </Lead>
  );

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
    <div
      id={id}
      class={`call-line ${row.state} ${row.kind} tone-${toneOf(port)} ${hasCursor ? "cursor" : ""}`}
      role="treeitem"
      aria-level={row.level}
      aria-expanded={row.holds > 0 ? row.open : undefined}
      aria-selected={isCurrent}
      onClick={() => actions && choose(row, actions)}
    >
      {isDeep && <span class="call-depth">depth {counted(row.depth)} </span>}
      <span class="call-guides" style={{ "--indent": indent }} />
      <span class="call-fold" aria-hidden="true" onClick={onFold} />
      <code class="call-goal" title={row.goal}>
        {row.goal}
      </code>{" "}
      <Outcome row={row} now={now} narrow={narrow} />{" "}
      <span class="call-clause">{row.clause > 0 && <Clause row={row} source={source} reachable={hasCursor} />}</span>{" "}
      <span class="call-ports">
        {row.ports.slice(0, 1).map(mark)}
        {row.skipped > 0 && <span title={`${counted(row.skipped)} more`}>…</span>}
        {row.ports.slice(1).map(mark)}
      </span>
    </div>
  );
}

function Clause({ row: { clause, place }, source, reachable }: { row: CallRow; source?: Source; reachable: boolean }) {
  const words = `clause ${counted(clause)}`;
  if (!place || place.file !== source?.file) return <>{words}</>;
  return (
    <Lead
      class="link"
      name={`${words}, on line ${place.line}`}
      reachable={reachable}
      onFollow={() => source.show(place)}
    >
      {words}
    </Lead>
  );
}

interface LeadProps {
  class: string;
  name: string;
  reachable: boolean;
  onFollow: () => void;
  children: ComponentChildren;
}

/** A link within a row. Tab reaches only those of the row with the cursor, so that it can leave a long list. */
function Lead({ class: className, name, reachable, onFollow, children }: LeadProps) {
  function onClick(event: MouseEvent) {
    event.stopPropagation();
    onFollow();
  }
  return (
    // biome-ignore lint/a11y/useSemanticElements: it navigates, but within the page and to no address
    <button
      type="button"
      role="link"
      class={className}
      aria-label={name}
      title={name}
      tabIndex={reachable ? 0 : -1}
      onClick={onClick}
    >
      {children}
    </button>
  );
}
