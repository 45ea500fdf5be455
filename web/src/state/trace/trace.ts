import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Job } from "../../../../wasm/src/client.ts";
import type { Methods, MoveParams, QueryError, View } from "../../../../wasm/src/protocol.ts";
import { Activity, type Handover } from "../activity/activity.ts";
import { extend } from "../activity/transcript.ts";
import type { Source } from "../draft/draft.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { Aside } from "./aside.ts";
import { Inspector } from "./inspector.ts";
import { Log } from "./log.ts";
import { Outline } from "./outline.ts";
import { Player } from "./player.ts";

type Command = MoveParams["command"];
/** What a caller gives. The trace adds its job and its box model. */
type Params<M extends keyof Methods> = Omit<Methods[M]["params"], "job" | "allPorts">;
type Wanted = () => boolean;

/** Past the end of any record. */
export const lastStep = 1e9;

export interface Settings {
  allPorts: boolean;
  /** Whether the record begins only when the query calls trace/0 or meets a spy point. */
  deferred: boolean;
  /** In steps a second. */
  speed: ReadonlySignal<number>;
  /** Takes the query when it goes on untraced. */
  onRelease: (handover: Handover) => void;
}

/** A traced query. Every panel of the tracer draws `view`, so all show the same step. */
export class Trace extends Activity {
  readonly #view = signal<View | undefined>(undefined);
  readonly #allPorts = signal(false);
  readonly #recorded = signal(0);
  readonly view: ReadonlySignal<View | undefined> = this.#view;
  /** Whether `view` counts its steps in the pure box model. The two always change together. */
  readonly allPorts: ReadonlySignal<boolean> = this.#allPorts;
  /** How many steps a slow move has recorded so far. */
  readonly recorded: ReadonlySignal<number> = this.#recorded;
  /** Whether there is no step after this one. */
  readonly atEnd = computed(() => {
    const view = this.#view.value;
    return view !== undefined && (view.ended || view.full) && view.step >= view.steps;
  });
  readonly inspector = new Inspector(() => void this.#request(() => {}));
  readonly log = new Log();
  readonly outline = new Outline();
  readonly aside: Aside;
  readonly player: Player;

  #job?: number;
  #step = 1;
  /** The model in which `#step` is counted. */
  #pure: boolean;
  #breakpoints: readonly number[] = [];
  #altered = false;
  /** The box that the user has asked to see in full. It lasts until the next move. */
  #picked?: number;
  // Each request starts from the step that the one before reached, so quick presses are all counted.
  #queue = Promise.resolve();
  #queued = 0;
  /** Settles when the record, which replacing a goal may discard, is back. */
  #restored = Promise.resolve();
  /** Counts presses of Stop. A request is void once this differs from what it was when the request was made. */
  #interruptions = 0;

  constructor(
    workspace: Workspace,
    source: Source,
    readonly settings: Settings,
  ) {
    super(workspace, source);
    this.#pure = settings.allPorts;
    this.aside = new Aside(workspace, source);
    this.player = new Player(settings.speed, {
      rewind: () => (this.atEnd.value ? this.#request((wanted) => this.#move("goto", wanted, 1)) : undefined),
      forward: () => this.#request((wanted) => this.#move("creep", wanted)),
      over: () => this.atEnd.value || !this.live.value,
    });
  }

  /** Whether the user has replaced a goal, so that the text alone no longer leads to these steps. */
  get altered(): boolean {
    return this.#altered;
  }

  /** The box that `view` draws in full, if that is not its step's own. */
  get opened(): number | undefined {
    const view = this.#view.value;
    return view?.boxes.inner.id === view?.port?.id ? undefined : view?.boxes.inner.id;
  }

  move(command: Exclude<Command, "goto" | "switch">): void {
    this.player.pause();
    void this.#request((wanted) => this.#move(command, wanted));
  }

  /** Goes to `step`, or to the last if there are fewer. The promise never rejects. */
  goTo(step: number): Promise<void> {
    // Queued behind the read, the move would come as a surprise once the line is sent.
    if (this.input.wanted) return this.#queue;
    this.player.pause();
    return this.#request((wanted) => this.#move("goto", wanted, step));
  }

  /** Changes the box model, and keeps the place. */
  setAllPorts(allPorts: boolean): void {
    void this.#request(async (wanted) => {
      if (allPorts !== this.#pure) await this.#move("switch", wanted, this.#step, allPorts);
    });
  }

  setBreakpoints(lines: readonly number[]): void {
    this.#breakpoints = lines;
  }

  /** Draws `box` in full, or with none, the step's own box again. */
  lookAt(box: number | undefined): Promise<void> {
    return this.#request(() => {
      this.#picked = box;
    });
  }

  /** Unifies the goal at this Call with `text` in place of running it. Gives the engine's objection, if it has one. */
  async replace(text: string): Promise<QueryError | undefined> {
    this.player.pause();
    let refusal: QueryError | undefined;
    this.#restored = this.#request(async (wanted) => {
      refusal = (await this.#call("replace", { step: this.#step, text })).error;
      if (refusal) return;
      this.#altered = true;
      this.outline.forget();
      this.inspector.forgetAfter(this.#step, this.#pure);
      await this.#move("goto", wanted, this.#step + 1);
    });
    await this.#restored;
    return refusal;
  }

  /** Lets the query go on untraced from the end of the record, with the answers and output that it has given. */
  release(): void {
    this.player.pause();
    this.#interruptions++;
    void this.#request(async () => {
      const { output, answers, answersBefore } = await this.#call("view", { step: lastStep });
      if (this.#job !== undefined) await this.workspace.client.call("untrace", { job: this.#job });
      const before = this.transcript.value;
      const transcript = extend({ ...before, answers: before.answers + answersBefore }, output, answers);
      this.handOver(this.settings.onRelease, transcript);
    });
  }

  /** Reads rows of the outline of calls. */
  readCalls(params: Params<"calls">) {
    return this.#read("calls", params);
  }

  /** Reads lines of the port log. Like the other reads, it gives undefined once the trace has ended. */
  readLines(params: Params<"lines">) {
    return this.#read("lines", params);
  }

  /** Reads the search tree as it stands at a step. */
  readTree(params: Params<"tree">) {
    return this.#read("tree", params);
  }

  /** Reads the text of some nodes of that tree. */
  readLabels(params: Params<"labels">) {
    return this.#read("labels", params);
  }

  /** Reads a step's goal, and the heads that it is tried against. */
  readHeads(params: Params<"heads">) {
    return this.#read("heads", params);
  }

  /** Reads a term of the record, and its parts. */
  readTerm(params: Params<"inspect">) {
    return this.#read("inspect", params);
  }

  /** Voids the moves that are under way or queued, and keeps the trace. */
  giveUp(): void {
    if (!this.input.wanted) this.#interruptions++;
  }

  /** Gives up whatever is under way and keeps the trace. With nothing under way, or at a read, ends the trace. */
  override stop(): void {
    // A read cannot be given up and taken up again: to the engine, the next move would mean the end of the input.
    const slow = this.phase.value === "working" && !this.input.wanted && this.#view.value !== undefined;
    if (this.aside.stop()) return;
    if (slow) this.giveUp();
    if (slow || (this.player.playing.value && !this.input.wanted)) this.player.pause();
    else this.end();
  }

  protected override async catchUp(): Promise<void> {
    if (this.#job === undefined) return;
    this.#step = lastStep;
    this.#picked = undefined;
    await this.#publish();
  }

  protected override finish(): void {
    this.player.pause();
    this.aside.close();
  }

  protected async begin(text: string): Promise<void> {
    const { deferred } = this.settings;
    const job = await this.workspace.client.query({ text, trace: !deferred, traceable: deferred });
    if (!this.adopt(job) || (await this.#open(job))) return;
    this.raise(this.#view.value?.error);
    this.enter("done");
  }

  protected override async resume(job: Job): Promise<void> {
    // With no goal after trace/0 there is nothing to draw, and the answers are all that is left to show.
    if (!(await this.#open(job))) this.release();
  }

  /** Goes to the first step. False if there is none. */
  async #open(job: Job): Promise<boolean> {
    this.#job = job.id;
    await this.goTo(1);
    return this.#view.value?.steps !== 0;
  }

  async #read<M extends "calls" | "lines" | "tree" | "labels" | "heads" | "inspect">(
    method: M,
    params: Params<M>,
  ): Promise<Methods[M]["result"] | undefined> {
    const allPorts = this.#allPorts.peek();
    await this.#restored;
    if (this.#job === undefined || !this.live.value) return undefined;
    try {
      return await this.#call(method, params, allPorts);
    } catch (error) {
      if (this.live.value) throw error;
      return undefined;
    }
  }

  #call<M extends "calls" | "lines" | "tree" | "labels" | "heads" | "inspect" | "view" | "move" | "replace">(
    method: M,
    params: Params<M>,
    allPorts = this.#pure,
  ): Promise<Methods[M]["result"]> {
    return this.workspace.client.call(method, { ...params, allPorts, job: this.#job } as Methods[M]["params"]);
  }

  /** Applies `change` in its turn. Only the last request in the queue fetches a view, so a held key never lags. */
  #request(change: (wanted: Wanted) => void | Promise<void>): Promise<void> {
    if (this.#job === undefined) return this.#queue;
    const interruptions = this.#interruptions;
    const wanted = () => this.live.value && interruptions === this.#interruptions;
    this.#queued++;
    this.#queue = this.#queue.then(() =>
      this.guard(async () => {
        if (wanted()) await change(wanted);
        if (--this.#queued === 0 && this.live.value) await this.#publish();
      }),
    );
    return this.#queue;
  }

  async #publish(): Promise<void> {
    const pins = this.inspector.wantedPins;
    const focus = { step: this.#step, box: this.#picked };
    const view = await this.#call("view", { ...focus, pins: pins.map(({ ref }) => ref) });
    this.#step = view.step;
    batch(() => {
      this.#view.value = view;
      this.#allPorts.value = this.#pure;
      this.inspector.follow(view, this.#pure, pins);
      this.outline.follow(view, this.#pure);
      this.enter("waiting");
    });
    // The goals just run may have called spy/1 or notrace/0.
    void this.workspace.spies.refresh();
  }

  async #move(command: Command, wanted: Wanted, step = this.#step, allPorts = this.#pure): Promise<void> {
    const breakpoints = [...this.#breakpoints];
    while (wanted()) {
      const moved = await this.#call("move", { step, command, breakpoints, stopAtRepeat: true }, allPorts);
      if (moved.status === "arrived") {
        this.#step = moved.step;
        this.#pure = allPorts;
        this.#picked = undefined;
        return;
      }
      this.#recorded.value = moved.step;
      this.enter("working");
    }
  }
}
