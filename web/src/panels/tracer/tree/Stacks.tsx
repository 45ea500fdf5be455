import type { Tree } from "../../../../../wasm/src/protocol.ts";

/** The machine's two stacks, newest first. A binding carries the number of the choice point that would undo it. */
export function Stacks({ tree, onPick }: { tree: Tree; onPick: (step: number) => void }) {
  const { choices, olderChoices, trail, olderTrail } = tree;
  return (
    <div class="figure-side stacks">
      <section aria-label="Choice points" tabindex={0}>
        <h3 class="caption">Choice points</h3>
        {choices.length === 0 && <p class="muted">None: nothing else to try.</p>}
        <ol>
          {choices.map(({ number, goal, offer, step }, index) => (
            <li key={index}>
              <b class="choice-number tone-redo">{number}</b>
              <div>
                {/* biome-ignore lint/a11y/useSemanticElements: it navigates, but within the trace and to no address */}
                <button type="button" role="link" title={goal} onClick={() => onPick(Math.max(step, 1))}>
                  {goal}
                </button>
                <p class="muted">{offer}</p>
              </div>
            </li>
          ))}
        </ol>
        {olderChoices > 0 && <p class="muted">and {olderChoices.toLocaleString("en")} older</p>}
      </section>
      <section aria-label="Trail" tabindex={0}>
        <h3 class="caption">Trail</h3>
        {trail.length === 0 && <p class="muted">No bindings to undo.</p>}
        <ol>
          {trail.map(({ text, choice }, index) => (
            <li key={index} class={index > 0 && choice !== trail[index - 1]?.choice ? "older" : undefined}>
              <b
                class={`choice-number tone-${choice > 0 ? "redo" : "plain"}`}
                title={choice > 0 ? `Undone by going back to choice point ${choice}` : "Older than every choice point"}
              >
                {choice > 0 ? choice : "–"}
              </b>
              <code title={text}>{text}</code>
            </li>
          ))}
        </ol>
        {olderTrail && <p class="muted">and older ones</p>}
      </section>
    </div>
  );
}
