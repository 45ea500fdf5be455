import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../../ui/widgets/Button.tsx";
import { type Command, commands, keyLabel } from "./commands.ts";

const marks = {
  "#3, R₃": "The third call, and a variable of the clause that it uses.",
  "four dots": "A call's ports: Call and Exit above, Fail and Redo below. Those passed so far are filled.",
  "then …": "The goals that an outer call will go on to, once the call inside it exits.",
  underlined: "What this step has changed.",
  dashed: "A goal that has not been called yet.",
  choice: "Backtracking has something left to try here. It may or may not lead to another answer.",
};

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
      <h2>Marks in the boxes</h2>
      <dl class="marks">
        {Object.entries(marks).map(([mark, meaning]) => (
          <div key={mark}>
            <dt>{mark}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </dialog>
  );
}
