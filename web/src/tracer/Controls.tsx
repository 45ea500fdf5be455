import { useEffect, useRef } from "preact/hooks";
import { counted } from "../answers/TranscriptView.tsx";
import { portLabels } from "../boxes/BoxFrame.tsx";
import { Button } from "../shell/Button.tsx";
import type { Trace } from "../state/trace.ts";

/** The buttons that move through a trace, and the words for where it stands. */
export function Controls({ trace }: { trace: Trace }) {
  const view = trace.view.value;
  const port = view?.port;
  const live = trace.live.value;
  const atEnd = view !== undefined && (view.ended || view.full) && view.step >= view.steps;

  const stepButton = useRef<HTMLButtonElement>(null);
  useEffect(() => stepButton.current?.focus({ preventScroll: true }), [trace]);

  function onKeyDown(event: KeyboardEvent) {
    if (event.altKey || event.metaKey || (event.key !== "ArrowLeft" && event.key !== "ArrowRight")) return;
    event.preventDefault();
    trace.move(event.key === "ArrowLeft" ? "back" : "creep");
  }

  return (
    <div class="tracer-top">
      <div class="tracer-controls" role="toolbar" aria-label="Moves" onKeyDown={onKeyDown}>
        <Button
          icon="left"
          hint="The port before (←)"
          disabled={!live || !port || view.step <= 1}
          onPress={() => trace.move("back")}
        >
          Back
        </Button>
        <Button
          look="primary"
          icon="right"
          hint="The next port (→)"
          buttonRef={stepButton}
          disabled={!live || !port || atEnd}
          onPress={() => trace.move("creep")}
        >
          Step
        </Button>
      </div>
      <div class="tracer-words" role="status">
        {port && (
          <>
            <p class="tracer-port">
              <b class={`tone-${port.port}`}>{portLabels[port.port]}</b> <code>{port.goal}</code>{" "}
              <span class="muted">
                {trace.phase.value === "working" && "working… · "}
                {!live && "stopped at "}
                step {counted(view.step)}
                {view.ended && ` of ${counted(view.steps)}`}
              </span>
            </p>
            <p class="tracer-sentence">{view.sentence}</p>
          </>
        )}
      </div>
    </div>
  );
}
