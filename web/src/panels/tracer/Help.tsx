import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../../ui/widgets/Button.tsx";
import { type Command, commands, keyLabel } from "./commands.ts";

export function Help({ onClose }: { onClose: () => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog class="help" ref={dialog} aria-labelledby="help-title" onClose={onClose}>
      <div class="help-top">
        <h2 id="help-title">The tracer's keys</h2>
        <Button look="small push" onPress={() => dialog.current?.close()}>
          Close
        </Button>
      </div>
      <dl>
        {Object.values<Command>(commands).map(({ name, keys, does }) => (
          <div key={name}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{keyLabel(key)}</kbd>
              ))}
            </dt>
            <dd>
              <b>{name}.</b> {does}
            </dd>
          </div>
        ))}
      </dl>
      <p class="muted">
        The keys work whenever you are not typing in a text box. For a breakpoint, click a line number in the program,
        or press F9 on the line.
      </p>
    </dialog>
  );
}
