import "./results.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Input } from "../state/activity/input.ts";
import { Button } from "../ui/widgets/Button.tsx";

/** Where the user types a line for a query that reads. It is there only while one is wanted. */
export function InputLine({ input }: { input: Input }) {
  const box = useRef<HTMLInputElement>(null);
  const prompt = input.prompt.value;
  useLayoutEffect(() => box.current?.focus(), [prompt]);
  if (prompt === undefined) return null;
  const send = () => input.send(box.current?.value ?? "");

  function onKeyDown(event: KeyboardEvent) {
    if (event.isComposing) return;
    if (event.key === "Enter") send();
    else if (event.key === "d" && event.ctrlKey && box.current?.value === "") input.sendEnd();
    else return;
    event.preventDefault();
  }

  return (
    <div class="input-line">
      <code aria-hidden="true">{prompt.trimEnd()}</code>
      <input
        ref={box}
        class="field"
        aria-label="Input"
        placeholder="Type a line"
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        onKeyDown={onKeyDown}
      />
      <Button look="small primary" hint="Send this line (Enter)" onPress={send}>
        Send
      </Button>
      <Button look="small" hint="Say that there is no more input (Ctrl-D)" onPress={() => input.sendEnd()}>
        End of file
      </Button>
    </div>
  );
}
