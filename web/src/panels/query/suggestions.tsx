import type { RefObject } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { App } from "../../state/app.ts";
import { indicator, type Meaning } from "../../state/editor/glossary.ts";
import { insertion, suggestions } from "../../state/editor/suggestions.ts";

interface Offer {
  /** The query that it is for, and the word in it. */
  query: string;
  from: number;
  to: number;
  found: Meaning[];
  picked?: number;
}

/** Completion for the query box. As in the editor, nothing is taken until the user has picked it. */
export function useSuggestions(app: App, box: RefObject<HTMLTextAreaElement | null>) {
  const id = useId();
  const [last, setOffer] = useState<Offer>();
  const offer = last?.query === app.draft.query.value ? last : undefined;
  const caret = useRef<number | undefined>(undefined);
  const close = () => setOffer(undefined);

  useLayoutEffect(() => {
    if (caret.current !== undefined) box.current?.setSelectionRange(caret.current, caret.current);
    caret.current = undefined;
  });

  function open(asked: boolean) {
    if (!box.current) return;
    const { value: query, selectionStart: to } = box.current;
    const { typed, found } = suggestions(app.glossary, query.slice(0, to), asked);
    setOffer(found.length > 0 ? { query, from: to - typed, to, found } : undefined);
  }

  function accept({ query, from, to }: Offer, meaning: Meaning) {
    caret.current = from + insertion(meaning).length;
    app.draft.edit({ query: query.slice(0, from) + insertion(meaning) + query.slice(to) });
    close();
  }

  /** Returns whether it used the key. */
  function onKey({ key, ctrlKey }: KeyboardEvent): boolean {
    if (key === " " && ctrlKey) {
      open(true);
      return true;
    }
    if (!offer) return false;
    const { found, picked = -1 } = offer;
    const meaning = found[picked];
    if (key === "ArrowDown") setOffer({ ...offer, picked: (picked + 1) % found.length });
    else if (key === "ArrowUp" && meaning) setOffer({ ...offer, picked: picked - 1 });
    else if ((key === "Enter" || key === "Tab") && meaning) accept(offer, meaning);
    else {
      close();
      return key === "Escape";
    }
    return true;
  }

  const list = offer && (
    <div class="suggestions" id={id} role="listbox" aria-label="Completions">
      {offer.found.map((meaning, index) => (
        <div
          key={indicator(meaning)}
          id={`${id}-${index}`}
          role="option"
          tabIndex={-1}
          aria-selected={index === offer.picked}
          onMouseDown={(event) => {
            // The focus stays in the query box.
            event.preventDefault();
            accept(offer, meaning);
          }}
        >
          <code class={meaning.kind === "own" ? "name-defined" : "name-builtin"}>{meaning.usage}</code>{" "}
          <span>{meaning.text || meaning.note}</span>
        </div>
      ))}
    </div>
  );

  return {
    list,
    onKey,
    /** Only typing brings the list, and pasting does not. */
    onInput: ({ data }: InputEvent) => (data?.length === 1 ? open(false) : close()),
    attributes: {
      "aria-autocomplete": "list" as const,
      "aria-controls": offer && id,
      "aria-activedescendant": offer?.found[offer.picked ?? -1] && `${id}-${offer?.picked}`,
      onBlur: close,
    },
  };
}
