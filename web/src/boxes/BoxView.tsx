import "./boxes.css";
import { useMemo, useRef } from "preact/hooks";
import type { View } from "../../../wasm/src/protocol.ts";
import { Canvas } from "../diagram/Canvas.tsx";
import type { Trace } from "../state/trace.ts";
import { Crumbs } from "./Crumbs.tsx";
import { Diagram } from "./Diagram.tsx";
import { FoldHandle } from "./FoldHandle.tsx";
import { surroundings } from "./focus.ts";
import { layOut } from "./layout.ts";
import { leadsTo, route } from "./route.ts";
import type { Frame, Scene } from "./scene.ts";

export function BoxView({ trace, view }: { trace: Trace; view: View }) {
  const scene = useMemo(() => layOut(view.boxes.root), [view]);
  const trail = useMemo(() => (view.port ? route(scene, view.previous, view.port) : []), [scene]);

  /** The box that the user has just opened, closed or picked, which is then followed in place of the current one. */
  const picked = useRef<number | undefined>(undefined);
  const subject = useMemo(() => {
    // The query has no frame, so its first goal stands for it.
    const chosen = scene.frames.find(({ box }) => box.id === picked.current || picked.current === 0);
    picked.current = undefined;
    const wanted = chosen ? [{ ...chosen, width: 200, height: 80 }, chosen] : surroundings(scene, view.port, trail);
    return { whole: { x: 0, y: 0, width: scene.width, height: scene.height }, wanted };
  }, [scene]);

  function toggle({ box }: Frame) {
    picked.current = box.id;
    if (box.folded) trace.unfold(box.id);
    else trace.fold(box.id);
  }

  function showFrom(id: number) {
    picked.current = id;
    trace.showFrom(id);
  }

  // The engine keeps the path to the current box open, whatever is asked of it.
  const closable = ({ box }: Frame) => trace.isUnfolded(box.id) && box.state !== "running" && box.id !== view.port?.id;
  const foldable = trace.live.value ? scene.frames.filter((frame) => frame.box.folded || closable(frame)) : [];

  return (
    <div class="box-view">
      <Canvas
        label="Boxes"
        noun="box"
        subject={subject}
        file={{ name: `boxes-${view.step}.svg`, title: `The boxes of ${trace.query.value}, at step ${view.step}` }}
        bar={<Crumbs boxes={view.boxes} current={view.port?.id} onPick={showFrom} />}
      >
        <Diagram scene={scene} step={view.step} port={view.port} trail={trail} reached={reached(scene, view)} />
        {foldable.map((frame) => (
          <FoldHandle key={frame.box.id} frame={frame} onToggle={() => toggle(frame)} />
        ))}
      </Canvas>
    </div>
  );
}

function reached(scene: Scene, { port, ended, step, steps }: View): "answer" | "end" | undefined {
  if (port && leadsTo(scene, port, "answer")) return "answer";
  return port && ended && step === steps && leadsTo(scene, port, "end") ? "end" : undefined;
}
