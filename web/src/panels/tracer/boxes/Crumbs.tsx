import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Boxes, Crumb } from "../../../../../wasm/src/protocol.ts";
import { clip, textWidth } from "../../../ui/diagram/text.ts";
import { pathTo } from "./nesting.ts";

interface Props {
  boxes: Boxes;
  current: number | undefined;
  onPick: (id: number) => void;
}

const fullName = ({ id, goal }: Crumb) => (id === 0 ? "query" : `#${id} ${clip(goal, 28)}`);
const briefName = (crumb: Crumb) => fullName(crumb).replace(/^(#\d+ \w+)\(.*/, "$1");

/** The boxes that enclose the current one, whether or not they are drawn. Those with no room go in a menu. */
export function Crumbs({ boxes: { crumbs, root }, current, onPick }: Props) {
  const nav = useRef<HTMLElement>(null);
  const [room, setRoom] = useState({ width: 600, fontPx: 13 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (!entry) return;
      setRoom({ width: entry.contentRect.width, fontPx: Number.parseFloat(getComputedStyle(entry.target).fontSize) });
    });
    if (nav.current) observer.observe(nav.current);
    return () => observer.disconnect();
  }, []);

  const path: Crumb[] = [...crumbs, ...(pathTo(current, root) ?? [root])];
  const last = path.at(-1);
  const fits = (names: string[]) => textWidth(names.join(" > "), room.fontPx) + 8 <= room.width;
  const inFull = fits(path.map(fullName));
  const nameOf = (crumb: Crumb) => (inFull || crumb === last ? fullName(crumb) : briefName(crumb));

  // The two outermost and the innermost are the last to go.
  const outer = path.slice(0, 2);
  const inner = path.slice(2);
  const hidden: Crumb[] = [];
  const omitted = () => (inner[0]?.depth ?? 0) - outer.length;
  const more = () => `${omitted().toLocaleString("en")} more`;
  const names = () => [...outer.map(nameOf), ...(omitted() > 0 ? [`${more()} v `] : []), ...inner.map(nameOf)];
  const unbroken = () => (last?.depth ?? 0) - (inner[0]?.depth ?? 0) < inner.length;
  while (inner.length > 1 && !(unbroken() && fits(names()))) hidden.push(...inner.splice(0, 1));
  if (inner.length > 0 && !fits(names())) hidden.unshift(...outer.splice(1));

  const item = (crumb: Crumb) => (
    <li key={crumb.id}>
      {crumb.id === current ? (
        <code aria-current="location">{nameOf(crumb)}</code>
      ) : (
        // biome-ignore lint/a11y/useSemanticElements: it navigates, but within the diagram and to no address
        <button
          type="button"
          role="link"
          title={crumb.goal}
          aria-label={fullName(crumb)}
          onClick={() => onPick(crumb.id)}
        >
          {nameOf(crumb)}
        </button>
      )}
    </li>
  );

  function pickHidden({ currentTarget: menu }: { currentTarget: HTMLSelectElement }) {
    onPick(Number(menu.value));
    menu.value = "";
  }

  return (
    <nav ref={nav} class="crumbs" aria-label="Enclosing boxes">
      <ol>
        {outer.map(item)}
        {hidden.length > 0 && (
          <li>
            <select aria-label="Boxes between" style={{ width: `${more().length + 3.5}ch` }} onChange={pickHidden}>
              <option value="">{more()}</option>
              {hidden.map((crumb) => (
                <option key={crumb.id} value={crumb.id}>
                  {fullName(crumb)}, at depth {crumb.depth.toLocaleString("en")}
                </option>
              ))}
            </select>
          </li>
        )}
        {inner.map(item)}
      </ol>
    </nav>
  );
}
