import type { ComponentProps } from "preact";
import type { App } from "../../state/app.ts";
import type { Trace } from "../../state/trace/trace.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { type Command, contextFor, keyLabel } from "./commands.ts";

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
      <span class="command-name">{rest.children ?? command.name}</span>
    </Button>
  );
}
