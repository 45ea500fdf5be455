import "./canvas.css";
import { type ComponentChildren, createPortal } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../widgets/Button.tsx";
import { Camera, type Sheet, type Subject } from "./camera.ts";
import { download } from "./export.ts";
import type { Point } from "./geometry.ts";
import { MountContext } from "./mount.ts";

const zoomStep = 1.25;
const panKeys: Record<string, Point> = {
  ArrowLeft: [60, 0],
  ArrowRight: [-60, 0],
  ArrowUp: [0, 60],
  ArrowDown: [0, -60],
};

interface Props {
  label: string;
  /** What is followed, as in "Find the current box". */
  noun: string;
  /** The camera moves whenever this is a new object. */
  subject: Subject;
  /** The name of the exported file, and the title inside it. */
  file: { name: string; title: string };
  /** Goes in the bar, before the camera's buttons. */
  bar?: ComponentChildren;
  /** Told how much room there is, whenever that may have changed. */
  onSheet?: (sheet: Sheet) => void;
  /** Told when the user asks for the current thing to be found. */
  onFind?: () => void;
  /** A group of class "diagram", which is what is exported, and any handles to lay over it. */
  children: ComponentChildren;
}

/** A drawing that can be panned, zoomed and saved. */
export function Canvas({ label, noun, subject, file, bar, onSheet, onFind, children }: Props) {
  const svg = useRef<SVGSVGElement>(null);
  const world = useRef<SVGGElement>(null);
  const camera = useRef<Camera | undefined>(undefined);
  const mount = useContext(MountContext);
  const latest = useRef({ subject, onSheet, framing: mount?.framing });
  latest.current = { subject, onSheet, framing: mount?.framing };

  function aim(glide: boolean) {
    const { subject, framing } = latest.current;
    if (framing) camera.current?.frame(subject, framing);
    else camera.current?.follow(subject, glide);
  }

  function adjust(change: (camera: Camera) => void, glide = true) {
    if (!camera.current) return;
    change(camera.current);
    aim(glide);
    latest.current.onSheet?.(camera.current.sheet);
  }

  /** The user takes the camera over from a link's framing. */
  function takeOver() {
    latest.current.framing = undefined;
    mount?.onMove();
  }

  function steer(change: (camera: Camera) => void) {
    takeOver();
    adjust(change);
  }

  useLayoutEffect(() => aim(true), [subject]);

  useLayoutEffect(() => {
    if (mount?.framing) adjust(() => {});
  }, [mount?.framing]);

  useLayoutEffect(() => mount?.watch(() => camera.current?.framingOf(latest.current.subject)), []);

  useLayoutEffect(() => {
    if (!svg.current || !world.current) return undefined;
    camera.current = new Camera(svg.current, world.current);
    const measure = () => adjust((it) => it.measure(), false);
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(svg.current);
    return () => observer.disconnect();
  }, []);

  function onKeyDown(event: KeyboardEvent) {
    const by = panKeys[event.key];
    if (!by || event.defaultPrevented) return;
    event.preventDefault();
    event.stopPropagation();
    takeOver();
    camera.current?.panBy(...by);
  }

  function find() {
    steer((it) => it.forgetZoom());
    onFind?.();
  }

  function save() {
    const drawing = world.current?.querySelector<SVGGElement>(".diagram");
    if (drawing && camera.current) download(drawing, camera.current.shown, file.title, file.name);
  }

  const look = "small quiet";
  const tools = (
    <div class="canvas-bar">
      <div class="canvas-lead">{bar}</div>
      <div class="canvas-tools">
        <Button look={look} icon="minus" label="Zoom out" onPress={() => steer((it) => it.zoomBy(1 / zoomStep))} />
        <Button look={look} icon="plus" label="Zoom in" onPress={() => steer((it) => it.zoomBy(zoomStep))} />
        <Button look={look} label="Fit the whole drawing" onPress={() => steer((it) => it.zoomToFit(subject))}>
          Fit
        </Button>
        <Button look={look} icon="target" label={`Find the current ${noun}`} onPress={find} />
        <Button look={look} label="Save as SVG" onPress={save}>
          SVG
        </Button>
      </div>
    </div>
  );
  return (
    <div class="canvas">
      {mount ? mount.barSlot && createPortal(tools, mount.barSlot) : tools}
      <svg
        ref={svg}
        class="canvas-sheet"
        role="application"
        aria-label={label}
        tabindex={0}
        onKeyDown={onKeyDown}
        onPointerDown={takeOver}
        onWheelCapture={takeOver}
      >
        <g ref={world} class="world">
          {children}
        </g>
      </svg>
    </div>
  );
}
