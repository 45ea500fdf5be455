import type { Outline } from "../../../../wasm/src/protocol.ts";
import { counted, several, shortened } from "../../ui/format.ts";
import { Scroller } from "../../ui/widgets/Scroller.tsx";
import { TextLink } from "../../ui/widgets/TextLink.tsx";
import { TruthBadge } from "../../ui/widgets/truth.tsx";

/** A count with more digits than this is given by its length. */
const mostDigits = 24;

export function Herbrand({ outline, onAsk }: { outline: Outline; onAsk: (atom: string) => void }) {
  const { universe, universeSize, functions, base, baseSize } = outline;
  return (
    <Scroller class="panel-body lesson" label="Herbrand universe and base">
      <h2>Herbrand universe</h2>
      <p class="muted">
        Everything that a variable can stand for: the {several(universeSize, "constant")} of the program and the query
        {functions.length > 0 && `, and the infinitely many terms built from them with ${functions.join(", ")}`}.
        {universe.length < universeSize && ` These are the first ${counted(universe.length)}.`}
      </p>
      <ul class="chips">
        {universe.map((constant) => (
          <li key={constant}>
            <code>{shortened(constant)}</code>
          </li>
        ))}
      </ul>
      <h2>Herbrand base</h2>
      <p class="muted">
        Every statement that can be made by giving a predicate arguments from the universe. {extent(baseSize)}{" "}
        {base.length > 0
          ? "The program’s meaning is a value for each. Press one to see why it has that value."
          : baseSize !== "0" &&
            "That is too many to list, and the engine never needs to: it stores only what is better than F0."}
      </p>
      <ul class="ground-atoms">
        {base.map(({ text, truth }) => (
          <li key={text} class={truth === "F0" ? "unsupported" : ""}>
            <TruthBadge truth={truth} />
            <TextLink onFollow={() => onAsk(text)}>
              <code>{shortened(text)}</code>
            </TextLink>
          </li>
        ))}
      </ul>
    </Scroller>
  );
}

function extent(size: string): string {
  if (size === "") return "There are infinitely many.";
  if (size.length > mostDigits) return `Their number has ${counted(size.length)} digits.`;
  return size === "1" ? "There is one." : `There are ${BigInt(size).toLocaleString("en")}.`;
}
