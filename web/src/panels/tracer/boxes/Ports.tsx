import type { Box } from "../../../../../wasm/src/protocol.ts";
import type { Rect } from "../../../ui/diagram/geometry.ts";
import { Centred, Rectangle } from "../../../ui/diagram/shapes.tsx";
import { type PortName, portLabels } from "../ports.ts";
import { portRect } from "./scene.ts";

/** The query is no goal, so its corners say what they mean to the user. */
const queryLabels: Record<PortName, string> = {
  call: "start",
  exit: "answer",
  redo: "more?",
  fail: "end",
  exception: "",
};

interface Props {
  of: Rect & { box?: Box };
  port: PortName;
  lit: boolean;
}

export function PortTab({ of, port, lit }: Props) {
  const rect = portRect(of, port);
  const isQuery = of.box?.kind === "query";
  const isBarred = port === "redo" && of.box?.cut;
  // Running out of solutions is no fault, so it is not red.
  const isSpent = port === "fail" && lit && (of.box?.solutions ?? 0) > 0;
  const tone = isBarred || isSpent || (isQuery && !lit) ? "plain" : port;
  const litLook = isQuery ? "reached" : "active";
  return (
    <g class={`port tone-${tone} ${lit ? litLook : ""}`} data-port={portLabels[port]}>
      <Rectangle of={rect} radius={rect.height / 2} />
      <Centred in={rect} text={(isQuery ? queryLabels : portLabels)[port]} />
      {isBarred && <path class="bar" d={`M${rect.x},${rect.y + rect.height}l${rect.width},${-rect.height}`} />}
    </g>
  );
}
