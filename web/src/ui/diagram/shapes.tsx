import "./canvas.css";
import type { Rect } from "./geometry.ts";

export function Rectangle({ of: { x, y, width, height }, radius, look }: { of: Rect; radius: number; look?: string }) {
  return <rect class={look} x={x} y={y} width={width} height={height} rx={radius} />;
}

export function Centred({ in: rect, text, look }: { in: Rect; text: string; look?: string }) {
  return (
    <text class={look} x={rect.x + rect.width / 2} y={rect.y + rect.height / 2} text-anchor="middle">
      {text}
    </text>
  );
}
