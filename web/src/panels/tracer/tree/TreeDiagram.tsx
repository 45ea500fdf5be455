import type { Node } from "../../../../../wasm/src/protocol.ts";
import { descent, grown, type Rect } from "../../../ui/diagram/geometry.ts";
import { Rectangle } from "../../../ui/diagram/shapes.tsx";
import { type Placed, size, type TreeScene } from "./layout.ts";

interface Props {
  scene: TreeScene;
  current: number;
  onPick: (step: number) => void;
}

const middleOf = ({ x, width }: Rect) => x + width / 2;

export function TreeDiagram({ scene, current, onPick }: Props) {
  const path = new Set<Placed>();
  for (let at = scene.nodes.find(({ node }) => node.id === current); at; at = at.parent) path.add(at);
  return (
    <g class="diagram search-tree">
      {/* Keyed by place, so that a jump to other nodes altogether reuses the elements. */}
      {[...scene.nodes.filter((placed) => !path.has(placed)), ...path].map((placed, index) => (
        <Edge key={index} to={placed} live={path.has(placed)} />
      ))}
      {scene.nodes.map((placed, index) => (
        <Card key={index} placed={placed} current={placed.node.id === current} onPick={onPick} />
      ))}
    </g>
  );
}

function Edge({ to: { node, parent, card, label, labelLines, bend }, live }: { to: Placed; live: boolean }) {
  if (!parent) return null;
  const x = middleOf(card);
  const curve = descent([middleOf(parent.card), parent.card.y + parent.card.height], [x, bend]);
  const stem = labelLines.length > 0 ? `M${x},${label.y + label.height + 1}V${card.y}` : `V${card.y}`;
  return (
    <g
      class={`edge ${node.kind} ${live ? "live" : ""} ${node.skipped ? "elided" : ""}`}
      data-top={parent.card.y}
      data-bottom={card.y}
    >
      <path d={`${curve}V${label.y - 2}${stem}`} />
      {node.kind === "pruned" && <path class="snip" d={`M${x - 9},${card.y - 7}l18,-5m-18,-1l18,-5`} />}
      {labelLines.map((line, row) => (
        <text key={row} x={x} y={label.y + (row + 0.5) * size.labelLine} text-anchor="middle">
          <Line pieces={line} lead={row === 0 && (node.edge || node.skipped) ? "rule" : undefined} />
        </text>
      ))}
    </g>
  );
}

/** With `lead`, the first piece is set apart in that class. With `quietEnd`, the last is muted. */
function Line({ pieces, lead, quietEnd }: { pieces: readonly string[]; lead?: string; quietEnd?: boolean }) {
  const text = (quietEnd ? pieces.slice(0, -1) : pieces).join("").trimEnd();
  const split = lead ? (pieces[0]?.replace(/,? $/, "").length ?? 0) : 0;
  return (
    <>
      {lead && <tspan class={lead}>{text.slice(0, split)}</tspan>}
      {text.slice(split)}
      {quietEnd && <tspan class="within">{pieces.at(-1)}</tspan>}
    </>
  );
}

function toneOf({ kind, state }: Node): string {
  if (kind !== "goals") return { success: "exit", open: "redo", pruned: "plain" }[kind];
  return { path: "call", done: "plain", failed: "fail", raised: "exception", solved: "exit" }[state];
}

function Card({ placed, current, onPick }: { placed: Placed; current: boolean; onPick: Props["onPick"] }) {
  const { node, card, lines, note } = placed;
  const x = middleOf(card);
  const isLeaf = placed.children.length === 0;
  const radius = node.kind === "goals" ? 6 : 14;
  const link = node.step > 0 && {
    role: "link" as const,
    // One node is in the tab order, and the arrow keys lead from it to the rest.
    tabindex: current ? 0 : -1,
    onClick: () => onPick(node.step),
    onKeyDown: (event: KeyboardEvent) => (event.key === "Enter" ? onPick(node.step) : walk(event, placed)),
  };
  return (
    <g
      class={`node ${node.kind} ${node.state} tone-${toneOf(node)} ${current ? "current" : ""}`}
      data-node={node.id}
      data-top={card.y}
      data-bottom={card.y + card.height}
      aria-current={current ? "step" : undefined}
      {...link}
    >
      {current && <Rectangle of={grown(card, 4, 4)} radius={radius + 4} look="halo" />}
      <Rectangle of={card} radius={radius} look="card" />
      {lines.map((line, row) => (
        <text
          key={row}
          class="goals"
          x={x}
          y={card.y + size.padding + (row + 0.5) * size.goalLine}
          text-anchor="middle"
        >
          <Line
            pieces={line}
            lead={row === 0 && node.kind === "goals" ? "selected" : undefined}
            quietEnd={Boolean(node.within) && row === lines.length - 1}
          />
        </text>
      ))}
      {note && (
        <text
          class="note"
          x={isLeaf ? x : x + 9}
          y={card.y + card.height + size.noteHeight / 2 + 3}
          text-anchor={isLeaf ? "middle" : "start"}
        >
          {note}
        </text>
      )}
      {node.earlier && (
        <g class="earlier">
          <title>Earlier branches from here are left out</title>
          <path d={`M${card.x + 14},${card.y + card.height}l-12,10`} />
        </g>
      )}
    </g>
  );
}

function walk(event: KeyboardEvent, from: Placed): void {
  const reached = (nodes: readonly Placed[] = []) => nodes.filter(({ node }) => node.step > 0);
  const siblings = reached(from.parent?.children);
  const neighbours: Record<string, Placed | undefined> = {
    ArrowUp: from.parent,
    ArrowDown: reached(from.children)[0],
    ArrowLeft: siblings[siblings.indexOf(from) - 1],
    ArrowRight: siblings[siblings.indexOf(from) + 1],
  };
  if (!(event.key in neighbours)) return;
  event.preventDefault();
  event.stopPropagation();
  const drawing = (event.currentTarget as SVGElement).parentElement;
  drawing?.querySelector<SVGElement>(`[data-node="${neighbours[event.key]?.node.id}"]`)?.focus({ preventScroll: true });
}
