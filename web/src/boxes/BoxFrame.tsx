import type { Box, Port } from "../../../wasm/src/protocol.ts";
import { type Frame, type PortName, portRect, type Rect, size, textWidth } from "./scene.ts";

export const portLabels: Record<PortName, string> = {
  call: "Call",
  exit: "Exit",
  redo: "Redo",
  fail: "Fail",
  exception: "Exception",
};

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

/** The classes that give a box its colours, shared by the parts under and over the wires. */
function lookOf({ box, open }: Frame, port: Port | undefined): string {
  if (port?.id === box.id) return `box ${box.state} current tone-${port.port}`;
  return `box ${box.state} ${open && box.depth % 2 === 1 ? "shaded" : ""}`;
}

/** The part of a box that lies under the wires. */
export function BoxBody({ frame, port }: { frame: Frame; port?: Port }) {
  return <Rectangle of={frame} radius={10} look={`body ${lookOf(frame, port)}`} />;
}

/** The part of a box that lies over the wires: its goal, ports and badges. */
export function BoxFace({ frame, port }: { frame: Frame; port?: Port }) {
  const { box, x, y } = frame;
  const active = port?.id === box.id ? port.port : undefined;
  const ports: PortName[] = ["call", "exit", "redo", "fail"];
  if (box.state === "raised" || active === "exception") ports.push("exception");
  return (
    <g class={`face ${lookOf(frame, port)}`} data-box={box.id}>
      <text class="number" x={x + 42} y={y + size.wireInset}>
        #{box.id}
      </text>
      {frame.open ? (
        <text class="goal" x={x + 42 + textWidth(`#${box.id} `)} y={y + size.wireInset}>
          {box.goal}
        </text>
      ) : (
        <Centred in={frame} look="goal" text={box.goal} />
      )}
      {ports.map((name) => (
        <PortTab key={name} frame={frame} port={name} active={name === active} />
      ))}
      <Badges frame={frame} />
    </g>
  );
}

export function PortTab({ frame, port, active }: { frame: Rect; port: PortName; active: boolean }) {
  const rect = portRect(frame, port);
  return (
    <g class={`port tone-${port} ${active ? "active" : ""}`}>
      <Rectangle of={rect} radius={rect.height / 2} />
      <Centred in={rect} text={portLabels[port]} />
    </g>
  );
}

function badgesOf({ solutions, choice, cut, state }: Box) {
  const given = `${solutions} ${solutions === 1 ? "solution" : "solutions"} so far`;
  return [
    solutions > 0 && { text: `✓${solutions}`, tone: "exit", hint: given },
    choice && { text: "choice", tone: "redo", hint: "A choice is left: backtracking can find another way in here" },
    cut && !choice && { text: "cut", tone: "plain", hint: "A cut has removed the choices in here" },
    state === "failed" && !cut && { text: "failed", tone: "fail", hint: "There is no solution left in here" },
  ].filter((badge) => badge !== false);
}

function Badges({ frame }: { frame: Frame }) {
  return (
    <text class="badges" x={frame.x + frame.width / 2} y={frame.y + frame.height - size.wireInset} text-anchor="middle">
      {badgesOf(frame.box).map(({ text, tone, hint }, index) => (
        <tspan key={tone} class={`tone-${tone}`} dx={index > 0 ? 8 : 0}>
          <title>{hint}</title>
          {text}
        </tspan>
      ))}
    </text>
  );
}
