import "./searchtree.css";
import { useSignal } from "@preact/signals";
import { useMemo, useState } from "preact/hooks";
import type { View } from "../../../../../wasm/src/protocol.ts";
import type { App } from "../../../state/app.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { Canvas } from "../../../ui/diagram/Canvas.tsx";
import type { View as CameraView, Sheet, Subject } from "../../../ui/diagram/camera.ts";
import { around, grown } from "../../../ui/diagram/geometry.ts";
import { Button } from "../../../ui/widgets/Button.tsx";
import { Explorer } from "./Explorer.tsx";
import { Legend } from "./Legend.tsx";
import { idsInView } from "./labels.ts";
import { type Fit, fitTo, type Placed, planeOf, pointOf, readableRows, type Shape, snapped, spread } from "./layout.ts";
import { type Opened, type Shown, useTree } from "./reading.ts";
import { Stacks } from "./Stacks.tsx";

const nothingOpened: Opened = { folds: [], chains: [] };
const unseen: CameraView = { x: 0, y: 0, k: 0 };
const nothing: Subject = { whole: { x: 0, y: 0, width: 1, height: 1 }, wanted: [] };

/** The search tree of the reduction model at the step on show, with the choice points and the trail. */
export function SearchTree({ trace, view }: { app: App; trace: Trace; view: View }) {
  const [sheet, setSheet] = useState<Sheet>();
  const [showsStacks, setShowsStacks] = useState(false);
  const [opening, setOpening] = useState({ trace, opened: nothingOpened });
  const opened = opening.trace === trace ? opening.opened : nothingOpened;
  const camera = useSignal(unseen);

  function inView(shape: Shape): number[] {
    if (!sheet) return [];
    const isZoomed = fit && camera.peek().k > fit.scale;
    return idsInView(shape, planeOf(fitTo(sheet, shape), isZoomed ? snapped(camera.peek()) : unseen));
  }
  const { shown, problem, fresh } = useTree(trace, view, sheet && readableRows(sheet), opened, inView);

  /** A node reached by keyboard, which is followed in place of the current one until the step changes. */
  const [reaching, setReaching] = useState<{ step: number; id: number }>();
  const reached = reaching && reaching.step === shown?.step ? shown.shape.byId.get(reaching.id) : undefined;
  /** The same for one whose fold or chain has just been opened. */
  const [place, setPlace] = useState<{ step: number; id: number }>();
  const kept = place && place.step === shown?.step ? shown.shape.byId.get(place.id) : undefined;

  const fit = useMemo(
    () => sheet && shown && fitTo(sheet, shown.shape),
    [shown, sheet?.width, sheet?.height, sheet?.typeScale],
  );
  const followed = reached ?? kept ?? shown?.shape.current;
  const subject = useMemo(() => {
    const onView = (to: CameraView) => {
      camera.value = to;
    };
    return fit && followed ? subjectOf(fit, followed, onView) : nothing;
  }, [fit, followed]);

  function onPick({ node, parent }: Placed, isChain?: boolean) {
    const { via, chain, opening } = node;
    const open = (more: Partial<Opened>) => {
      setOpening({ trace, opened: { ...opened, ...more } });
      setPlace(shown && parent && { step: shown.step, id: parent.node.id });
    };
    if (isChain && via && chain) open({ chains: [...opened.chains, { via, chain }] });
    else if (opening) open({ folds: [...opened.folds, opening] });
    else if (node.step > 0) trace.goTo(node.step);
  }

  const onReach = (to?: Placed) => setReaching(to && shown && { step: shown.step, id: to.node.id });

  if (!shown && fresh) {
    return (
      <div class="figure">
        <p class="figure-message">{problem ?? "This trace has ended. Start another to see its search tree."}</p>
      </div>
    );
  }
  return (
    <div class="figure" aria-busy={!fresh}>
      <div class="figure-body" data-step={shown?.step}>
        <Canvas
          label="Search tree"
          noun="node"
          subject={subject}
          file={fileOf(trace, shown)}
          onSheet={setSheet}
          onFind={() => setPlace(undefined)}
        >
          {shown && fit && <Explorer {...{ shown, fit, camera, reached, onReach, onPick }} />}
        </Canvas>
        {shown && showsStacks && <Stacks tree={shown.tree} onPick={(step) => trace.goTo(step)} />}
      </div>
      <div class="tree-foot">
        {shown && <Legend nodes={shown.tree.nodes} />}
        {opened !== nothingOpened && (
          <Button look="small quiet" onPress={() => setOpening({ trace, opened: nothingOpened })}>
            Fold again
          </Button>
        )}
        <Button look="small quiet" pressed={showsStacks} onPress={() => setShowsStacks(!showsStacks)}>
          Choices and trail
        </Button>
      </div>
    </div>
  );
}

function fileOf(trace: Trace, shown?: Shown) {
  const step = shown?.step ?? 0;
  return { name: `search-tree-${step}.svg`, title: `The search tree of ${trace.query.value}, at step ${step}` };
}

/** The whole tree, and for a camera that is zoomed in, a node with as much as fits of its family. */
function subjectOf(fit: Fit, at: Placed, onView: (view: CameraView) => void): Subject {
  const { scale, pitch } = fit;
  const cell = (placed: Placed) => {
    const [x, y] = pointOf(fit, placed);
    return grown({ x: x / scale, y: y / scale, width: 0, height: 0 }, pitch[0] / scale / 2, pitch[1] / scale / 2);
  };
  const stretch = (k: number) => {
    const [across, down] = spread(fit, k);
    return [across * scale, down * scale] as const;
  };
  const cells = [at, at.parent ?? at].map(cell);
  return {
    whole: { x: 0, y: 0, width: fit.width / scale, height: fit.height / scale },
    wanted: [grown(around(cells), pitch[0] / scale, 0), around(cells), cell(at)],
    scale,
    elastic: { stretch, onView },
  };
}
