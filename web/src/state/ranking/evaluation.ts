import { type ReadonlySignal, signal } from "@preact/signals";
import type { Client, Job } from "../../../../wasm/src/client.ts";
import type { Methods } from "../../../../wasm/src/protocol.ts";
import { Objection } from "./task.ts";

type Reader = "table" | "explain" | "history" | "outline";

// Faster than this, a count cannot be read.
const redrawMs = 100;

/** The job of one PrefLog query. It stays open once it has its answer, so that the panel can ask about it. */
export class Evaluation {
  readonly #tuples = signal(0);
  /** About how many have been derived so far. */
  readonly tuples: ReadonlySignal<number> = this.#tuples;
  variables: readonly string[] = [];
  microseconds = 0;
  #job?: Job;
  #closed = false;
  /** The engine works on one request of a kind at a time, and would drop it for the next. */
  readonly #queues = new Map<string, Promise<unknown>>();

  constructor(
    private readonly client: Client,
    readonly query: string,
  ) {}

  /** Finds the answer. If it throws, the job has been closed. */
  async run(abort?: AbortSignal): Promise<void> {
    const close = () => this.close();
    abort?.addEventListener("abort", close);
    let drawn = 0;
    try {
      this.#job = await this.client.query({ text: this.query });
      if (this.#closed) close();
      const halt = await this.#job.advance(1, ({ error, variables = [], tuples = 0, microseconds = 0 }) => {
        if (error) throw new Objection(error, this.query);
        this.variables = variables;
        this.microseconds = microseconds;
        if (performance.now() - drawn < redrawMs) return;
        drawn = performance.now();
        this.#tuples.value = tuples;
      });
      if (halt === "stopped" || this.#closed) throw new Error("The query was stopped.");
    } catch (error) {
      close();
      throw error;
    } finally {
      abort?.removeEventListener("abort", close);
    }
  }

  /** Repeats a request until the engine has the reply. */
  read<M extends Reader>(
    method: M,
    params: Omit<Methods[M]["params"], "job">,
    abort: AbortSignal,
  ): Promise<Methods[M]["result"]> {
    const ask = async () => {
      for (;;) {
        abort.throwIfAborted();
        const reply = await this.client.call(method, { ...params, job: this.#job?.id } as Methods[M]["params"]);
        if (!reply.running) return reply;
      }
    };
    const kind = "csv" in params ? "csv" : method;
    const reply = (this.#queues.get(kind) ?? Promise.resolve()).then(ask, ask);
    this.#queues.set(kind, reply);
    return reply;
  }

  close(): void {
    this.#closed = true;
    // The engine may have dropped the job already, which serves as well.
    this.#job?.stop().catch(() => {});
  }
}
