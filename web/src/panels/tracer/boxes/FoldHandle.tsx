import type { Point } from "../../../ui/diagram/geometry.ts";
import { type Frame, size } from "./scene.ts";

/** A folded box opens on a click anywhere; an open one closes only by its knob. */
export function FoldHandle({ frame, onToggle }: { frame: Frame; onToggle: () => void }) {
  const { box, x, y, width, height } = frame;
  const knob: Point = [x + width - (frame.small ? 23 : 52), y + size.wireInset];
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onToggle();
  }
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g class="fold" role="button" tabindex={0} aria-expanded={!box.folded} onClick={onToggle} onKeyDown={onKeyDown}>
      <title>{`${box.folded ? "Unfold" : "Fold"} box ${box.id}`}</title>
      {box.folded && <rect x={x} y={y} width={width} height={height} rx={10} />}
      <circle cx={knob[0]} cy={knob[1]} r={9} />
      <path d={`M${knob}m-4.5 0h9${box.folded ? "m-4.5 -4.5v9" : ""}`} />
    </g>
  );
}
