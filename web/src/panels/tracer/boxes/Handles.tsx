import type { Rect } from "../../../ui/diagram/geometry.ts";
import { type Scene, size } from "./scene.ts";

interface Props {
  scene: Scene;
  onPick: (box: number) => void;
}

/** Lies over the picture, and lets any frame or finished goal be opened in full. */
export function Handles({ scene: { frames, full }, onPick }: Props) {
  const titleOf = (rect: Rect) => ({ x: rect.x, y: rect.y, width: rect.width, height: 2 * size.titleY - 2 });
  const chips = [...full.chips, ...(full.inner?.chips ?? [])];
  const targets = [
    ...frames.map(({ box, target, ...rect }) => {
      // A control's name never holds the user's own words.
      const label = !box ? "the folded calls" : box.kind === "query" ? "the outermost box" : `box ${box.id}`;
      return { id: target, label, rect: titleOf(rect) };
    }),
    ...chips.flatMap(({ item: { box }, lines: _, ...rect }) => {
      return box && box.id !== full.inner?.box.id ? [{ id: box.id, label: `box ${box.id}`, rect }] : [];
    }),
  ];
  return (
    <>
      {targets.map(({ id, label, rect }) => (
        <Handle key={id} label={`Open ${label}`} rect={rect} onPress={() => onPick(id)} />
      ))}
    </>
  );
}

function Handle({ label, rect, onPress }: { label: string; rect: Rect; onPress: () => void }) {
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onPress();
  }
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g class="box-handle" role="button" tabindex={0} aria-label={label} onClick={onPress} onKeyDown={onKeyDown}>
      <rect {...rect} rx={7} />
    </g>
  );
}
