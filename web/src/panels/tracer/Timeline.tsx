import { useState } from "preact/hooks";
import type { View } from "../../../../wasm/src/protocol.ts";
import type { Trace } from "../../state/trace/trace.ts";
import { counted } from "../../ui/format.ts";

/** The steps recorded so far, as a track to drag along. */
export function Timeline({ trace, view }: { trace: Trace; view: View }) {
  /** Where the user has put the handle, until the view catches up. */
  const [held, setHeld] = useState<number | undefined>(undefined);
  const live = trace.live.value;
  const along = (step: number) => `${(100 * (step - 1)) / Math.max(1, view.steps - 1)}%`;

  async function drag(step: number) {
    setHeld(step);
    await trace.goTo(step);
    setHeld((latest) => (latest === step ? undefined : latest));
  }

  return (
    <div class={view.ended ? "track" : "track growing"} title="The steps recorded so far. Green marks are answers.">
      <div class="track-line">
        <div class="track-done" style={{ width: along(held ?? view.step) }} />
        {view.marks.map((step, index) => (
          <span key={index} class="track-mark" style={{ left: along(step) }} />
        ))}
      </div>
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`${counted(view.step)} of ${counted(view.steps)}${view.ended ? "" : " so far"}`}
        min={1}
        max={view.steps}
        value={held ?? view.step}
        disabled={!live}
        onInput={(event) => void drag(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}
