// The way that control has just come, found along the wires of a scene.
import type { Port, View } from "../../../../../wasm/src/protocol.ts";
import type { Point } from "../../../ui/diagram/geometry.ts";
import type { PortName } from "../ports.ts";
import { type Full, innerEnds, portRect, type Scene, type Wire } from "./scene.ts";

export interface Trail {
  /** The box that the way runs inside. */
  within: Full;
  points: Point[];
}

const inward = (port: PortName) => port === "call" || port === "redo";

/** The way from the port before to this one, and on to the query's own port if the step reaches that. */
export function trails(scene: Scene, view: View, reached?: "exit" | "fail"): Trail[] {
  const { port, previous } = view;
  const { full: parent } = scene;
  const { inner } = parent;
  if (!port || inner?.box.id !== port.id) return [];
  const within = inward(port.port) ? parent : inner;
  const found = [{ within, points: straightened(route(within, previous, port)) }];
  const from = port.port !== "exception" && parent.ends.get(port.id)?.[port.port];
  if (reached && from) found.push({ within: parent, points: search(parent, from, innerEnds(parent)[reached]) ?? [] });
  return found.filter(({ points }) => points.length > 1);
}

function route(within: Full, previous: Port | undefined, port: Port): readonly Point[] {
  const start = previous ? endOf(within, previous) : innerEnds(within).call;
  const end = endOf(within, port);
  if (!end) return [];
  if (start && (port.port === "exception" || previous?.port === "exception")) return leap(start, end, port.port);
  for (const from of [start, within.resume]) {
    const path = from && search(within, from, end);
    if (path) return path;
  }
  return lastWire(within, end);
}

/** Where a port is, as seen from inside a box: it is the box's own, or that of a goal in it. */
function endOf(within: Full, { id, port }: Port): Point | undefined {
  if (id !== within.box.id) return within.ends.get(id)?.[port === "exception" ? "exit" : port];
  if (port !== "exception") return innerEnds(within)[port];
  const { x, y, width, height } = portRect(within, port);
  return [x + width / 2, y + height];
}

/** Breadth first. No wire crosses a port, so a path never passes through one. */
function search(within: Full, start: Point, end: Point): Point[] | undefined {
  const leaving = new Map<string, Wire[]>();
  for (const wire of within.wires) {
    const key = String(wire.points[0]);
    if (!wire.closed) leaving.set(key, [...(leaving.get(key) ?? []), wire]);
  }
  const paths = new Map<string, Point[]>([[String(start), [start]]]);
  for (const [key, path] of paths) {
    if (key === String(end)) return straightened(path);
    for (const { points } of leaving.get(key) ?? []) {
      const next = String(points.at(-1));
      if (!paths.has(next)) paths.set(next, [...path, ...points]);
    }
  }
  return undefined;
}

function lastWire(within: Full, end: Point): readonly Point[] {
  const arriving = within.wires.filter((wire) => !wire.closed && String(wire.points.at(-1)) === String(end));
  return (arriving.find((wire) => wire.look !== "hidden") ?? arriving[0])?.points ?? [];
}

/** An exception follows no wire. */
function leap(start: Point, end: Point, port: PortName): Point[] {
  if (port === "exception") {
    const y = Math.max(start[1], end[1] + 27);
    return [start, [start[0], y], [end[0], y], end];
  }
  if (port === "exit") return [start, [end[0], start[1]], end];
  return [start, [start[0] + 4, start[1]], [start[0] + 4, end[1]], end];
}

/** Drops every point that is not a corner, along with any stretch that doubles back on itself. */
export function straightened(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const [a, b] = [kept.at(-2), kept.at(-1)];
    if (a && b && ([0, 1] as const).some((axis) => a[axis] === b[axis] && b[axis] === point[axis])) kept.pop();
    if (String(kept.at(-1)) !== String(point)) kept.push(point);
  }
  return kept;
}
