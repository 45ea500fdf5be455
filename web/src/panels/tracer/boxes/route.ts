// The way that control has just come, found along the wires of a scene.
import type { Port } from "../../../../../wasm/src/protocol.ts";
import type { Point } from "../../../ui/diagram/geometry.ts";
import { type Frame, innerEnd, outerEnd, type PortName, portRect, type Scene, type Wire } from "./scene.ts";

const inward = (port: PortName) => port === "call" || port === "redo";

/** The points of the path from `previous` to `port`; empty if the scene has nothing to show of it. */
export function route(scene: Scene, previous: Port | undefined, port: Port): Point[] {
  const to = scene.frames.find((frame) => frame.box.id === port.id);
  if (!to) return [];
  const from = scene.frames.find((frame) => frame.box.id === previous?.id);
  const end = (inward(port.port) ? outerEnd : innerEnd)(to, port.port);
  if (!previous || !from) return straightened(lastWire(scene, end));
  if (from === to && !to.open && inward(previous.port)) return straightened(across(to, previous.port, port.port));
  const start = (inward(previous.port) ? innerEnd : outerEnd)(from, previous.port);
  const thrown = port.port === "exception" || previous.port === "exception";
  return straightened(thrown ? leap(start, end, port.port) : (search(scene, start, end) ?? lastWire(scene, end)));
}

/** Whether leaving by `port` leads straight to the label of the given kind, with no other port on the way. */
export function leadsTo(scene: Scene, port: Port, kind: "answer" | "end"): boolean {
  const frame = scene.frames.find(({ box }) => box.id === port.id);
  const label = scene.labels.find((each) => each.kind === kind);
  if (!frame || !label || port.port !== (kind === "answer" ? "exit" : "fail")) return false;
  const end: Point = [kind === "answer" ? label.x : label.x + label.width, label.y + label.height / 2];
  return search(scene, outerEnd(frame, port.port), end) !== undefined;
}

/** Breadth first. No wire crosses a port, so a path never passes through one. */
function search(scene: Scene, start: Point, end: Point): Point[] | undefined {
  const leaving = new Map<string, Wire[]>();
  for (const wire of scene.wires) {
    const key = String(wire.points[0]);
    if (!wire.closed) leaving.set(key, [...(leaving.get(key) ?? []), wire]);
  }
  const paths = new Map<string, Point[]>([[String(start), [start]]]);
  for (const [key, path] of paths) {
    if (key === String(end)) return path;
    for (const { points } of leaving.get(key) ?? []) {
      const next = String(points.at(-1));
      if (!paths.has(next)) paths.set(next, [...path, ...points]);
    }
  }
  return undefined;
}

function lastWire(scene: Scene, end: Point): readonly Point[] {
  const arriving = scene.wires.filter((wire) => !wire.closed && String(wire.points.at(-1)) === String(end));
  return (arriving.find((wire) => wire.look !== "hidden") ?? arriving[0])?.points ?? [];
}

/** Through a box whose inside is not drawn, keeping clear of the goal in its middle. */
function across(frame: Frame, from: PortName, to: PortName): Point[] {
  const [a, b] = [portRect(frame, from), portRect(frame, to)];
  const middle = a.y + a.height / 2;
  const side: Point = [from === "call" ? a.x + a.width : a.x, middle];
  if (to === "exception") {
    const end = innerEnd(frame, to);
    return [side, [end[0], middle], [end[0], Math.min(end[1], middle - 1)]];
  }
  if (a.y === b.y) return [side, [from === "call" ? b.x : b.x + b.width, middle]];
  const x = from === "call" ? frame.x + 11 : frame.x + frame.width - 11;
  return from === "call"
    ? [
        [x, a.y + a.height],
        [x, b.y],
      ]
    : [
        [x, a.y],
        [x, b.y + b.height],
      ];
}

/** An exception follows no wire. */
function leap(start: Point, end: Point, port: PortName): Point[] {
  if (port === "exception") return [start, [start[0], start[1] - 10], [end[0], start[1] - 10], end];
  const [y, x] = [start[1] - 8, port === "exit" ? end[0] : end[0] - 16];
  if (port === "exit") return [start, [start[0], y], [x, y], end];
  return [start, [start[0], y], [x, y], [x, end[1]], end];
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
