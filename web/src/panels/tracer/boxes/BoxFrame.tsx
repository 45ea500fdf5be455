import type { Port } from "../../../../../wasm/src/protocol.ts";
import type { Rect } from "../../../ui/diagram/geometry.ts";
import { Centred, Rectangle } from "../../../ui/diagram/shapes.tsx";
import { textWidth } from "../../../ui/diagram/text.ts";
import { type Badge, badgesOf, badgesWidth } from "./badges.ts";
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
        <PortTab key={name} frame={frame} port={name} active={name === active} barred={name === "redo" && box.cut} />
      ))}
    </g>
  );
}

interface TabProps {
  frame: Rect & { small?: boolean };
  port: PortName;
  active: boolean;
  /** A cut has closed this way in. */
  barred?: boolean;
}

export function PortTab({ frame, port, active, barred }: TabProps) {
  const rect = portRect(frame, port);
  return (
    <g class={`port tone-${barred ? "plain" : port} ${active ? "active" : ""}`} data-port={portLabels[port]}>
      <Rectangle of={rect} radius={rect.height / 2} />
      <Centred in={rect} text={frame.small ? portLabels[port].charAt(0) : portLabels[port]} />
      {barred && <path class="bar" d={`M${rect.x},${rect.y + rect.height}l${rect.width},${-rect.height}`} />}
    </g>
  );
}

/** From a box's side to the text between its ports. */
const textInset = 42;

/** The title slides right, as far as it has room, to stay in sight when the box's left side is not. */
function OpenText({ frame: { box, lines, note, x, y, width, height } }: { frame: Frame }) {
  const left = x + textInset;
  const widest = Math.max(textWidth(`#${box.id} ${lines[0]}`), ...note.map((line) => textWidth(line, size.smallFont)));
  const room = width - 2 * textInset - widest;
  return (
    <>
      <g class="sticky" style={{ "--from": `${left}px`, "--room": `${Math.max(0, room)}px` }}>
        <text class="number" x={left} y={y + size.wireInset}>
          #{box.id}
        </text>
        <text class="goal" x={left + textWidth(`#${box.id} `)} y={y + size.wireInset}>
          {lines[0]}
        </text>
        <NoteLines lines={note} x={left} y={y + size.wireInset + 21} anchor="start" />
      </g>
      <Badges badges={badgesOf(box, true)} x={x + width / 2} y={y + height - size.wireInset} />
    </>
  );
}

function ClosedText({ frame }: { frame: Frame }) {
  const { box, lines, note, small, x, y, width, height } = frame;
  const badges = badgesOf(box, false);
  const [top, bottom, middle] = [y + size.wireInset, y + height - size.wireInset, x + width / 2];
  // The trail can run straight from port to port, behind the number or the badges.
  const backing = (left: number, line: number, length: number) => (
    <rect class="backing" x={left} y={line - 4} width={length} height={8} />
  );
  return (
    <>
      {!small && backing(x + textInset - 8, top, textWidth(`#${box.id}`) + 10)}
      {!small && backing(middle - badgesWidth(badges) / 2, bottom, badgesWidth(badges))}
      <text class="number" x={x + (small ? 15 : textInset)} y={top}>
        #{box.id}
      </text>
      {lines.map((line, index) => (
        <Centred
          key={index}
          in={{ ...frame, y: y + (index - (lines.length - 1) / 2) * 14, height: size.closedHeight }}
          look={small || lines.length > 1 ? "goal fine" : "goal"}
          text={line}
        />
      ))}
      <NoteLines lines={note} x={middle} y={y + size.closedHeight / 2 + 10 + 7 * lines.length} anchor="middle" />
      <Badges badges={badges} x={middle} y={bottom} />
    </>
  );
}

function NoteLines({
  lines,
  x,
  y,
  anchor,
}: {
  lines: readonly string[];
  x: number;
  y: number;
  anchor: "start" | "middle";
}) {
  return (
    <>
      {lines.map((line, index) => (
        <text key={index} class="box-note" x={x} y={y + index * size.noteLine} text-anchor={anchor}>
          {line}
        </text>
      ))}
    </>
  );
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
