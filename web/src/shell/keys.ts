import { useEffect } from "preact/hooks";
import type { App } from "../state/app.ts";

/** Where Ctrl-Enter has a meaning of its own. */
const spokenFor = "a, input, textarea, dialog";

/** Makes Ctrl-Enter run wherever the keyboard is. The editor takes it first, to ask the query at the cursor. */
export function useRunKey(app: App): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
      if (event.target instanceof Element && event.target.closest(spokenFor)) return;
      event.preventDefault();
      app.run();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [app]);
}
