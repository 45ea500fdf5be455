import type { Rect } from "../../../ui/diagram/geometry.ts";
import { Rectangle } from "../../../ui/diagram/shapes.tsx";
import type { Labels } from "./labels.ts";
import type { Placed } from "./layout.ts";
import { Runs } from "./TreeDiagram.tsx";
import { columnWidth, counted, edgeWordings, lineHeight, noteOf, type Run, widthOf, wordings, wrap } from "./words.ts";

interface Props {
  placed: Placed;
  /** The pointer is on the chain above the node. */
  isChain?: boolean;
  labels: Labels;
  /** What it must not cover, and what it must stay within. */
  body: Rect;
  sight: Rect;
}

const [inset, away, mostColumns] = [8, 10, 64];

/** A card with all that is known of a node, whatever the zoom. */
export function Peek({ placed, isChain, labels, body, sight }: Props) {
  const columns = Math.min(mostColumns, Math.floor((sight.width - 2 * inset) / columnWidth));
  const lines = paragraphs(placed, labels, isChain).flatMap((runs) => wrap(runs, columns));
  const [width, height] = [widthOf(lines) + 2 * inset, lines.length * lineHeight + 2 * inset];
  const x = Math.max(sight.x, Math.min(sight.x + sight.width - width, body.x + (body.width - width) / 2));
  const below = body.y + body.height + away;
  const y = below + height <= sight.y + sight.height ? below : Math.max(sight.y, body.y - away - height);
  return (
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: an SVG group is not interactive
    <g class="peek" role="tooltip">
      <Rectangle of={{ x, y, width, height }} radius={6} />
      {lines.map((line, row) => (
        <text key={row} x={x + inset} y={y + inset + (row + 0.5) * lineHeight}>
          <Runs of={line} />
        </text>
      ))}
    </g>
  );
}

function paragraphs({ node, children }: Placed, labels: Labels, isChain?: boolean): Run[][] {
  const hint = (text: string): Run[] => [{ text, look: "within" }];
  const edge = (id: number) => edgeWordings({ ...node, chain: 0 }, labels.get(id), true).full[0] ?? [];
  const chain = node.via && node.chain ? [edge(node.via), hint(`${counted(node.chain, "step")} without a choice`)] : [];
  if (isChain) return [...chain, hint("Click to open them.")];
  const [note] = noteOf(node, children.length === 0);
  const action = node.kind === "fold" ? "Click to open it." : `Click to go to step ${node.step.toLocaleString("en")}.`;
  return [
    ...chain,
    edge(node.id),
    wordings(node, labels.get(node.id))[0] ?? [],
    note ? [{ text: note, look: "rule" }] : [],
    node.step > 0 ? hint(node.chain ? `${action} + opens the steps above.` : action) : [],
  ];
}
