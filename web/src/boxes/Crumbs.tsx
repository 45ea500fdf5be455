import { useLayoutEffect, useRef } from "preact/hooks";
import type { Boxes } from "../../../wasm/src/protocol.ts";
import { clip } from "../diagram/text.ts";
import { pathTo } from "./nesting.ts";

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
          // A long path names its outer boxes by their predicates alone.
          const brief = path.length > 3 && index < path.length - 1 ? text.replace(/(\w)\(.*/, "$1") : text;
          return (
            <li key={id}>
              {skipped > 0 && <span class="crumbs-skipped">{skipped} more</span>}
              {id === current ? (
                <code aria-current="location">{text}</code>
              ) : (
                // biome-ignore lint/a11y/useSemanticElements: it navigates, but within the diagram and to no address
                <button type="button" role="link" title={goal} aria-label={text} onClick={() => onPick(id)}>
                  {brief}
                </button>
              )}
            </li>
          );
        })}
      </ol>
    </nav>
  );
}
