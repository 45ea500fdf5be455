import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { QueryError } from "../../../../wasm/src/protocol.ts";
import { Button } from "./Button.tsx";

interface Props {
  label: string;
  placeholder: string;
  action: string;
  /** What to say if nothing has been typed. */
  ifEmpty: string;
  initial?: string;
  /** Takes the focus on appearing. */
  eager?: boolean;
  /** Empties the box once its text is accepted. */
  clears?: boolean;
  onEscape?: () => void;
  /** Gives the objection to the text, if there is one. */
  onEnter: (text: string) => Promise<QueryError | undefined> | undefined;
}

/** One line of Prolog to type, its button, and any objection to it. */
export function Entry({ label, placeholder, action, ifEmpty, initial = "", eager, clears, onEscape, onEnter }: Props) {
  const box = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(initial);
  const [objection, setObjection] = useState("");
  useLayoutEffect(() => {
    if (!eager) return;
    box.current?.focus();
    box.current?.select();
  }, [eager]);

  async function enter() {
    const message = text.trim() === "" ? ifEmpty : ((await onEnter(text))?.message ?? "");
    setObjection(message);
    if (clears && message === "") setText("");
  }

  function onKeyDown({ key, isComposing }: KeyboardEvent) {
    if (isComposing) return;
    if (key === "Enter") void enter();
    if (key === "Escape") onEscape?.();
  }

  return (
    <div class="entry">
      <input
        ref={box}
        class="field"
        aria-label={label}
        placeholder={placeholder}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <Button look="small" onPress={() => void enter()}>
        {action}
      </Button>
      {objection && (
        <p class="error-card tone-error" role="alert">
          {objection}
        </p>
      )}
    </div>
  );
}
