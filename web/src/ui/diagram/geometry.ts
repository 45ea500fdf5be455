// Units are CSS pixels at a zoom of 1; y grows downwards.

export type Point = readonly [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  x: number;
  y: number;
}

export function bounds(points: readonly Point[]): Rect {
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function corners({ x, y, width, height }: Rect): Point[] {
  return [
    [x, y],
    [x + width, y + height],
  ];
}

export function around(rects: readonly Rect[]): Rect {
  return bounds(rects.flatMap(corners));
}

export function grown({ x, y, width, height }: Rect, dx: number, dy: number): Rect {
  return { x: x - dx, y: y - dy, width: width + 2 * dx, height: height + 2 * dy };
}

/** Path data for an S-shaped edge that leaves and arrives vertically. */
export function descent([x1, y1]: Point, [x2, y2]: Point): string {
  const middle = (y1 + y2) / 2;
  return `M${x1},${y1}C${x1},${middle} ${x2},${middle} ${x2},${y2}`;
}
