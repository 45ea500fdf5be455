import { useLayoutEffect, useMemo, useState } from "preact/hooks";

/** What the engine last replied. Both are missing until it has replied once. */
export interface Reading<T> {
  value?: T;
  problem?: string;
  /** False while `value` is still that of earlier inputs. */
  fresh: boolean;
}

/**
 * Calls `read` whenever `inputs` change, and keeps the last reply meanwhile so that nothing flickers. One call is under
 * way at a time and only the newest waits, so that dragging the timeline builds no queue in the engine.
 */
export function useLatest<T>(read: () => Promise<T>, inputs: readonly unknown[]): Reading<T> {
  const wanted = useMemo(() => read, inputs);
  const [reply, setReply] = useState<{ to?: unknown; value?: T; problem?: string }>({});
  const line = useMemo((): { busy: boolean; next?: () => Promise<T> } => ({ busy: false }), []);

  async function drain() {
    line.busy = true;
    for (let to = line.next; to; to = line.next) {
      line.next = undefined;
      try {
        setReply({ to, value: await to() });
      } catch (error) {
        setReply({ to, problem: error instanceof Error ? error.message : String(error) });
      }
    }
    line.busy = false;
  }

  useLayoutEffect(() => {
    line.next = wanted;
    if (!line.busy) void drain();
    return () => {
      line.next = undefined;
    };
  }, [wanted]);

  return { value: reply.value, problem: reply.problem, fresh: reply.to === wanted };
}
