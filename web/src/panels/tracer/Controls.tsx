import "./controls.css";
import type { ComponentProps } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { App } from "../../state/app.ts";
import type { Trace } from "../../state/trace/trace.ts";
import { isIdleFrame } from "../../ui/frame.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { Menu } from "../../ui/widgets/Menu.tsx";
import { type Command, commands, contextFor, keyLabel } from "./commands.ts";
import { useKeys } from "./keys.ts";

const moves = [commands.skip, commands.out, commands.leap, commands.zip, commands.retry, commands.answer];
const rarer = [
  commands.end,
  commands.spy,
  commands.nospy,
  commands.write,
  commands.focus,
  commands.pin,
  commands.replace,
  commands.break,
  commands.notrace,
  commands.abort,
];

/** The debugger's commands, as buttons and as keys. */
export function Controls({ app, trace }: { app: App; trace: Trace }) {
  const stepButton = useRef<HTMLButtonElement>(null);
  const prompting = trace.aside.prompt.value !== undefined || trace.input.wanted;
  useEffect(() => {
    if (!prompting && !isIdleFrame()) stepButton.current?.focus({ preventScroll: true });
  }, [trace, prompting]);

  useKeys((key) => {
    const command = Object.values<Command>(commands).find(({ keys }) => keys.includes(key));
    const context = command && contextFor(command, app, trace);
    if (context) command.act(context);
    return context !== undefined;
  });

  const common = { app, trace, look: "small" };
  return (
    <div class="tracer-controls" role="toolbar" aria-label="Moves">
      <div class="control-group main-moves">
        <CommandButton {...common} command={commands.back} icon="left" shortcut={undefined} />
        <CommandButton {...common} command={commands.creep} look="small primary" icon="right" buttonRef={stepButton} />
      </div>
      {moves.map((command) => (
        <CommandButton key={command.name} {...common} command={command} />
      ))}
      <div class="control-group push">
        <Menu label="More">
          {rarer.map((command) => (
            <CommandButton key={command.name} {...common} command={command} look="small quiet" />
          ))}
        </Menu>
        <CommandButton {...common} command={commands.help} look="small quiet" />
      </div>
    </div>
  );
}

type Props = { app: App; trace: Trace; command: Command } & Partial<ComponentProps<typeof Button>>;

export function CommandButton({ app, trace, command, ...rest }: Props) {
  const context = contextFor(command, app, trace);
  return (
    <Button
      hint={`${command.does} Key: ${command.keys.map(keyLabel).join(" or ")}`}
      shortcut={keyLabel(command.keys[0])}
      disabled={!context || command.applies?.(context) === false}
      onPress={() => context && command.act(context)}
      {...rest}
    >
      {rest.children ?? command.name}
    </Button>
  );
}
