// Reading the tree from the engine: its shape at each step, and its text as that comes into view.
import { useRef } from "preact/hooks";
import type { Label, Tree, TreeParams, View } from "../../../../../wasm/src/protocol.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { useLatest } from "../../../ui/latest.ts";
import { type Labels, labelIds } from "./labels.ts";
import { layOut, type Shape } from "./layout.ts";

export type Opened = Required<Pick<TreeParams, "folds" | "chains">>;

export interface Shown {
  trace: Trace;
  step: number;
  tree: Tree;
  shape: Shape;
  /** Those that were read with the shape. */
  labels: Labels;
}

const labelsAtOnce = 200;
/** A tree of no more nodes is read with all its text, which therefore outlasts the trace. */
const smallTree = 60;

async function readLabels(trace: Trace, step: number, ids: readonly number[]): Promise<[number, Label][]> {
  const entries: [number, Label][] = [];
  for (let from = 0; from < ids.length; from += labelsAtOnce) {
    const reply = await trace.readLabels({ step, ids: ids.slice(from, from + labelsAtOnce) });
    for (const label of reply?.labels ?? []) entries.push([label.id, label]);
  }
  return entries;
}

/** Reads nothing until `rows` is known. `inView` foretells which labels a shape will need, so that no text flickers. */
export function useTree(
  trace: Trace,
  view: View,
  rows: number | undefined,
  opened: Opened,
  inView: (shape: Shape) => number[],
) {
  // The engine drops its record when the trace is stopped, but what was last read is still true.
  const last = useRef<Shown | undefined>(undefined);
  const { value, problem, fresh } = useLatest(async (): Promise<Shown | undefined> => {
    const { step } = view;
    const tree = rows === undefined ? undefined : await trace.readTree({ step, rows, ...opened });
    if (!tree || tree.nodes.length === 0) return undefined;
    const isNext = last.current?.trace === trace && Math.abs(last.current.step - step) === 1;
    const shape = layOut(tree, isNext ? last.current?.shape : undefined);
    const ids = shape.nodes.length <= smallTree ? shape.nodes.flatMap(labelIds) : inView(shape);
    return { trace, step, tree, shape, labels: new Map(await readLabels(trace, step, ids)) };
  }, [trace, view, rows, opened]);
  last.current = value ?? last.current;
  const shown = last.current?.trace === trace && !problem ? last.current : undefined;
  return { shown, problem, fresh: fresh && rows !== undefined };
}

/** The labels that came with a tree, and those of `ids` once they have been read. */
export function useLabels(shown: Shown, ids: readonly number[]): Labels {
  const known = useRef({ shown, labels: shown.labels });
  if (known.current.shown !== shown) known.current = { shown, labels: shown.labels };
  const store = known.current;
  const missing = ids.filter((id) => !store.labels.has(id));
  useLatest(async () => {
    const unread = missing.filter((id) => !store.labels.has(id));
    const entries = await readLabels(shown.trace, shown.step, unread);
    if (entries.length > 0) store.labels = new Map([...store.labels, ...entries]);
  }, [missing.length > 0 && shown, missing.join()]);
  return store.labels;
}
