import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Rect } from "./scene.ts";

/** In screen pixels, kept clear around what is followed. */
const margin = 22;

/** Pans and zooms a drawing. It never changes the scale by itself, so text stays the size that the user chose. */
export class Camera {
  readonly #zoom = zoom<SVGSVGElement, unknown>().scaleExtent([0.25, 3]);
  readonly #canvas;

  constructor(
    private readonly svg: SVGSVGElement,
    private readonly world: SVGGElement,
  ) {
    this.#canvas = select(svg);
    this.#zoom
      .extent(() => [
        [0, 0],
        [svg.clientWidth, svg.clientHeight],
      ])
      .clickDistance(4)
      // A plain wheel pans, as it does everywhere else; a pinch arrives as a wheel with Ctrl held.
      .filter((event: MouseEvent) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button))
      .wheelDelta((event: WheelEvent) => -Math.max(-0.25, Math.min(0.25, event.deltaY * 0.02)))
      .on("zoom", ({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (sourceEvent) world.classList.remove("gliding");
        world.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
        world.style.setProperty("--view-left", `${-x / k}px`);
      });
    this.#canvas.call(this.#zoom).on("dblclick.zoom", null);
    this.#canvas.call(this.#zoom.scaleTo, svg.clientWidth < 500 ? 0.85 : svg.clientWidth > 1250 ? 1.2 : 1);
    svg.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
  }

  /**
   * Moves as little as it can to show each of `wanted` that fits. They run from the widest context to the one thing
   * that must be seen, and later ones win.
   */
  follow(whole: Rect, wanted: readonly Rect[], glide: boolean): void {
    const { k, x, y } = zoomTransform(this.svg);
    const along = (offset: number, room: number, start: "x" | "y", length: "width" | "height") => {
      const span = (rect: Rect): Span => [rect[start] * k, (rect[start] + rect[length]) * k];
      return reveal(offset, room, span(whole), wanted.map(span));
    };
    const to = [along(x, this.svg.clientWidth, "x", "width"), along(y, this.svg.clientHeight, "y", "height")] as const;
    this.world.classList.toggle("gliding", glide);
    this.#canvas.call(this.#zoom.transform, zoomIdentity.translate(...to).scale(k));
  }

  zoomBy(factor: number): void {
    this.#canvas.call(this.#zoom.scaleBy, factor);
  }

  /** In screen pixels. */
  panBy(x: number, y: number): void {
    const { k } = zoomTransform(this.svg);
    this.world.classList.remove("gliding");
    this.#canvas.call(this.#zoom.translateBy, x / k, y / k);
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
