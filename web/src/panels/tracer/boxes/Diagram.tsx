import "./diagram.css";
import type { Port, Row } from "../../../../../wasm/src/protocol.ts";
import type { Point } from "../../../ui/diagram/geometry.ts";
import { Centred, Rectangle } from "../../../ui/diagram/shapes.tsx";
import { BoxBody, BoxFace } from "./BoxFrame.tsx";
import { type Gate, type Head, type Label, type Scene, size } from "./scene.ts";
import { Marker, Trail, WireLine } from "./Wires.tsx";

interface Props {
  scene: Scene;
  step: number;
  port?: Port;
  trail: readonly Point[];
  /** The end of the query that this step has reached, if any. */
  reached?: "answer" | "end";
}

/** The picture alone, with no controls and no camera, so that it can also stand in a file. */
export function Diagram({ scene, step, port, trail, reached }: Props) {
  const tone = port && trail.length > 1 ? `tone-${port.port}` : undefined;
  return (
    <g class="diagram boxes">
      {scene.frames.map((frame) => (
        <BoxBody key={frame.box.id} frame={frame} port={port} />
      ))}
      {(["faint", "plain"] as const).map((look) =>
        scene.wires.map((wire, index) => wire.look === look && <WireLine key={index} wire={wire} />),
      )}
      <g class={tone}>{tone && <Trail points={trail} />}</g>
      {scene.labels.map((label, index) => (
        <LabelShape key={index} label={label} lit={label.kind === reached} />
      ))}
      {scene.heads.map((head, index) => (
        <HeadShape key={index} head={head} />
      ))}
      {scene.gates.map((gate, index) => (
        <GateShape key={index} gate={gate} />
      ))}
      {scene.frames.map((frame) => (
        <BoxFace key={frame.box.id} frame={frame} port={port} />
      ))}
      <g class={tone}>{tone && <Marker key={step} points={trail} />}</g>
    </g>
  );
}

const notes: Record<Row["state"], string> = {
  waiting: "",
  current: "",
  mismatch: "no match",
  skipped: "cannot match",
  failed: "tried",
  cut: "cut away",
};

function HeadShape({ head }: { head: Head }) {
  const { row, x, width } = head;
  const y = head.y + head.height / 2;
  return (
    <g class={`head ${row.state}`}>
      <Rectangle of={head} radius={6} />
      <text class="number" x={x + 9} y={y}>
        {row.clause}
      </text>
      <text class="source" x={x + 17 + 8 * String(row.clause).length} y={y}>
        {head.text}
      </text>
      <text class="note" x={x + width + 9} y={row.state === "failed" ? y - 5 : y}>
        {notes[row.state]}
      </text>
    </g>
  );
}

function LabelShape({ label, lit }: { label: Label; lit: boolean }) {
  if (label.kind === "caption") {
    return (
      <text class="note" x={label.x} y={label.y + label.height / 2}>
        {label.text}
      </text>
    );
  }
  const tone = lit ? `lit tone-${label.kind === "answer" ? "exit" : "fail"}` : "";
  return (
    <g class={`label label-${label.kind} ${tone}`}>
      <Rectangle of={label} radius={label.height < size.closedHeight ? 6 : 10} />
      <Centred in={label} text={label.text} look={label.small ? "fine" : undefined} />
    </g>
  );
}

function GateShape({ gate: { at, barY, text, passed } }: { gate: Gate }) {
  const [x, y] = at;
  return (
    <g class={passed ? "gate passed" : "gate"}>
      <title>{passed ? "Passed: backtracking cannot go back through here" : "Not passed yet"}</title>
      <line x1={x} y1={y} x2={x} y2={passed ? barY + 12 : y + 26} />
      <circle cx={x} cy={y} r={15} />
      <text x={x} y={y} text-anchor="middle">
        {text}
      </text>
    </g>
  );
}
