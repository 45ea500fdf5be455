// The stored form of which exercises are done: a key for each, so that two tabs never write over each other.

const prefix = "fourport.exercise.done.";

/** The exercise that a key of localStorage marks as done, if it is such a key. */
export function exerciseOf(key: string | null): string | undefined {
  return key?.startsWith(prefix) ? key.slice(prefix.length) : undefined;
}

export function recallDone(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => exerciseOf(key) ?? []);
  } catch {
    return [];
  }
}

/** False if the browser would not keep it. */
export function rememberDone(exercise: string): boolean {
  try {
    localStorage.setItem(prefix + exercise, "true");
    return true;
  } catch {
    return false;
  }
}
