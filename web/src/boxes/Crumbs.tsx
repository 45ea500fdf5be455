import { useLayoutEffect, useRef } from "preact/hooks";
import type { Box, Boxes, Item } from "../../../wasm/src/protocol.ts";
import { clip } from "../diagram/text.ts";

interface Props {
  boxes: Boxes;
  current: number | undefined;
  onPick: (id: number) => void;
}

/** The boxes that enclose the current one, whether or not they are drawn. */
export function Crumbs({ boxes: { crumbs, root }, current, onPick }: Props) {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => list.current?.scrollTo({ left: list.current.scrollWidth }), [root]);
  const path = [...crumbs, ...(pathTo(current, root) ?? [root])];
  return (
    <nav class="crumbs" aria-label="Enclosing boxes">
      <ol ref={list}>
        {path.map(({ id, depth, goal }, index) => {
          const skipped = depth - (path[index - 1]?.depth ?? depth) - 1;
          const text = id === 0 ? "query" : `#${id} ${clip(goal, 28)}`;
          return (
            <li key={id} class={skipped > 0 ? "after-gap" : undefined}>
              {skipped > 0 && <span class="crumbs-skipped">{skipped} more</span>}
              {id === current ? (
                <code aria-current="location">{text}</code>
              ) : (
                // biome-ignore lint/a11y/useSemanticElements: it navigates, but within the diagram and to no address
                <button type="button" role="link" title={goal} onClick={() => onPick(id)}>
                  {text}
                </button>
              )}
            </li>
          );
        })}
      </ol>
    </nav>
  );
}

function pathTo(id: number | undefined, box: Box): Box[] | undefined {
  if (box.id === id) return [box];
  for (const child of box.rows.flatMap((row) => boxesIn(row.items))) {
    const rest = pathTo(id, child);
    if (rest) return [box, ...rest];
  }
  return undefined;
}

function boxesIn(items: readonly Item[]): Box[] {
  return items.flatMap((item) => item.box ?? item.branches?.flatMap(boxesIn) ?? []);
}
