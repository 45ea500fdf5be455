import type { Job } from "../../../wasm/src/client.ts";
import { Activity } from "./activity.ts";

/** A Prolog query, answered on demand. */
export class Run extends Activity {
  #job?: Job;

  /** Looks for `count` more answers, which may be Infinity. */
  async more(count: number): Promise<void> {
    if (this.phase.value === "waiting") await this.guard(() => this.#search(count));
  }

  protected async begin(text: string): Promise<void> {
    this.#job = await this.workspace.client.query({ text });
    if (this.adopt(this.#job)) await this.#search(1);
  }

  async #search(count: number): Promise<void> {
    this.enter("working");
    const status = await this.#job?.advance(count, (progress) => {
      this.write(progress.output, progress.answers);
      if (progress.error) this.raise(progress.error);
    });
    this.enter(status === "paused" || status === "tracing" ? "waiting" : (status ?? "stopped"));
  }
}
