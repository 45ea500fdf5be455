import "./present.css";
import { useLayoutEffect } from "preact/hooks";
import type { App } from "../../../state/app.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { type Command, commands, contextFor } from "../commands.ts";
import { releaseScreen } from "./screen.ts";

/** What a clicker sends. */
const clicks: Record<string, Command> = { PageDown: commands.creep, PageUp: commands.back };

/** While the tracer is presented, gives it a clicker's keys and the ways to leave. */
export function usePresenting(app: App, trace: Trace): void {
  const { layout } = app;
  const presenting = layout.presenting.value;
  const leave = () => layout.present(false);

  useLayoutEffect(() => leave, []);

  useLayoutEffect(() => (presenting ? releaseScreen : undefined), [presenting]);

  useLayoutEffect(() => {
    if (!presenting) return undefined;
    const listeners = new AbortController();
    const { signal } = listeners;

    function onClick(event: KeyboardEvent) {
      const command = clicks[event.key];
      if (!command || event.ctrlKey || event.metaKey || layout.dialog.value) return;
      event.preventDefault();
      event.stopPropagation();
      const context = contextFor(command, app, trace);
      if (context) command.act(context);
    }

    function onEscape({ key, defaultPrevented }: KeyboardEvent) {
      if (key === "Escape" && !defaultPrevented && !document.querySelector("dialog[open]")) leave();
    }

    // Captured, so that a clicker steps the trace even when a list or the timeline has the keyboard.
    addEventListener("keydown", onClick, { signal, capture: true });
    addEventListener("keydown", onEscape, { signal });
    // A browser keeps Esc to itself while it fills the screen.
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || leave(), { signal });
    return () => listeners.abort();
  }, [presenting, trace]);
}
