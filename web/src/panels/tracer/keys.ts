import { useLayoutEffect } from "preact/hooks";

const typedInto = "textarea, select, dialog, input:not([type=checkbox], [type=radio], [type=range])";
const steeredByArrows = "input:is([type=radio], [type=range])";

/** Offers `handle` each key that is not meant for a text box or another control. It returns whether it used the key. */
export function useKeys(handle: (key: string) => boolean): void {
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const { target, key } = event;
      // AltGr, which some keyboards need for ^, reports Ctrl and Alt as held.
      const chord = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
      if (chord || event.defaultPrevented || event.isComposing) return;
      if (target instanceof HTMLElement) {
        if (target.isContentEditable || target.closest(typedInto)) return;
        if (key.startsWith("Arrow") && target.matches(steeredByArrows)) return;
      }
      if (handle(key.length === 1 ? key.toLowerCase() : key)) event.preventDefault();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });
}
