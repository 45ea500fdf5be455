import "./controls.css";
import { useEffect, useRef } from "preact/hooks";
import type { App } from "../../state/app.ts";
import type { Trace } from "../../state/trace/trace.ts";
import { isIdleFrame } from "../../ui/frame.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { CommandButton } from "./CommandButton.tsx";
import { type Command, commands, contextFor } from "./commands.ts";
import { useKeys } from "./keys.ts";
import { MoreMenu } from "./MoreMenu.tsx";
import { Timeline } from "./Timeline.tsx";

/** The one row of controls, and the keys of all the debugger's commands. */
export function Controls({ app, trace }: { app: App; trace: Trace }) {
  const stepButton = useRef<HTMLButtonElement>(null);
  const view = trace.view.value;
  const playing = trace.player.playing.value;
  const presenting = app.layout.presenting.value;
  const prompting = trace.aside.prompt.value !== undefined || trace.input.wanted;
  useEffect(() => {
    if (!prompting && !isIdleFrame()) stepButton.current?.focus({ preventScroll: true });
  }, [trace, prompting, presenting]);

  useKeys((key) => {
    const command = Object.values<Command>(commands).find(({ keys }) => keys.includes(key));
    const context = command && contextFor(command, app, trace);
    if (context) command.act(context);
    return context !== undefined;
  });

  const common = { app, trace, look: "small" };
  const keyless = { app, trace, shortcut: undefined };
  return (
    <div class="tracer-controls" role="toolbar" aria-label="Moves">
      <CommandButton {...keyless} command={commands.back} look="small back" icon="left" />
      <CommandButton {...common} command={commands.creep} look="small primary" icon="right" buttonRef={stepButton} />
      <CommandButton {...common} command={commands.skip} />
      <CommandButton {...common} command={commands.answer} />
      <CommandButton {...keyless} command={commands.play} look="small quiet play" icon={playing ? "pause" : "play"}>
        {playing ? "Pause" : "Play"}
      </CommandButton>
      {view?.port ? <Timeline trace={trace} view={view} /> : <div class="track" />}
      {/* The page's own Stop is out of sight. */}
      {presenting && trace.phase.value === "working" && (
        <Button look="small" icon="stop" onPress={() => app.stop()}>
          Stop
        </Button>
      )}
      <MoreMenu app={app} trace={trace} />
      {presenting ? (
        <Button look="small quiet present" icon="close" hint="Key: Esc" onPress={() => app.layout.present(false)}>
          <span class="command-name">Leave</span>
        </Button>
      ) : (
        <CommandButton {...keyless} command={commands.present} look="small quiet present" icon="screen" />
      )}
    </div>
  );
}
