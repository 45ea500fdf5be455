import { useLayoutEffect, useRef } from "preact/hooks";
import type { Boxes } from "../../../wasm/src/protocol.ts";
import { clip } from "./scene.ts";

export function Crumbs({ boxes: { crumbs, root }, onPick }: { boxes: Boxes; onPick: (id: number) => void }) {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => list.current?.scrollTo({ left: list.current.scrollWidth }), [root.id]);
  const path = [...crumbs, root];
  return (
    <nav class="crumbs" aria-label="Enclosing boxes">
      <ol ref={list}>
        {path.map(({ id, depth, goal }, index) => {
          const skipped = depth - (path[index - 1]?.depth ?? depth) - 1;
          const text = id === 0 ? "query" : `#${id} ${clip(goal, 22)}`;
          return (
            <li key={id}>
              {skipped > 0 && <span class="crumbs-skipped">{skipped} more</span>}
              {id === root.id ? (
                <code aria-current="location">{text}</code>
              ) : (
                <button type="button" aria-label={`Show from box ${id}`} title={goal} onClick={() => onPick(id)}>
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
