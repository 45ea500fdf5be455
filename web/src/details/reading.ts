import { useLayoutEffect, useRef, useState } from "preact/hooks";

/**
 * The result of `read`, asked for again whenever `inputs` change. The last result stays until the next arrives, so a
 * panel never blinks. One request is under way at a time, so a fast scroll cannot build a backlog.
 */
export function useReading<T>(read: () => Promise<T | undefined>, inputs: readonly unknown[]): T | undefined {
  const [result, setResult] = useState<T | undefined>(undefined);
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  useLayoutEffect(() => {
    let wanted = true;
    const turn = async () => {
      const value = wanted ? await read() : undefined;
      if (value !== undefined) setResult(value);
    };
    queue.current = queue.current.then(turn, turn);
    return () => {
      wanted = false;
    };
  }, inputs);
  return result;
}
