import type { Box, Item } from "../../../../../wasm/src/protocol.ts";

/** The boxes of a row, without those inside them. */
export function boxesIn(items: readonly Item[]): Box[] {
  return items.flatMap((item) => item.box ?? item.branches?.flatMap(boxesIn) ?? []);
}

/** From `box` in to the box numbered `id`, if that is inside it. */
export function pathTo(id: number | undefined, box: Box): Box[] | undefined {
  if (box.id === id) return [box];
  for (const child of box.rows.flatMap((row) => boxesIn(row.items))) {
    const rest = pathTo(id, child);
    if (rest) return [box, ...rest];
  }
  return undefined;
}
