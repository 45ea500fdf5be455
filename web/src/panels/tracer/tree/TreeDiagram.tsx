import { grown } from "../../../ui/diagram/geometry.ts";
import { Rectangle } from "../../../ui/diagram/shapes.tsx";
import { bodyOf, type Labels, type Lettering, padding, type Text } from "./labels.ts";
import type { Placed, Plane, Shape } from "./layout.ts";
import { type Letterings, strokes, tones } from "./strokes.ts";
import { type Line, lineHeight, noteOf, textOf, wordings } from "./words.ts";

interface Props {
  shape: Shape;
  plane: Plane;
  labels: Labels;
  letterings: Letterings;
  /** Has an element even without a card, as the current node has, so that it can hold the keyboard's focus. */
  focused?: Placed;
}

export function TreeDiagram({ shape, plane, labels, letterings, focused }: Props) {
  const lettered = shape.nodes.filter((it) => letterings.has(it) || it === shape.current || it === focused);
  return (
    <>
      {strokes(shape, plane, letterings).map(([look, data]) => (
        <path key={look} class={look} d={data} />
      ))}
      <g>
        {lettered.map((placed) => {
          const { node, live } = placed;
          const edge = letterings.get(placed)?.edge;
          return (
            edge && (
              <g key={node.id} class={`edge-label ${live ? "live" : ""}`} data-chain={node.chain && node.id}>
                <Rectangle of={grown(edge, 2, -1)} radius={3} />
                <Lines of={edge} />
              </g>
            )
          );
        })}
      </g>
      <g>
        {lettered.map((placed) => {
          const lettering = letterings.get(placed) ?? {};
          const isCurrent = placed === shape.current;
          const hasElement = lettering.card || lettering.note || isCurrent || placed === focused;
          return hasElement && <Card key={placed.node.id} {...{ placed, plane, labels, lettering, isCurrent }} />;
        })}
      </g>
    </>
  );
}

function Lines({ of: text, inset = 0, look }: { of: Text; inset?: number; look?: string }) {
  return (
    <>
      {text.lines.map((line, row) => (
        <text
          key={row}
          class={look}
          x={text.x + text.width / 2}
          y={text.y + inset + (row + 0.5) * lineHeight}
          text-anchor="middle"
        >
          <Runs of={line} />
        </text>
      ))}
    </>
  );
}

export function Runs({ of: line }: { of: Line }) {
  return (
    <>
      {line.map(({ text, look }, index) =>
        look ? (
          <tspan key={index} class={look}>
            {text}
          </tspan>
        ) : (
          text
        ),
      )}
    </>
  );
}

interface CardProps {
  placed: Placed;
  plane: Plane;
  labels: Labels;
  lettering: Lettering;
  isCurrent: boolean;
}

function Card({ placed, plane, labels, lettering, isCurrent }: CardProps) {
  const { node, live, children } = placed;
  const { card, note, isAside } = lettering;
  const body = bodyOf(plane, placed, lettering);
  const radius = node.kind === "success" || node.kind === "open" || node.kind === "pruned" ? 10 : 5;
  const tone = node.solutions ? "exit" : node.kind === "goals" && live ? "call" : tones[node.kind];
  const words = [textOf(wordings(node, labels.get(node.id))[0] ?? []), noteOf(node, children.length === 0)[0]];
  const name = words.filter(Boolean).join(" ") || `The node of step ${node.step}`;
  return (
    <g
      class={`node ${node.kind} tone-${tone} ${isCurrent ? "current" : ""}`}
      data-node={node.id}
      aria-current={isCurrent ? "step" : undefined}
      aria-label={name}
      role={node.kind === "fold" ? "button" : node.step > 0 ? "link" : "img"}
      // One node is in the tab order, and the arrow keys lead from it to the rest.
      tabindex={isCurrent ? 0 : -1}
    >
      {(!card || isAside) && <Rectangle of={grown(body, 4, 4)} radius={9} look="ring" />}
      {card && isCurrent && !isAside && <Rectangle of={grown(card, 3, 3)} radius={radius + 3} look="halo" />}
      {card && <Rectangle of={card} radius={radius} look="card" />}
      {card && <Lines of={card} inset={padding.y} look="goals" />}
      {note && <Lines of={note} look="note" />}
    </g>
  );
}
