// Choosing how much to draw, and how tightly, so that the picture is whole and legible in the room it has.
import type { Box, View } from "../../../../../wasm/src/protocol.ts";
import type { Size } from "../../../ui/diagram/geometry.ts";
import { layOut } from "./layout.ts";
import { pathTo } from "./nesting.ts";
import type { Scene } from "./scene.ts";

/**
 * Starts from the outermost box that fits, but always shows the one around the current box, where the wire just taken
 * lies. With `from`, starts from that box whether or not it fits.
 */
export function fitted(view: View, room: Size, from?: number): { root: Box; scene: Scene } {
  const { root: outermost } = view.boxes;
  const held = from === undefined ? undefined : pathTo(from, outermost)?.at(-1);
  const outer = held ? [] : (pathTo(view.port?.id, outermost)?.slice(0, -1) ?? []);
  const innermost = outer.pop() ?? held ?? outermost;
  const [current, previous] = [view.port?.id, view.previous?.id];
  const draw = (root: Box, tight: boolean, width: number) => ({
    root,
    scene: layOut(root, { tight, width, current, previous }),
  });
  for (const root of [...outer, innermost]) {
    const unlimited = Number.POSITIVE_INFINITY;
    for (const drawn of [draw(root, false, unlimited), draw(root, true, room.width)]) {
      if (drawn.scene.width <= room.width + 1 && drawn.scene.height <= room.height + 1) return drawn;
    }
  }
  return draw(innermost, true, room.width);
}
