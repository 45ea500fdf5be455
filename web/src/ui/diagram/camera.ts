import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Rect, Size } from "./geometry.ts";

/** What a camera looks at. `wanted` runs from the widest context to the one thing that must be seen. */
export interface Subject {
  whole: Rect;
  wanted: readonly Rect[];
  /** How far a small drawing may be enlarged to fill the canvas. By default it is not. */
  enlarge?: number;
  /** The scale of a drawing that has been laid out for the sheet, and so needs no fitting. */
  scale?: number;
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
const scales: [number, number] = [0.05, 3];

/** Pans and zooms a drawing. Until the user picks a scale, it shrinks to fit, but only while text stays legible. */
export class Camera {
  readonly #zoom = zoom<SVGSVGElement, unknown>().scaleExtent(scales);
  readonly #canvas;
  #size: Size = { width: 0, height: 0 };
  #chosenScale?: number;
  #panned = false;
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
      .clickDistance(4)
      // A plain wheel pans, as it does everywhere else; a pinch arrives as a wheel with Ctrl held.
      .filter((event: MouseEvent) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button))
      .wheelDelta((event: WheelEvent) => -Math.max(-0.25, Math.min(0.25, event.deltaY * 0.02)))
      .on("zoom", (event: D3ZoomEvent<SVGSVGElement, unknown>) => this.#moved(event));
    this.#canvas.call(this.#zoom).on("dblclick.zoom", null);
    svg.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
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
    const { whole, wanted } = subject;
    const { x, y } = zoomTransform(this.svg);
    const automatic = subject.scale ?? Math.max(legible * this.#naturalScale, this.#scaleToFit(subject));
    const k = this.#chosenScale ?? automatic;
    const along = (offset: number, start: "x" | "y", length: "width" | "height") => {
      const span = (rect: Rect): Span => [rect[start] * k, (rect[start] + rect[length]) * k];
      return reveal(offset, this.#size[length], span(whole), wanted.map(span));
    };
    const to = zoomIdentity.translate(along(x, "x", "width"), along(y, "y", "height")).scale(k);
    // A glide over more than half a view would cross parts that are hidden as distant.
    const near = Math.abs(to.x - x) < this.#size.width && Math.abs(to.y - y) < this.#size.height / 2;
    this.world.classList.toggle("gliding", glide && near);
    this.#canvas.call(this.#zoom.transform, to);
  }

  zoomBy(factor: number): void {
    this.#canvas.call(this.#zoom.scaleBy, factor);
    this.#chosenScale = zoomTransform(this.svg).k;
  }

  /** Picks the scale at which the whole drawing is in sight, however small its text. */
  zoomToFit(subject: Subject): void {
    this.#chosenScale = Math.max(scales[0], this.#scaleToFit(subject));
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
    const { x, y, width, height } = this.shown;
    return {
      x: (x + width / 2 - whole.x) / whole.width,
      y: (y + height / 2 - whole.y) / whole.height,
      zoom: this.#chosenScale && this.#chosenScale / (subject.scale ?? this.#scaleToFit(subject)),
    };
  }

  frame(subject: Subject, { x, y, zoom }: Framing): void {
    const { whole } = subject;
    const [least, most] = this.#zoom.scaleExtent();
    this.#chosenScale = zoom && Math.max(least, Math.min(most, zoom * (subject.scale ?? this.#scaleToFit(subject))));
    this.#panned = true;
    this.follow(subject, false);
    this.#canvas.call(this.#zoom.translateTo, whole.x + x * whole.width, whole.y + y * whole.height);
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

  #moved({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>): void {
    if (sourceEvent) this.world.classList.remove("gliding");
    if (sourceEvent) this.#panned = true;
    if (sourceEvent?.type === "wheel" || sourceEvent?.touches?.length > 1) this.#chosenScale = k;
    this.world.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
    this.#hideDistant(-y / k, this.#size.height / k);
  }

  /** Laying out text is most of the cost of a tall drawing, so parts that say where they lie are left out when far off. */
  #hideDistant(top: number, height: number): void {
    for (const part of this.world.querySelectorAll<SVGElement>("[data-top]")) {
      const far = Number(part.dataset.bottom) < top - height / 2 || Number(part.dataset.top) > top + 1.5 * height;
      part.style.display = far ? "none" : "";
    }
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
