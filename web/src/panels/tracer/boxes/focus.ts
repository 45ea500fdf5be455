import type { Port } from "../../../../../wasm/src/protocol.ts";
import { bounds, corners, grown, type Point, type Rect } from "../../../ui/diagram/geometry.ts";
import { portRect, type Scene } from "./scene.ts";

/** What is worth seeing at this step, from the current box's parent down to the port itself. */
export function surroundings(scene: Scene, port: Port | undefined, trail: readonly Point[]): Rect[] {
  const frame = scene.frames.find(({ box }) => box.id === port?.id);
  if (!frame || !port) return [];
  const parent = scene.frames.slice(0, scene.frames.indexOf(frame)).findLast(({ box }) => box.depth < frame.box.depth);
  const tab = portRect(frame, port.port);
  const near = grown(tab, 260, 160);
  const nearInside = bounds(
    corners(near).map(([x, y]) => [
      Math.max(frame.x, Math.min(frame.x + frame.width, x)),
      Math.max(frame.y, Math.min(frame.y + frame.height, y)),
    ]),
  );
  return [
    grown(parent ?? frame, 20, 0),
    bounds([...trail, ...corners(tab)]),
    nearInside,
    bounds([...trail, ...corners(frame)]),
    grown(frame, 30, 0),
    grown(tab, 24, 0),
  ];
}
