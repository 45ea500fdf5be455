import type { Rect } from "../../../ui/diagram/geometry.ts";

const bandWidth = 48;

/** The rectangles that are taken on a plane, kept by upright band so that a test looks at few of them. */
export class Space {
  readonly #bands = new Map<number, Rect[]>();

  take(rect: Rect): void {
    for (const band of this.#bandsOf(rect)) band.push(rect);
  }

  isFree(a: Rect): boolean {
    const overlaps = (b: Rect) =>
      a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    return !this.#bandsOf(a).some((band) => band.some(overlaps));
  }

  #bandsOf({ x, width }: Rect): Rect[][] {
    const bands = [];
    for (let index = Math.floor(x / bandWidth); index * bandWidth <= x + width; index++) {
      const band = this.#bands.get(index) ?? [];
      this.#bands.set(index, band);
      bands.push(band);
    }
    return bands;
  }
}
