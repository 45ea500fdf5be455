import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Client, Job } from "../../../../wasm/src/client.ts";
import type { Calls, Place, ProofParams, Report, WhyParams } from "../../../../wasm/src/protocol.ts";
import { type Draft, type Source, sameSource } from "../draft/draft.ts";
import { savedFolder } from "../programs/consults.ts";
import { Outline } from "../trace/outline.ts";
import { programFile } from "../workspace/workspace.ts";

export type Question = Omit<WhyParams, "subject" | "of">;

/** A query that has been run, with the text that it ran on. */
export interface Asked {
  source: Source;
  query: string;
  /** The job that ran it, by which the engine knows what it depended on. */
  job?: number;
}

/** "broken" means that the engine failed. After it, or after "stopped", a question can be asked again. */
type Phase = "working" | "ready" | "stopped" | "broken";

/** The questions about one query. The engine answers one at a time, so each replaces any that is under way. */
export class Inquiry {
  readonly #phase = signal<Phase>("working");
  readonly #opening = signal<Report | undefined>(undefined);
  readonly #latest = signal<{ question: Question; report: Report } | undefined>(undefined);
  readonly #problem = signal("");
  readonly phase: ReadonlySignal<Phase> = this.#phase;
  /** The report on `first`. */
  readonly opening: ReadonlySignal<Report | undefined> = this.#opening;
  /** The latest report. It stays while the next is worked out. */
  readonly report = computed(() => this.#latest.value?.report);
  /** The question that `report` answers. */
  readonly question = computed(() => this.#latest.value?.question ?? this.first);
  /** Why the engine failed. */
  readonly problem: ReadonlySignal<string> = this.#problem;
  /** Whether the editor's text is no longer the one that the query ran on, so that no place in it can be shown. */
  readonly stale = computed(() => !sameSource(this.asked.source, this.draft.source.value));
  readonly marks = computed<readonly Place[]>(() => (this.stale.value ? [] : (this.report.value?.marks ?? [])));
  /** How the proof is folded. */
  readonly outline = new Outline();

  #wanted: Question;
  #job?: Job;
  /** Counts questions and stops. A reply is void once this has moved on. */
  #turn = 0;
  /** Whether the engine holds this inquiry. */
  #begun = false;

  constructor(
    private readonly client: Client,
    private readonly draft: Draft,
    readonly asked: Asked,
    /** What the user's "Why?" asked. */
    readonly first: Question,
  ) {
    this.#wanted = first;
  }

  /** The promise never rejects. */
  async ask(question: Question): Promise<void> {
    this.stop();
    const turn = this.#turn;
    this.#wanted = question;
    this.#phase.value = "working";
    try {
      const report = await this.#put(question, turn);
      if (turn !== this.#turn) return;
      batch(() => {
        this.#phase.value = report ? "ready" : "stopped";
        if (!report) return;
        this.#opening.value ??= report;
        this.#latest.value = { question, report };
      });
    } catch (error) {
      if (turn !== this.#turn) return;
      this.#begun = false;
      this.#problem.value = error instanceof Error ? error.message : String(error);
      this.#phase.value = "broken";
    }
  }

  /** Asks again the question that was stopped. */
  retry(): void {
    void this.ask(this.#wanted);
  }

  /** Goes back to the report on `first`. */
  rewind(): void {
    const report = this.#opening.value;
    if (!report) return;
    this.stop();
    batch(() => {
      this.#latest.value = { question: this.first, report };
      this.#phase.value = "ready";
    });
  }

  stop(): void {
    this.#turn++;
    // The engine may have dropped the job already, which serves as well.
    this.#job?.stop().catch(() => {});
    this.#job = undefined;
    if (this.#phase.peek() === "working") this.#phase.value = "stopped";
  }

  readProof(params: ProofParams): Promise<Calls> {
    return this.client.call("proof", params);
  }

  /** The text of a place, as it was when the query ran. Undefined for a place in a consulted file. */
  textAt({ file, from, to }: Place): string | undefined {
    return file === programFile ? this.asked.source.text.slice(from, to) : undefined;
  }

  async #put(question: Question, turn: number): Promise<Report | undefined> {
    const { text, dialect, memoryMB } = this.asked.source;
    const subject = {
      files: [{ name: programFile, text }],
      dialect,
      folder: savedFolder,
      memoryMB,
      query: this.asked.query,
    };
    const job = await this.client.why(this.#begun ? question : { ...question, subject }, this.asked.job);
    this.#begun = true;
    try {
      if (turn !== this.#turn) return undefined;
      this.#job = job;
      let report: Report | undefined;
      await job.advance(Number.POSITIVE_INFINITY, ({ why, error }) => {
        if (error) throw new Error(error.message);
        report = why;
      });
      return report;
    } finally {
      await job.stop();
    }
  }
}
