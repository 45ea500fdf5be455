import "./canvas.css";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../widgets/Button.tsx";
import { Camera, type Sheet, type Subject } from "./camera.ts";
import { download } from "./export.ts";
import type { Point } from "./geometry.ts";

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
  const latest = useRef({ subject, onSheet });
  latest.current = { subject, onSheet };

  function adjust(change: (camera: Camera) => void, glide = true) {
    if (!camera.current) return;
    change(camera.current);
    camera.current.follow(latest.current.subject, glide);
    latest.current.onSheet?.(camera.current.sheet);
  }

  useLayoutEffect(() => camera.current?.follow(subject, true), [subject]);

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
    camera.current?.panBy(...by);
  }

  function find() {
    adjust((it) => it.forgetZoom());
    onFind?.();
  }

  function save() {
    const drawing = world.current?.querySelector<SVGGElement>(".diagram");
    if (drawing) download(drawing, subject.whole, file.title, file.name);
  }

  const look = "small quiet";
  return (
    <div class="canvas">
      <div class="canvas-bar">
        <div class="canvas-lead">{bar}</div>
        <div class="canvas-tools">
          <Button look={look} icon="minus" label="Zoom out" onPress={() => adjust((it) => it.zoomBy(1 / zoomStep))} />
          <Button look={look} icon="plus" label="Zoom in" onPress={() => adjust((it) => it.zoomBy(zoomStep))} />
          <Button look={look} label="Fit the whole drawing" onPress={() => adjust((it) => it.zoomToFit(subject))}>
            Fit
          </Button>
          <Button look={look} icon="target" label={`Find the current ${noun}`} onPress={find} />
          <Button look={look} label="Save as SVG" onPress={save}>
            SVG
          </Button>
        </div>
      </div>
      <svg ref={svg} class="canvas-sheet" role="application" aria-label={label} tabindex={0} onKeyDown={onKeyDown}>
        <g ref={world} class="world">
          {children}
        </g>
      </svg>
    </div>
  );
}
