import { useEffect, useRef } from "preact/hooks";
import { Button } from "../shell/Button.tsx";
import type { Files } from "../state/files.ts";

/** The Open button. While it is on the page, a file dropped anywhere is opened too. */
export function OpenFile({ files }: { files: Files }) {
  const picker = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const listeners = new AbortController();
    function onDrag(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Or the browser would leave the page for the file, and CodeMirror would insert it as UTF-8.
      event.preventDefault();
      event.stopPropagation();
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) void files.open(file);
    }
    for (const type of ["dragover", "drop"] as const) {
      addEventListener(type, onDrag, { signal: listeners.signal, capture: true });
    }
    return () => listeners.abort();
  }, [files]);
  return (
    <>
      <Button look="small" hint="Open a file, or drop one on the page" onPress={() => picker.current?.click()}>
        Open
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget: input }) => {
          const file = input.files?.[0];
          if (file) void files.open(file);
          // So that choosing the same file again counts as a change.
          input.value = "";
        }}
      />
    </>
  );
}
