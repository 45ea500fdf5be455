import { pointers, select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Point, Rect, Size } from "./geometry.ts";

/** What a camera looks at. `wanted` runs from the widest context to the one thing that must be seen. */
export interface Subject {
  whole: Rect;
  wanted: readonly Rect[];
  /** How far a small drawing may be enlarged to fill the canvas. By default it is not. */
  enlarge?: number;
  /** The scale of a drawing that has been laid out for the sheet, and so needs no fitting. */
  scale?: number;
  elastic?: Elastic;
}

/** A drawing that redraws itself for each view. It is whole at its `scale`, and zooming in spreads it out. */
export interface Elastic {
  /** Screen pixels to a unit of the subject's rectangles, across and down, at a scale. */
  stretch(scale: number): Point;
  onView(view: View): void;
}

/** Where a drawing's origin is on the canvas, in screen pixels, and the scale. */
export interface View {
  x: number;
  y: number;
  k: number;
}

/** The part of the canvas that a drawing can fill, in screen pixels. */
export interface Sheet extends Size {
  /** How much larger than usual the page's type is. */
  typeScale: number;
  /** The scale that the user has picked, if any. */
  chosenScale?: number;
}

/** Where the user has put a camera, in terms that hold on a sheet of any size. */
export interface Framing {
  /** The middle of the view, as shares of the whole drawing's width and height. */
  x: number;
  y: number;
  /** The chosen scale, as a multiple of the one at which the drawing fills the sheet. */
  zoom?: number;
}

/** In screen pixels, kept clear around what is followed. */
const margin = 8;
/** As a share of the natural scale. Below this, text is hard to read from the back of a room. */
const legible = 0.8;
const scales: [number, number] = [0.05, 6];

/** Pans and zooms a drawing. Until the user picks a scale, it shrinks to fit, but only while text stays legible. */
export class Camera {
  readonly #zoom = zoom<SVGSVGElement, unknown>().scaleExtent(scales);
  readonly #canvas;
  #size: Size = { width: 0, height: 0 };
  #chosenScale?: number;
  #panned = false;
  #elastic?: Elastic;
  /** The point of the canvas that the zoom under way is about. */
  #pivot?: Point;
  /** How much larger than usual the page's type is. */
  #typeScale = 1;

  constructor(
    private readonly svg: SVGSVGElement,
    private readonly world: SVGGElement,
  ) {
    this.#canvas = select(svg);
    this.measure();
    this.#zoom
      .extent(() => [
        [0, 0],
        [this.#size.width, this.#size.height],
      ])
      .constrain((to) => this.#aboutPivot(to))
      .clickDistance(4)
      // A plain wheel pans, as it does everywhere else; a pinch arrives as a wheel with Ctrl held.
      .filter((event: MouseEvent) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button))
      .wheelDelta((event: WheelEvent) => -Math.max(-0.25, Math.min(0.25, event.deltaY * 0.02)))
      .on("zoom", (event: D3ZoomEvent<SVGSVGElement, unknown>) => this.#moved(event));
    this.#canvas.call(this.#zoom).on("dblclick.zoom", null);
    svg.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    for (const type of ["wheel", "touchmove"] as const) {
      svg.addEventListener(type, (event) => this.#notePivot(event), { capture: true, passive: true });
    }
  }

  /** To be called when the canvas is resized. Reading its size at every step would force a layout. */
  measure(): void {
    this.#size = { width: this.svg.clientWidth, height: this.svg.clientHeight };
    this.#typeScale = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
  }

  get sheet(): Sheet {
    const [width, height] = [this.#size.width - 2 * margin, this.#size.height - 2 * margin];
    return { width, height, typeScale: this.#typeScale, chosenScale: this.#chosenScale };
  }

  /** Moves as little as it can to show each wanted thing that fits. Later ones win. */
  follow(subject: Subject, glide: boolean): void {
    const { whole, wanted, elastic } = subject;
    const { x, y, k: before } = zoomTransform(this.svg);
    const automatic = subject.scale ?? Math.max(legible * this.#naturalScale, this.#scaleToFit(subject));
    const least = elastic ? automatic : scales[0];
    const k = elastic ? Math.max(least, this.#chosenScale ?? least) : (this.#chosenScale ?? automatic);
    this.#elastic = elastic;
    this.#zoom.scaleExtent([least, scales[1]]);
    const [across, down] = this.#stretch(k);
    const along = (offset: number, start: "x" | "y", length: "width" | "height", unit: number) => {
      const span = (rect: Rect): Span => [rect[start] * unit, (rect[start] + rect[length]) * unit];
      return reveal(offset, this.#size[length], span(whole), wanted.map(span));
    };
    const to = zoomIdentity.translate(along(x, "x", "width", across), along(y, "y", "height", down)).scale(k);
    // A glide over more than half a view would cross parts that are not drawn.
    const near = Math.abs(to.x - x) < this.#size.width && Math.abs(to.y - y) < this.#size.height / 2;
    this.world.classList.toggle("gliding", glide && near && (!elastic || k === before));
    this.#canvas.call(this.#zoom.transform, to);
  }

  zoomBy(factor: number): void {
    this.#pivot = [this.#size.width / 2, this.#size.height / 2];
    this.#canvas.call(this.#zoom.scaleBy, factor);
    this.#choose(zoomTransform(this.svg).k);
  }

  /** Picks the scale at which the whole drawing is in sight, however small its text. */
  zoomToFit(subject: Subject): void {
    this.#chosenScale = subject.elastic ? undefined : Math.max(scales[0], this.#scaleToFit(subject));
  }

  forgetZoom(): void {
    this.#chosenScale = undefined;
    this.#panned = false;
  }

  /** The part of the drawing's plane that is in sight, and the scale that it is seen at. */
  get shown(): Rect & { scale: number } {
    const { x, y, k } = zoomTransform(this.svg);
    return { x: -x / k, y: -y / k, width: this.#size.width / k, height: this.#size.height / k, scale: k };
  }

  /** Undefined if the user has neither zoomed nor panned. */
  framingOf(subject: Subject): Framing | undefined {
    if (!this.#panned && this.#chosenScale === undefined) return undefined;
    const { whole } = subject;
    const { x, y, k } = zoomTransform(this.svg);
    const [across, down] = this.#stretch(k);
    return {
      x: ((this.#size.width / 2 - x) / across - whole.x) / whole.width,
      y: ((this.#size.height / 2 - y) / down - whole.y) / whole.height,
      zoom: this.#chosenScale && this.#chosenScale / (subject.scale ?? this.#scaleToFit(subject)),
    };
  }

  frame(subject: Subject, { x, y, zoom }: Framing): void {
    const { whole } = subject;
    const [least, most] = subject.elastic ? [0, scales[1]] : scales;
    this.#chosenScale = zoom && Math.max(least, Math.min(most, zoom * (subject.scale ?? this.#scaleToFit(subject))));
    this.#panned = true;
    this.follow(subject, false);
    const { k } = zoomTransform(this.svg);
    const [across, down] = this.#stretch(k);
    const [left, top] = [(whole.x + x * whole.width) * across, (whole.y + y * whole.height) * down];
    this.#canvas.call(this.#zoom.translateTo, left / k, top / k);
  }

  /** In screen pixels. */
  panBy(x: number, y: number): void {
    const { k } = zoomTransform(this.svg);
    this.#panned = true;
    this.world.classList.remove("gliding");
    this.#canvas.call(this.#zoom.translateBy, x / k, y / k);
  }

  /** A window this wide is often a projector. */
  get #naturalScale(): number {
    return Math.max(innerWidth >= 1760 ? 1.2 : 1, this.#typeScale);
  }

  #scaleToFit({ whole: { width, height }, enlarge = 1, scale }: Subject): number {
    const fit = Math.min((this.#size.width - 2 * margin) / width, (this.#size.height - 2 * margin) / height);
    return Math.min(scale ?? enlarge * this.#naturalScale, fit);
  }

  #stretch(k: number): Point {
    return this.#elastic?.stretch(k) ?? [k, k];
  }

  /** An elastic drawing that is zoomed right out goes on being fitted as it grows. */
  #choose(k: number): void {
    const isWhole = this.#elastic && k <= this.#zoom.scaleExtent()[0];
    this.#chosenScale = isWhole ? undefined : k;
  }

  #notePivot(event: WheelEvent | TouchEvent): void {
    const isZoom = "touches" in event ? event.touches.length > 1 : event.ctrlKey || event.metaKey;
    const [first, second = first] = isZoom ? pointers(event, this.svg) : [];
    this.#pivot = first && second && [(first[0] + second[0]) / 2, (first[1] + second[1]) / 2];
  }

  /** d3 keeps the pivot still only if both axes grow with the scale, which those of an elastic drawing need not. */
  #aboutPivot(to: ZoomTransform): ZoomTransform {
    const pivot = this.#pivot;
    this.#pivot = undefined;
    if (!pivot || !this.#elastic) return to;
    const from = zoomTransform(this.svg);
    const [before, after] = [this.#stretch(from.k), this.#stretch(to.k)];
    const along = (offset: number, axis: 0 | 1) => pivot[axis] - ((pivot[axis] - offset) * after[axis]) / before[axis];
    return zoomIdentity.translate(along(from.x, 0), along(from.y, 1)).scale(to.k);
  }

  #moved({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>): void {
    if (sourceEvent) this.world.classList.remove("gliding");
    if (sourceEvent) this.#panned = true;
    if (sourceEvent?.type === "wheel" || sourceEvent?.touches?.length > 1) this.#choose(k);
    this.world.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
    this.#elastic?.onView({ x, y, k });
  }

  #wheel(event: WheelEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20;
    this.panBy(-event.deltaX * unit, -event.deltaY * unit);
  }
}

type Span = readonly [from: number, to: number];

/** The offset along one axis: centred if all fits, else the nearest to `offset` that shows no needless blank. */
function reveal(offset: number, room: number, whole: Span, wanted: readonly Span[]): number {
  const limits = ([from, to]: Span): Span => [margin - from, room - margin - to];
  const [first, last] = limits(whole);
  // Seeing everything is worth more than a full margin.
  if (first <= last + 1.5 * margin) return Math.round((first + last) / 2);
  let result = Math.max(last, Math.min(first, offset));
  for (const [least, most] of wanted.map(limits)) {
    if (least <= most) result = Math.max(least, Math.min(most, result));
  }
  return Math.round(result);
}
