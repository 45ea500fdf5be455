import { type ReadonlySignal, signal } from "@preact/signals";
import type { Client } from "../../../../wasm/src/client.ts";
import type { Derivation, ExplainParams, Explanation } from "../../../../wasm/src/protocol.ts";
import { Evaluation } from "./evaluation.ts";
import { Objection, type SlowTasks, Task } from "./task.ts";

type Subject = Omit<ExplainParams, "job">;

/** How many atoms along the deciding branch are open from the start. */
const openedAtFirst = 2;

/** The tuple being explained. A node of its derivation is named by its path: "/0/2" is part 2 of part 0. */
export class Why {
  readonly explanation: Task<Explanation>;
  readonly #opened = signal<ReadonlyMap<string, Task<Explanation>>>(new Map());
  /** The atoms whose own derivations are on show, by path. */
  readonly opened: ReadonlySignal<ReadonlyMap<string, Task<Explanation>>> = this.#opened;
  /** The job that the explanation is read from. It is closed here only if it was made for a typed tuple. */
  #evaluation: Evaluation;
  #typed?: Evaluation;

  constructor(
    private readonly client: Client,
    private readonly main: Evaluation,
    private readonly slow: SlowTasks,
  ) {
    this.explanation = new Task(slow);
    this.#evaluation = main;
  }

  /** The text that would ask for this explanation again. "Any other" has none: typed, `_` asks for the best. */
  get tuple(): string | undefined {
    const root = this.explanation.outcome.value.value?.root;
    return root && !isOpen(root) ? root.text : undefined;
  }

  /** Explains the query's best instance, unless something else has been asked. */
  need(): void {
    if (this.explanation.outcome.value.phase === "idle") this.#show(async () => this.main, {});
  }

  askRow(evaluation: Evaluation, row: number): void {
    this.#show(async () => evaluation, { row });
  }

  askText(text: string): void {
    this.#show(async (abort) => {
      this.#typed?.close();
      const typed = new Evaluation(this.client, text);
      this.#typed = typed;
      await typed.run(abort);
      return typed;
    }, {});
  }

  /** Makes an atom of the derivation its root. */
  askAtom(ref: number): void {
    const evaluation = this.#evaluation;
    this.#show(async () => evaluation, { ref });
  }

  toggle(path: string, ref: number): void {
    if (this.#opened.value.has(path)) this.#fold(path);
    else void this.#open(path, ref);
  }

  /** To be called before `evaluation` is closed. */
  forget(evaluation: Evaluation): void {
    if (evaluation === this.#evaluation) this.close();
  }

  close(): void {
    this.explanation.reset();
    this.#fold("");
    this.#typed?.close();
  }

  #show(prepare: (abort: AbortSignal) => Promise<Evaluation>, subject: Subject): void {
    this.#fold("");
    void this.explanation.start(async (abort) => {
      const evaluation = await prepare(abort);
      abort.throwIfAborted();
      if (evaluation !== this.#typed) this.#typed?.close();
      this.#evaluation = evaluation;
      const explanation = await this.#read(subject, abort);
      await this.#openDeciding(explanation.root, abort);
      return explanation;
    });
  }

  async #openDeciding(root: Derivation, abort: AbortSignal): Promise<void> {
    const seen = [root.ref];
    let next = decidingAtom(root, "");
    while (next && !abort.aborted && seen.length <= openedAtFirst && !seen.includes(next.ref)) {
      seen.push(next.ref);
      const inner = await this.#open(next.path, next.ref);
      next = inner && decidingAtom(inner.root, next.path);
    }
  }

  #open(path: string, ref: number): Promise<Explanation | undefined> {
    const task = new Task<Explanation>(this.slow);
    this.#opened.value = new Map(this.#opened.value).set(path, task);
    return task.start((abort) => this.#read({ ref }, abort));
  }

  #fold(path: string): void {
    const opened = new Map(this.#opened.value);
    for (const [inner, task] of opened) {
      if (!`${inner}/`.startsWith(`${path}/`)) continue;
      task.stop();
      opened.delete(inner);
    }
    this.#opened.value = opened;
  }

  async #read(subject: Subject, abort: AbortSignal): Promise<Explanation> {
    const evaluation = this.#evaluation;
    const { explanation, error } = await evaluation.read("explain", subject, abort);
    if (explanation) return explanation;
    throw new Objection(error ?? { term: "", message: "The engine gave no explanation." }, evaluation.query);
  }
}

/** Whether it has `_` for an argument. */
export function isOpen({ text }: Derivation): boolean {
  return /[( ]_\d*[,)]/.test(text);
}

/** The first atom that keeps a value from being T0. */
function decidingAtom(node: Derivation, path: string): { path: string; ref: number } | undefined {
  if (!node.deciding || node.truth === "T0") return undefined;
  if (node.kind === "atom" && node.ref) return { path, ref: node.ref };
  return node.parts.map((part, index) => decidingAtom(part, `${path}/${index}`)).find(Boolean);
}
