import "./boxes.css";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { View } from "../../../wasm/src/protocol.ts";
import { Button } from "../shell/Button.tsx";
import type { Trace } from "../state/trace.ts";
import { Crumbs } from "./Crumbs.tsx";
import { Camera } from "./camera.ts";
import { Diagram } from "./Diagram.tsx";
import { FoldHandle } from "./FoldHandle.tsx";
import { surroundings } from "./focus.ts";
import { layOut } from "./layout.ts";
import { leadsTo, route } from "./route.ts";
import type { Frame, Point, Scene } from "./scene.ts";

const zoomStep = 1.25;
const panKeys: Record<string, Point> = {
  ArrowLeft: [60, 0],
  ArrowRight: [-60, 0],
  ArrowUp: [0, 60],
  ArrowDown: [0, -60],
};

export function BoxView({ trace, view }: { trace: Trace; view: View }) {
  const svg = useRef<SVGSVGElement>(null);
  const world = useRef<SVGGElement>(null);
  const camera = useRef<Camera | undefined>(undefined);
  const scene = useMemo(() => layOut(view.boxes.root), [view]);
  const trail = useMemo(() => (view.port ? route(scene, view.previous, view.port) : []), [scene]);

  /** The box that the user has just opened, closed or picked, which is then followed in place of the current one. */
  const picked = useRef<number | undefined>(undefined);
  const follow = useRef((_glide: boolean) => {});
  follow.current = (glide) => {
    // The query has no frame, so its first goal stands for it.
    const chosen = scene.frames.find(({ box }) => box.id === picked.current || picked.current === 0);
    const wanted = chosen ? [{ ...chosen, width: 200, height: 80 }, chosen] : surroundings(scene, view.port, trail);
    camera.current?.follow({ x: 0, y: 0, width: scene.width, height: scene.height }, wanted, glide);
  };

  useLayoutEffect(() => {
    follow.current(true);
    picked.current = undefined;
  }, [scene]);

  useLayoutEffect(() => {
    if (!svg.current || !world.current) return undefined;
    camera.current = new Camera(svg.current, world.current);
    follow.current(false);
    const observer = new ResizeObserver(() => follow.current(false));
    observer.observe(svg.current);
    return () => observer.disconnect();
  }, []);

  function toggle({ box }: Frame) {
    picked.current = box.id;
    if (box.folded) trace.unfold(box.id);
    else trace.fold(box.id);
  }

  function showFrom(id: number) {
    picked.current = id;
    trace.showFrom(id);
  }

  function zoomBy(factor: number) {
    camera.current?.zoomBy(factor);
    follow.current(true);
  }

  function onKeyDown(event: KeyboardEvent) {
    const by = panKeys[event.key];
    if (!by) return;
    event.preventDefault();
    camera.current?.panBy(...by);
  }

  // The engine keeps the path to the current box open, whatever is asked of it.
  const closable = ({ box }: Frame) => trace.isUnfolded(box.id) && box.state !== "running" && box.id !== view.port?.id;
  const foldable = trace.live.value ? scene.frames.filter((frame) => frame.box.folded || closable(frame)) : [];

  return (
    <div class="box-view">
      <div class="box-bar">
        <Crumbs boxes={view.boxes} current={view.port?.id} onPick={showFrom} />
        <Button look="small quiet" icon="minus" label="Zoom out" onPress={() => zoomBy(1 / zoomStep)} />
        <Button look="small quiet" icon="plus" label="Zoom in" onPress={() => zoomBy(zoomStep)} />
        <Button look="small quiet" icon="target" label="Find the current box" onPress={() => follow.current(true)} />
      </div>
      <svg ref={svg} class="box-canvas" role="application" aria-label="Boxes" tabindex={0} onKeyDown={onKeyDown}>
        <g ref={world} class="world">
          <Diagram scene={scene} step={view.step} port={view.port} trail={trail} reached={reached(scene, view)} />
          {foldable.map((frame) => (
            <FoldHandle key={frame.box.id} frame={frame} onToggle={() => toggle(frame)} />
          ))}
        </g>
      </svg>
    </div>
  );
}

function reached(scene: Scene, { port, ended, step, steps }: View): "answer" | "end" | undefined {
  if (port && leadsTo(scene, port, "answer")) return "answer";
  return port && ended && step === steps && leadsTo(scene, port, "end") ? "end" : undefined;
}
