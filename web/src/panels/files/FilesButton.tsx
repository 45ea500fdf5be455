import "./programs.css";
import { useEffect, useRef } from "preact/hooks";
import type { App } from "../../state/app.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { FilesDialog } from "./FilesDialog.tsx";

/** The way to the saved programs. While it is on the page, a file dropped anywhere is opened too. */
export function FilesButton({ app }: { app: App }) {
  const picker = useRef<HTMLInputElement>(null);
  function open(files: FileList | null) {
    app.organiser.show(false);
    void app.files.open([...(files ?? [])]);
  }
  useEffect(() => {
    const listeners = new AbortController();
    function onDrag(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Or the browser would leave the page for the file, and CodeMirror would insert it as UTF-8.
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "drop") open(event.dataTransfer.files);
    }
    for (const type of ["dragover", "drop"] as const) {
      addEventListener(type, onDrag, { signal: listeners.signal, capture: true });
    }
    return () => listeners.abort();
  }, [app]);
  return (
    <>
      <Button look="quiet" hint="Your saved programs; open and download files" onPress={() => app.organiser.show(true)}>
        Files
      </Button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget: input }) => {
          open(input.files);
          // So that choosing the same file again counts as a change.
          input.value = "";
        }}
      />
      {app.organiser.shown.value && <FilesDialog app={app} onPick={() => picker.current?.click()} />}
    </>
  );
}
