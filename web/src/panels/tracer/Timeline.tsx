import { useState } from "preact/hooks";
import type { View } from "../../../../wasm/src/protocol.ts";
import type { App } from "../../state/app.ts";
import { speeds } from "../../state/layout/layout.ts";
import type { Trace } from "../../state/trace/trace.ts";
import { counted } from "../../ui/format.ts";
import { CommandButton } from "./Controls.tsx";
import { commands } from "./commands.ts";

/** The steps recorded so far, as a track to drag along or to play. */
export function Timeline({ app, trace, view }: { app: App; trace: Trace; view: View }) {
  /** Where the user has put the handle, until the view catches up. */
  const [held, setHeld] = useState<number | undefined>(undefined);
  const live = trace.live.value;
  const playing = trace.player.playing.value;
  const along = (step: number) => `${(100 * (step - 1)) / Math.max(1, view.steps - 1)}%`;

  async function drag(step: number) {
    setHeld(step);
    await trace.goTo(step);
    setHeld((latest) => (latest === step ? undefined : latest));
  }

  return (
    <div class="timeline">
      <CommandButton
        app={app}
        trace={trace}
        command={commands.play}
        look="small quiet play"
        icon={playing ? "pause" : "play"}
        shortcut={undefined}
      >
        {playing ? "Pause" : "Play"}
      </CommandButton>
      <select
        class="field"
        aria-label="Speed"
        title="Ports a second"
        value={app.layout.speed.value}
        onChange={(event) => app.layout.setSpeed(Number(event.currentTarget.value))}
      >
        {speeds.map((speed) => (
          <option key={speed} value={speed}>
            {speed}×
          </option>
        ))}
      </select>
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
      <label
        class="all-ports"
        title="Byrd's pure model: backtracking goes into every box, even one with no choice left"
      >
        <input
          type="checkbox"
          role="switch"
          aria-checked={trace.allPorts.value}
          checked={trace.allPorts.value}
          disabled={!live}
          onChange={(event) => app.setAllPorts(event.currentTarget.checked)}
        />
        All ports
      </label>
    </div>
  );
}
