import "./boxes.css";
import { useMemo, useRef, useState } from "preact/hooks";
import type { View } from "../../../../../wasm/src/protocol.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { Canvas } from "../../../ui/diagram/Canvas.tsx";
import type { Size } from "../../../ui/diagram/geometry.ts";
import { Crumbs } from "./Crumbs.tsx";
import { Diagram } from "./Diagram.tsx";
import { FoldHandle } from "./FoldHandle.tsx";
import { fitted } from "./fit.ts";
import { surroundings } from "./focus.ts";
import { leadsTo, route } from "./route.ts";
import type { Frame, Scene } from "./scene.ts";

/** A box that the user has opened, closed or picked. Until the next move it is followed, and `root` stays outermost. */
interface Picked {
  trace: Trace;
  step: number;
  box: number;
  root: number;
}

export function BoxView({ trace, view }: { trace: Trace; view: View }) {
  const [room, setRoom] = useState<Size>({ width: 1000, height: 600 });
  const picked = useRef<Picked | undefined>(undefined);
  if (picked.current?.trace !== trace || picked.current.step !== view.step) picked.current = undefined;

  const { root, scene } = useMemo(() => fitted(view, room, picked.current?.root), [view, room.width, room.height]);
  const trail = useMemo(() => (view.port ? route(scene, view.previous, view.port) : []), [scene]);
  const subject = useMemo(() => {
    // The query has no frame, so its first goal stands for it.
    const chosen = scene.frames.find(({ box }) => box.id === picked.current?.box || picked.current?.box === 0);
    const wanted = chosen ? [{ ...chosen, width: 200, height: 80 }, chosen] : surroundings(scene, view.port, trail);
    return { whole: { x: 0, y: 0, width: scene.width, height: scene.height }, wanted };
  }, [scene]);

  function toggle({ box }: Frame) {
    picked.current = { trace, step: view.step, box: box.id, root: root.id };
    if (box.folded) trace.unfold(box.id);
    else trace.fold(box.id);
  }

  function showFrom(id: number) {
    picked.current = { trace, step: view.step, box: id, root: id };
    trace.showFrom(id);
  }

  function backToCurrent() {
    if (!picked.current) return;
    picked.current = undefined;
    trace.goTo(view.step);
  }

  // The engine keeps the path to the current box open, whatever is asked of it.
  const closable = ({ box }: Frame) => trace.isUnfolded(box.id) && box.state !== "running" && box.id !== view.port?.id;
  const foldable = trace.live.value ? scene.frames.filter((frame) => frame.box.folded || closable(frame)) : [];

  return (
    <div class="box-view" data-step={view.step}>
      <Canvas
        label="Boxes"
        noun="box"
        subject={subject}
        file={{ name: `boxes-${view.step}.svg`, title: `The boxes of ${trace.query.value}, at step ${view.step}` }}
        bar={<Crumbs boxes={view.boxes} current={view.port?.id} onPick={showFrom} />}
        onRoom={setRoom}
        onFind={backToCurrent}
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
