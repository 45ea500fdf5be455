import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { QueryError } from "../../../../wasm/src/protocol.ts";

/** The engine's objection to `text`, which the user wrote. */
export class Objection extends Error {
  constructor(
    readonly reason: QueryError,
    readonly text: string,
  ) {
    super(reason.message);
  }
}

export interface Outcome<T> {
  phase: "idle" | "working" | "ready" | "stopped" | "failed";
  /** The last result, which stays while the next is worked out. */
  value?: T;
  objection?: Objection;
}

// Quicker work leaves the Stop button alone, or scrolling would make it flicker.
const slowMs = 150;

/** The tasks that are taking long enough to be worth stopping. */
export class SlowTasks {
  readonly #tasks = signal<readonly { stop(): void }[]>([]);
  readonly any = computed(() => this.#tasks.value.length > 0);

  add(task: { stop(): void }): void {
    this.#tasks.value = [...this.#tasks.peek(), task];
  }

  remove(task: { stop(): void }): void {
    if (this.#tasks.peek().includes(task)) this.#tasks.value = this.#tasks.peek().filter((each) => each !== task);
  }

  stop(): void {
    for (const task of this.#tasks.peek()) task.stop();
  }
}

type Work<T> = (abort: AbortSignal) => Promise<T>;

/** Something that the engine works out for the PrefLog panel. Starting it again abandons the last attempt. */
export class Task<T> {
  readonly #outcome = signal<Outcome<T>>({ phase: "idle" });
  readonly outcome: ReadonlySignal<Outcome<T>> = this.#outcome;
  #work?: Work<T>;
  #attempt?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly slow: SlowTasks) {}

  /** Gives the result, unless the work failed or was abandoned. */
  async start(work: Work<T>): Promise<T | undefined> {
    this.#attempt?.abort();
    const attempt = new AbortController();
    this.#work = work;
    this.#attempt = attempt;
    this.#timer ??= setTimeout(() => this.slow.add(this), slowMs);
    this.#outcome.value = { phase: "working", value: this.#outcome.peek().value };
    try {
      const value = await work(attempt.signal);
      attempt.signal.throwIfAborted();
      this.#settle({ phase: "ready", value });
      return value;
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      const objection = error instanceof Objection ? error : new Objection({ term: "", message }, "");
      if (!attempt.signal.aborted) this.#settle({ phase: "failed", objection });
      return undefined;
    }
  }

  /** Starts, unless it has been started before. */
  need(work: Work<T>): void {
    if (!this.#work) void this.start(work);
  }

  resume(): void {
    if (this.#work) void this.start(this.#work);
  }

  stop(): void {
    if (this.#outcome.peek().phase !== "working") return;
    this.#attempt?.abort();
    this.#settle({ phase: "stopped", value: this.#outcome.peek().value });
  }

  /** Goes back to never having been started. */
  reset(): void {
    this.#attempt?.abort();
    this.#work = undefined;
    this.#settle({ phase: "idle" });
  }

  #settle(outcome: Outcome<T>): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.slow.remove(this);
    this.#outcome.value = outcome;
  }
}
