import { type ReadonlySignal, signal } from "@preact/signals";

/** The user's side of the stream `user_input`: the line that a job is waiting for, if it is. */
export class Input {
  readonly #prompt = signal<string | undefined>(undefined);
  /** Set only while a line is awaited. */
  readonly prompt: ReadonlySignal<string | undefined> = this.#prompt;
  #reply?: (line: string | undefined) => void;

  constructor(private readonly echo: (text: string) => void) {}

  get wanted(): boolean {
    return this.#prompt.value !== undefined;
  }

  /** Gives the next line with its line end, or undefined for the end of the file. */
  ask(prompt: string): Promise<string | undefined> {
    this.#prompt.value = prompt;
    return new Promise((resolve) => {
      this.#reply = resolve;
    });
  }

  send(line: string): void {
    this.#answer(line, `${line}\n`);
  }

  sendEnd(): void {
    this.#answer("(end of file)", undefined);
  }

  /** Takes the prompt away unanswered, once its job has been stopped. */
  withdraw(): void {
    this.#reply = undefined;
    this.#prompt.value = undefined;
  }

  #answer(shown: string, line: string | undefined): void {
    const reply = this.#reply;
    if (!reply) return;
    this.echo(`${this.#prompt.value}${shown}`);
    this.withdraw();
    reply(line);
  }
}
