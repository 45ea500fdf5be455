import "./marks.css";
import type { Rect } from "../../ui/diagram/geometry.ts";
import { type PortName, portLabels } from "./ports.ts";

interface Props {
  /** The marks sit on its corners. */
  on: Rect;
  passed: readonly PortName[];
  radius: number;
}

/** A box's four ports as dots, in SVG. Those that control has been through are filled. */
export function PortMarks({ on: { x, y, width, height }, passed, radius }: Props) {
  const mark = (port: PortName, cx: number, cy: number) => (
    <circle
      class={`port-mark tone-${port} ${passed.includes(port) ? "passed" : ""}`}
      data-mark={portLabels[port]}
      cx={cx}
      cy={cy}
      r={radius}
    />
  );
  return (
    <g>
      {mark("call", x, y)}
      {mark("exit", x + width, y)}
      {mark("redo", x + width, y + height)}
      {mark(passed.includes("exception") ? "exception" : "fail", x, y + height)}
    </g>
  );
}
