import type { WorkspaceStatus } from "../state/workspace/workspace.ts";

/** Shows until the engine has started. It floats, so that nothing moves under the user's hands when it goes. */
export function EngineProgress({ workspace }: { workspace: WorkspaceStatus }) {
  if (workspace.started.value) return null;
  const { received = 0, total } = workspace.download.value ?? {};
  return (
    <aside class="engine-progress muted" aria-label="Engine">
      <progress aria-label="Loading the engine" max={total} value={total && received} />
      Loading the engine… {(received / 1e6).toFixed(1)} MB
    </aside>
  );
}
