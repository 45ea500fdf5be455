import "./terms.css";
import type { Comparison } from "../../../../wasm/src/protocol.ts";
import { grown } from "../diagram/geometry.ts";
import { Centred, Rectangle } from "../diagram/shapes.tsx";
import { type PlacedTerm, type TermScene, valueLabel } from "./layout.ts";

export const actions: Record<Comparison["action"], { word: string; tone: string }> = {
  decompose: { word: "match", tone: "tone-call" },
  same: { word: "same", tone: "tone-call" },
  bind: { word: "bind", tone: "tone-exit" },
  clash: { word: "clash", tone: "tone-fail" },
  occurs: { word: "occurs", tone: "tone-fail" },
};

const middleOf = ({ x, width }: PlacedTerm) => x + width / 2;

/** The two terms once the pairs in `done` have been compared. The last of those is the current one. */
export function TermsDiagram({ scene, done }: { scene: TermScene; done: readonly Comparison[] }) {
  const current = done.at(-1);
  const tones = new Map<number, string>();
  for (const { left, right, action } of done) tones.set(left, actions[action].tone).set(right, actions[action].tone);
  const values = new Map(current?.unifier.map(({ name, value }) => [name, value]));
  const terms = [...scene.terms.values()];
  const [left, right] = [scene.terms.get(current?.left ?? -1), scene.terms.get(current?.right ?? -1)];
  return (
    <g class="diagram terms">
      {terms.map((placed) => {
        const { parent, term, y } = placed;
        const from = parent && `M${middleOf(parent)},${parent.y + parent.height}`;
        return from && <path key={term.id} class="branch" d={`${from}L${middleOf(placed)},${y}`} />;
      })}
      {current && left && right && <Link left={left} right={right} between={scene.between} action={current.action} />}
      {terms.map((placed) => {
        const { id, kind, label } = placed.term;
        const compared = placed === left || placed === right;
        const standsIn = !compared && (id === current?.leftValue || id === current?.rightValue);
        const value = kind === "variable" ? values.get(label) : undefined;
        const radius = kind === "variable" ? placed.height / 2 : 5;
        return (
          <g key={id} class={`term ${kind} ${tones.get(id) ?? ""} ${compared ? "compared" : ""}`}>
            {standsIn && <Rectangle of={grown(placed, 4, 4)} radius={radius + 4} look="stand-in" />}
            <Rectangle of={placed} radius={radius} look="card" />
            <Centred in={placed} text={label} look="name" />
            {value !== undefined && (
              <text class="value" x={middleOf(placed)} y={placed.y + placed.height + 12} text-anchor="middle">
                {valueLabel(value)}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}

interface LinkProps {
  left: PlacedTerm;
  right: PlacedTerm;
  between: number;
  action: Comparison["action"];
}

/** Joins the pair through the gap above their row, where it crosses branches but no node. */
function Link({ left, right, between, action }: LinkProps) {
  const [from, to] = [middleOf(left), middleOf(right)];
  const y = Math.min(left.y, right.y) - 14;
  const turn = Math.sign(to - from) * 8;
  // Through a bound variable, both of a pair can lie in one term.
  const spansGap = from < between !== to < between;
  const tag = { x: (spansGap ? between : (from + to) / 2) - 28, y: y - 9, width: 56, height: 18 };
  return (
    <g class={`pairing ${actions[action].tone}`}>
      <path d={`M${from},${left.y}V${y + 8}q0,-8 ${turn},-8H${to - turn}q${turn},0 ${turn},8V${right.y}`} />
      <Rectangle of={tag} radius={9} />
      <Centred in={tag} text={actions[action].word} />
    </g>
  );
}
