import "./searchtree.css";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Tree, View } from "../../../../../wasm/src/protocol.ts";
import type { App } from "../../../state/app.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { Canvas } from "../../../ui/diagram/Canvas.tsx";
import type { Subject } from "../../../ui/diagram/camera.ts";
import { around } from "../../../ui/diagram/geometry.ts";
import { useLatest } from "../../../ui/latest.ts";
import { layOut, type TreeScene } from "./layout.ts";
import { Stacks } from "./Stacks.tsx";
import { TreeDiagram } from "./TreeDiagram.tsx";

interface Shown {
  trace: Trace;
  step: number;
  tree: Tree;
}

/** The search tree of the reduction model at the step on show, with the choice points and the trail. */
export function SearchTree({ trace, view }: { app: App; trace: Trace; view: View }) {
  const { value, problem, fresh } = useLatest(async (): Promise<Shown | undefined> => {
    const tree = await trace.readTree({ step: view.step });
    return tree && { trace, step: view.step, tree };
  }, [trace, view]);
  // The engine drops its record when the trace is stopped, but what was last read is still true.
  const last = useRef(value);
  last.current = value ?? last.current;
  const shown = last.current?.trace === trace && !problem ? last.current : undefined;

  return (
    <div class="figure" aria-busy={!fresh}>
      {shown && shown.tree.nodes.length > 0 ? (
        <Drawn shown={shown} />
      ) : (
        fresh && (
          <p class="figure-message">{problem ?? "This trace has ended. Start another to see its search tree."}</p>
        )
      )}
    </div>
  );
}

function Drawn({ shown: { trace, step, tree } }: { shown: Shown }) {
  const scene = useMemo(() => layOut(tree.nodes), [tree]);
  /** A node reached by keyboard, which is followed in place of the current one until the step changes. */
  const [focus, setFocus] = useState<{ in: Tree; node: number }>();
  const followed = focus?.in === tree ? focus.node : tree.current;
  const subject = useMemo(() => subjectOf(scene, followed), [scene, followed]);
  const goTo = (to: number) => trace.goTo(to);
  const drawing = useMemo(() => <TreeDiagram scene={scene} current={tree.current} onPick={goTo} />, [scene]);

  function onFocusIn({ target }: FocusEvent) {
    if (!(target instanceof SVGElement) || !target.matches(".node:focus-visible")) return;
    setFocus({ in: tree, node: Number(target.dataset.node) });
  }

  return (
    <div class="figure-body" data-step={step} onFocusIn={onFocusIn}>
      <Canvas
        label="Search tree"
        noun="node"
        subject={subject}
        file={{ name: `search-tree-${step}.svg`, title: `The search tree of ${trace.query.value}, at step ${step}` }}
        bar={<p class="tree-hint">Click a node to go to its step.</p>}
      >
        {drawing}
      </Canvas>
      <Stacks tree={tree} onPick={goTo} />
    </div>
  );
}

/** The node, and as much as fits of its siblings, its children and the way down to it. */
function subjectOf({ whole, nodes }: TreeScene, id: number): Subject {
  const at = nodes.find(({ node }) => node.id === id);
  if (!at) return { whole, wanted: [] };
  const { parent } = at;
  const groups = [
    [at, parent, parent?.parent, ...(parent?.children ?? [])],
    [at, parent, ...(parent?.children ?? [])],
    [at, ...at.children],
    [at, parent],
    [at],
  ];
  return { whole, wanted: groups.map((group) => around(group.flatMap((each) => each?.extent ?? []))) };
}
