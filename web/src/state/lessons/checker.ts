import { type ReadonlySignal, signal } from "@preact/signals";
import type { Client } from "../../../../wasm/src/client.ts";
import type { Verdict } from "../../../../wasm/src/protocol.ts";
import type { Exercise } from "./library.ts";

/** One press of Check. It is running until it has a verdict or a problem. */
export interface Check {
  program: string;
  verdict?: Verdict;
  /** Why the engine gave no verdict. */
  problem?: string;
}

/** Has the engine check exercises, one at a time, and keeps the latest check of each. */
export class Checker {
  readonly #checks = signal<ReadonlyMap<Exercise, Check>>(new Map());
  readonly checks: ReadonlySignal<ReadonlyMap<Exercise, Check>> = this.#checks;
  #turn = 0;

  constructor(private readonly client: Client) {}

  /** Whether the program passed. A later check abandons this one. */
  async check(exercise: Exercise, program: string): Promise<boolean> {
    const turn = ++this.#turn;
    const { starter, cases, match } = exercise;
    this.#note(exercise, { program });
    try {
      let { verdict } = await this.client.call("check", { attempt: { ...starter, program, cases, match } });
      while (!verdict && turn === this.#turn) ({ verdict } = await this.client.call("check", {}));
      if (turn !== this.#turn) return false;
      this.#note(exercise, { program, verdict });
      return !verdict?.failure;
    } catch (error) {
      if (turn === this.#turn) this.#note(exercise, { program, problem: (error as Error).message });
      return false;
    }
  }

  #note(exercise: Exercise, check: Check): void {
    const finished = [...this.#checks.value].filter(([, { verdict, problem }]) => verdict || problem);
    this.#checks.value = new Map([...finished, [exercise, check]]);
  }
}
