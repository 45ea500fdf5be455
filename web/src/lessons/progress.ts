import { signal } from "@preact/signals";

// A key for each fact about each exercise, so that two tabs on different exercises never write over each other.
const prefix = "fourport.exercise.";

function stored(): [string, string][] {
  try {
    return Object.entries<string>(localStorage).filter(([key]) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

/** Which exercises are done, and the latest attempt at each. */
export class Progress {
  readonly #entries = signal<ReadonlyMap<string, string>>(new Map(stored()));
  #refused = false;

  /** `onRefused` is told, once, that the browser will not keep anything, so that it lasts only as long as the tab. */
  constructor(private readonly onRefused: () => void) {
    addEventListener("storage", ({ key, newValue }) => {
      if (key?.startsWith(prefix) && newValue !== null) this.#note(key, newValue);
    });
  }

  isDone(exercise: string): boolean {
    return this.#entries.value.has(`${prefix}done.${exercise}`);
  }

  attempt(exercise: string): string | undefined {
    return this.#entries.value.get(`${prefix}attempt.${exercise}`);
  }

  markDone(exercise: string): void {
    this.#store(`${prefix}done.${exercise}`, "true");
  }

  keepAttempt(exercise: string, program: string): void {
    this.#store(`${prefix}attempt.${exercise}`, program);
  }

  #note(key: string, value: string): void {
    this.#entries.value = new Map(this.#entries.peek()).set(key, value);
  }

  #store(key: string, value: string): void {
    this.#note(key, value);
    try {
      localStorage.setItem(key, value);
    } catch {
      if (!this.#refused) this.onRefused();
      this.#refused = true;
    }
  }
}
