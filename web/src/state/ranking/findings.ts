import { batch, type ReadonlySignal, signal } from "@preact/signals";
import type { Client } from "../../../../wasm/src/client.ts";
import type { Histories, Outline, Relation } from "../../../../wasm/src/protocol.ts";
import { Evaluation } from "./evaluation.ts";
import { Listing } from "./listing.ts";
import { type SlowTasks, Task } from "./task.ts";
import { Why } from "./why.ts";

/** A relation that is listed in place of the query's answers. */
export interface Detour {
  relation: Relation;
  /** About how many have been derived so far. */
  tuples: ReadonlySignal<number>;
}

/** What the panel's tabs show of a query that has its answer. */
export class Findings {
  readonly #detour = signal<(Detour & { evaluation: Evaluation }) | undefined>(undefined);
  readonly #round = signal(1);
  readonly detour: ReadonlySignal<Detour | undefined> = this.#detour;
  /** The last round of the evaluations that is on show. */
  readonly round: ReadonlySignal<number> = this.#round;
  readonly answers: Listing;
  /** The table of the detour's relation. */
  readonly relation: Task<Listing>;
  readonly why: Why;
  readonly outline: Task<Outline | undefined>;
  readonly histories: Task<Histories>;

  constructor(
    private readonly client: Client,
    private readonly main: Evaluation,
    private readonly slow: SlowTasks,
  ) {
    this.answers = new Listing(main, slow);
    this.relation = new Task(slow);
    this.why = new Why(client, main, slow);
    this.outline = new Task(slow);
    this.histories = new Task(slow);
    this.outline.need(async (abort) => (await main.read("outline", {}, abort)).outline);
  }

  /** Lists a relation, or without one the query's answers. */
  list(relation: Relation | undefined): void {
    const last = this.#detour.value;
    if (last) this.why.forget(last.evaluation);
    batch(() => {
      this.#endDetour();
      if (!relation) return;
      void this.relation.start(async (abort) => {
        const evaluation = new Evaluation(this.client, relation.query);
        this.#detour.value = { relation, tuples: evaluation.tuples, evaluation };
        await evaluation.run(abort);
        return new Listing(evaluation, this.slow);
      });
    });
  }

  /** Evaluates the query twice more, so it waits until someone looks. */
  needHistories(): void {
    this.histories.need((abort) => this.main.read("history", {}, abort));
  }

  showRound(round: number): void {
    this.#round.value = round;
  }

  close(): void {
    this.#endDetour();
    this.answers.close();
    this.why.close();
    this.outline.stop();
    this.histories.stop();
  }

  #endDetour(): void {
    this.relation.outcome.value.value?.close();
    this.relation.reset();
    this.#detour.value?.evaluation.close();
    this.#detour.value = undefined;
  }
}
