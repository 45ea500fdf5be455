import type { Box, Port } from "../../../wasm/src/protocol.ts";
import type { Rect } from "../diagram/geometry.ts";
import { Centred, Rectangle } from "../diagram/shapes.tsx";
import { textWidth } from "../diagram/text.ts";
import { type Frame, type PortName, portRect, size } from "./scene.ts";

export const portLabels: Record<PortName, string> = {
  call: "Call",
  exit: "Exit",
  redo: "Redo",
  fail: "Fail",
  exception: "Exception",
};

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
  const { box } = frame;
  const active = port?.id === box.id ? port.port : undefined;
  const ports: PortName[] = ["call", "exit", "redo", "fail"];
  if (box.state === "raised" || active === "exception") ports.push("exception");
  return (
    <g class={`face ${lookOf(frame, port)}`} data-box={box.id}>
      {frame.open ? <OpenText frame={frame} /> : <ClosedText frame={frame} />}
      {ports.map((name) => (
        <PortTab key={name} frame={frame} port={name} active={name === active} />
      ))}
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

/** From a box's side to the text between its ports. */
const textInset = 42;

/** The title slides right, as far as it has room, to stay in sight when the box's left side is not. */
function OpenText({ frame: { box, x, y, width, height } }: { frame: Frame }) {
  const left = x + textInset;
  const room = width - 2 * textInset - textWidth(`#${box.id} ${box.goal}`);
  return (
    <>
      <g class="sticky" style={{ "--from": `${left}px`, "--room": `${Math.max(0, room)}px` }}>
        <text class="number" x={left} y={y + size.wireInset}>
          #{box.id}
        </text>
        <text class="goal" x={left + textWidth(`#${box.id} `)} y={y + size.wireInset}>
          {box.goal}
        </text>
      </g>
      <Badges badges={badgesOf(box, true)} x={x + width / 2} y={y + height - size.wireInset} />
    </>
  );
}

function ClosedText({ frame }: { frame: Frame }) {
  const { box, x, y, width, height } = frame;
  const badges = badgesOf(box, false);
  const [top, bottom, middle] = [y + size.wireInset, y + height - size.wireInset, x + width / 2];
  // The trail can run straight from port to port, behind the number or the badges.
  const backing = (left: number, line: number, length: number) => (
    <rect class="backing" x={left} y={line - 4} width={length} height={8} />
  );
  return (
    <>
      {backing(x + textInset - 8, top, textWidth(`#${box.id}`) + 10)}
      {backing(middle - widthOf(badges) / 2, bottom, widthOf(badges))}
      <text class="number" x={x + textInset} y={top}>
        #{box.id}
      </text>
      <Centred in={frame} look="goal" text={box.goal} />
      <Badges badges={badges} x={middle} y={bottom} />
    </>
  );
}

interface Badge {
  text: string;
  tone: string;
  hint: string;
}

function badgesOf({ solutions, choice, cut, state }: Box, roomy: boolean): Badge[] {
  const given = `${solutions} ${solutions === 1 ? "solution" : "solutions"}`;
  return [
    solutions > 0 && { text: roomy ? `✓${given}` : `✓${solutions}`, tone: "exit", hint: `${given} so far` },
    choice && { text: roomy ? "choice left" : "choice", tone: "redo", hint: "Backtracking has more to try in here" },
    cut && !choice && { text: "cut", tone: "plain", hint: "A cut has removed the choices in here" },
    state === "failed" &&
      !cut && { text: solutions > 0 ? "no more" : "failed", tone: "fail", hint: "There is no solution left in here" },
  ].filter((badge) => badge !== false);
}

/** An estimate, since badges are set in a proportional font. */
function widthOf(badges: readonly Badge[]): number {
  return badges.reduce((sum, { text }) => sum + 8 + text.length * 7.5, 0);
}

function Badges({ badges, x, y }: { badges: Badge[]; x: number; y: number }) {
  return (
    <text class="badges" x={x} y={y} text-anchor="middle">
      {badges.map(({ text, tone, hint }, index) => (
        <tspan key={tone} class={`tone-${tone}`} dx={index > 0 ? 8 : 0}>
          <title>{hint}</title>
          {text}
        </tspan>
      ))}
    </text>
  );
}
