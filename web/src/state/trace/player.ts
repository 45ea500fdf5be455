import { type ReadonlySignal, signal } from "@preact/signals";

/** What a player needs of a trace. */
interface Reel {
  /** Goes back to the start if there is nothing left to play, and otherwise gives undefined. */
  rewind(): Promise<void> | undefined;
  forward(): Promise<void>;
  over(): boolean;
}

/** Steps a trace at a steady pace. It waits for each step, so a slow one never builds a backlog. */
export class Player {
  readonly #playing = signal(false);
  readonly playing: ReadonlySignal<boolean> = this.#playing;
  /** Counts pauses, so that a loop still asleep after one does not join the next. */
  #pauses = 0;

  constructor(
    private readonly speed: ReadonlySignal<number>,
    private readonly reel: Reel,
  ) {}

  toggle(): void {
    if (this.#playing.value) this.pause();
    else void this.#play();
  }

  pause(): void {
    this.#pauses++;
    this.#playing.value = false;
  }

  async #play(): Promise<void> {
    const pauses = this.#pauses;
    this.#playing.value = true;
    await (this.reel.rewind() ?? this.reel.forward());
    while (pauses === this.#pauses && !this.reel.over()) {
      await new Promise((resolve) => setTimeout(resolve, 1000 / this.speed.value));
      if (pauses === this.#pauses) await this.reel.forward();
    }
    if (pauses === this.#pauses) this.pause();
  }
}
