import { type ReadonlySignal, signal } from "@preact/signals";
import type { Methods, MoveParams, View } from "../../../wasm/src/protocol.ts";
import { Activity } from "./activity.ts";

/** A traced query. Every panel of the tracer draws `view`, so all show the same step. */
export class Trace extends Activity {
  readonly #view = signal<View | undefined>(undefined);
  readonly view: ReadonlySignal<View | undefined> = this.#view;
  readonly #allPorts = signal(false);
  /** Whether `view` counts its steps in the pure box model. The two always change together. */
  readonly allPorts: ReadonlySignal<boolean> = this.#allPorts;

  #job?: number;
  #step = 1;
  /** The outermost box drawn, when the user has picked one. It lasts until the next move. */
  #root?: number;
  #unfolded: readonly number[] = [];
  // Each request starts from the step that the one before reached, so quick presses are all counted.
  #queue = Promise.resolve();
  #queued = 0;
  /** Counts presses of Stop. A request is void once this differs from what it was when the request was made. */
  #interruptions = 0;

  move(command: MoveParams["command"]): void {
    void this.#request((wanted) => this.#move(command, wanted));
  }

  goTo(step: number): void {
    void this.#request((wanted) => this.#move("goto", wanted, step));
  }

  showFrom(box: number): void {
    void this.#request(() => {
      this.#root = box;
    });
  }

  unfold(box: number): void {
    void this.#request(() => {
      this.#unfolded = [...this.#unfolded, box];
    });
  }

  fold(box: number): void {
    void this.#request(() => {
      this.#unfolded = this.#unfolded.filter((id) => id !== box);
    });
  }

  /** Reads more about a step from the engine's record. Gives undefined once the trace has ended. */
  async read<M extends "lines" | "tree" | "heads" | "inspect">(
    method: M,
    params: Omit<Methods[M]["params"], "job" | "allPorts">,
  ): Promise<Methods[M]["result"] | undefined> {
    if (this.#job === undefined || !this.live.value) return undefined;
    try {
      return await this.workspace.client.call(method, { ...params, job: this.#job } as Methods[M]["params"]);
    } catch (error) {
      if (this.live.value) throw error;
      return undefined;
    }
  }

  /** Whether the user opened `box`, and so may close it. */
  isUnfolded(box: number): boolean {
    return this.#unfolded.includes(box);
  }

  /** Gives up a long move and keeps the trace. With no move under way, ends the trace. */
  override stop(): void {
    if (this.phase.value === "working" && this.#view.value) this.#interruptions++;
    else this.end();
  }

  protected async begin(text: string): Promise<void> {
    const job = await this.workspace.client.query({ text, trace: true });
    if (!this.adopt(job)) return;
    this.#job = job.id;
    await this.#request((wanted) => this.#move("goto", wanted));
    if (this.#view.value?.steps !== 0) return;
    this.raise(this.#view.value.error);
    this.enter("done");
  }

  /** Applies `change` in its turn. Only the last request in the queue fetches a view, so a held key never lags. */
  #request(change: (wanted: () => boolean) => void | Promise<void>): Promise<void> {
    const interruptions = this.#interruptions;
    const wanted = () => this.live.value && interruptions === this.#interruptions;
    this.#queued++;
    this.#queue = this.#queue.then(() =>
      this.guard(async () => {
        if (wanted()) await change(wanted);
        const job = this.#job;
        if (--this.#queued > 0 || job === undefined || !this.live.value) return;
        const params = { job, step: this.#step, root: this.#root, unfolded: [...this.#unfolded] };
        this.#view.value = await this.workspace.client.call("view", params);
        this.enter("waiting");
      }),
    );
    return this.#queue;
  }

  async #move(command: MoveParams["command"], wanted: () => boolean, step = this.#step): Promise<void> {
    while (this.#job !== undefined && wanted()) {
      const moved = await this.workspace.client.call("move", { job: this.#job, step, command });
      if (moved.status === "arrived") {
        this.#step = moved.step;
        this.#root = undefined;
        return;
      }
      this.enter("working");
    }
  }
}
