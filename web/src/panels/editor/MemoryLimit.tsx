import type { App } from "../../state/app.ts";
import { memoryLimits } from "../../state/draft/draft.ts";

export function MemoryLimit({ app }: { app: App }) {
  return (
    <select
      class="field memory-limit"
      aria-label="Memory limit"
      title="The most that a query may use for each of its heap, its stack and its collected answers"
      value={app.draft.memoryMB.value}
      onChange={(event) => app.limitMemory(Number(event.currentTarget.value))}
    >
      {memoryLimits.map((megabytes) => (
        <option key={megabytes} value={megabytes}>
          Memory {megabytes} MB
        </option>
      ))}
    </select>
  );
}
