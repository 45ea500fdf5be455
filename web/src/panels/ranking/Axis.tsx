import "./axis.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Band } from "../../../../wasm/src/protocol.ts";
import { counted } from "../../ui/format.ts";
import { reading, TruthBadge, tone } from "../../ui/widgets/truth.tsx";

interface Props {
  /** Best first. */
  bands: readonly Band[];
  /** Counted from 1. */
  chosen: number | undefined;
  onChoose: (band: number | undefined) => void;
  onAskAboutRest: () => void;
}

/** Drawn even when no tuple has them, so that the scale keeps its shape. */
const landmarks = ["F1", "0", "T1", "T0"];

/** The truth scale from worst to best, with a bar for the tuples at each value. */
export function Axis({ bands, chosen, onChoose, onAskAboutRest }: Props) {
  const axis = useRef<HTMLFieldSetElement>(null);
  // If it does not fit, the best end matters most.
  useLayoutEffect(() => axis.current?.scrollTo({ left: axis.current.scrollWidth }), []);
  const most = Math.max(1, ...bands.map(({ count }) => count));
  const stations = [
    ...bands.map((band, index) => ({ ...band, number: index + 1 })),
    ...landmarks
      .filter((truth) => !bands.some(({ best }) => best === truth))
      .map((truth) => ({ best: truth, worst: truth, count: 0, number: 0 })),
  ];
  const order = ({ best }: Band) => Number(best.slice(1));
  const side = (sign: string, direction = 1) =>
    stations
      .filter(({ best }) => best.startsWith(sign))
      .sort((a, b) => direction * (order(a) - order(b)))
      .map(({ number, ...band }) => (
        <Station
          key={band.best}
          band={band}
          share={band.count / most}
          pressed={number === chosen}
          onPress={() => onChoose(number === chosen ? undefined : number)}
        />
      ));
  const gap = (
    <span class="axis-gap" aria-hidden="true">
      …
    </span>
  );
  return (
    <fieldset ref={axis} class="axis" aria-label="Truth scale, from worst to best">
      <span class="axis-end">worst</span>
      <button
        type="button"
        class="station tone-fail"
        title="Everything that is not listed is F0, plainly false. Press to ask about one."
        onClick={onAskAboutRest}
      >
        <span class="station-rest">the rest</span>
        <span class="station-bar" />
        <TruthBadge truth="F0" />
      </button>
      {side("F")}
      {gap}
      {side("0")}
      {gap}
      {side("T", -1)}
      <span class="axis-end">best</span>
    </fieldset>
  );
}

function Station(props: { band: Band; share: number; pressed: boolean; onPress: () => void }) {
  const { best, worst, count } = props.band;
  const name = best === worst ? best : `${worst}…${best}`;
  return (
    <button
      type="button"
      class={`station ${tone(best)}`}
      aria-pressed={props.pressed}
      title={best === worst ? `${best}: ${reading(best)}` : `Every value from ${worst} to ${best}`}
      disabled={count === 0}
      onClick={props.onPress}
    >
      <b>{count > 0 && counted(count)}</b>
      <span class="unseen">{["no tuples at", "tuple at"][count] ?? "tuples at"}</span>
      <span class="station-bar" style={{ height: count > 0 ? `${0.2 + 1.8 * props.share}rem` : 0 }} />
      <TruthBadge truth={name} />
    </button>
  );
}
