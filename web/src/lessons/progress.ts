import { signal } from "@preact/signals";

// A key for each exercise, so that two tabs never write over each other.
const prefix = "fourport.exercise.done.";

function stored(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

/** Which exercises are done. */
export class Progress {
  readonly #keys = signal<ReadonlySet<string>>(new Set(stored()));

  constructor() {
    addEventListener("storage", ({ key, newValue }) => {
      if (key?.startsWith(prefix) && newValue !== null) this.#add(key);
    });
  }

  isDone(exercise: string): boolean {
    return this.#keys.value.has(prefix + exercise);
  }

  /** False if the browser would not keep it, so that it lasts only as long as the tab. */
  markDone(exercise: string): boolean {
    this.#add(prefix + exercise);
    try {
      localStorage.setItem(prefix + exercise, "true");
      return true;
    } catch {
      return false;
    }
  }

  #add(key: string): void {
    this.#keys.value = new Set(this.#keys.value).add(key);
  }
}
