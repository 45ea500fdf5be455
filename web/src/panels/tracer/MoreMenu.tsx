import type { App } from "../../state/app.ts";
import { speeds } from "../../state/layout/layout.ts";
import type { Trace } from "../../state/trace/trace.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { Menu } from "../../ui/widgets/Menu.tsx";
import { CommandButton } from "./CommandButton.tsx";
import { type Command, commands } from "./commands.ts";
import { fillScreen } from "./present/screen.ts";

const moves = [commands.out, commands.leap, commands.zip, commands.retry, commands.end];
const looks = [commands.spy, commands.nospy, commands.write, commands.focus, commands.pin];
const changes = [commands.replace, commands.break, commands.notrace, commands.abort];

/** The commands and settings that are not in the row of controls. */
export function MoreMenu({ app, trace }: { app: App; trace: Trace }) {
  const look = "small quiet";
  const item = (command: Command) => <CommandButton key={command.name} {...{ app, trace, command, look }} />;
  const hasStep = trace.view.value?.port !== undefined && trace.live.value && !trace.input.wanted;
  return (
    <Menu label="More">
      <div class="menu-group">{moves.map(item)}</div>
      <div class="menu-group">{looks.map(item)}</div>
      <div class="menu-group">
        <label class="menu-setting" title="Ports a second, for Play">
          Speed
          <select
            class="field"
            aria-label="Speed"
            value={app.layout.speed.value}
            onChange={(event) => app.layout.setSpeed(Number(event.currentTarget.value))}
          >
            {speeds.map((speed) => (
              <option key={speed} value={speed}>
                {speed}×
              </option>
            ))}
          </select>
        </label>
        <label
          class="menu-setting"
          title="Byrd's pure model: backtracking goes into every box, even one with no choice left"
        >
          All ports
          <input
            type="checkbox"
            role="switch"
            aria-checked={trace.allPorts.value}
            checked={trace.allPorts.value}
            disabled={!trace.live.value}
            onChange={(event) => app.setAllPorts(event.currentTarget.checked)}
          />
        </label>
        {item(commands.help)}
        {app.layout.presenting.value && document.fullscreenEnabled && !document.fullscreenElement && (
          <Button look={look} onPress={fillScreen}>
            Fill the screen
          </Button>
        )}
      </div>
      <div class="menu-group">{changes.map(item)}</div>
      <div class="menu-group">
        <Button look={look} disabled={!hasStep} onPress={() => app.layout.showDialog("print")}>
          Print slides…
        </Button>
      </div>
      <div class="menu-group">
        <Button
          look={look}
          hint="Copy a link that opens at this step, in Present"
          disabled={!hasStep}
          onPress={() => void app.sharing.share({ present: true })}
        >
          Copy a lecture link
        </Button>
      </div>
    </Menu>
  );
}
