import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Handover } from "../activity/activity.ts";
import { Run } from "../activity/run.ts";
import type { Breakpoints } from "../draft/breakpoints.ts";
import { type Draft, type Source, sameSource, tidy } from "../draft/draft.ts";
import type { Layout } from "../layout/layout.ts";
import type { Notices } from "../notices/notices.ts";
import { Ranking } from "../ranking/ranking.ts";
import { Trace } from "../trace/trace.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { Earlier } from "./earlier.ts";
import { type AnyActivity, type Front, panelOf } from "./front.ts";

// Only decides whether a reload is worth a remark, so a rough guess will do.
const changesClauses = /\b(assert[az]?|retract(all)?|abolish)\(/;

/** Starts runs, rankings and traces of the draft. Starting one ends the one before. */
export class Runner {
  readonly #activity = signal<AnyActivity | undefined>(undefined);
  readonly activity: ReadonlySignal<AnyActivity | undefined> = this.#activity;
  /** A tool if one is open, and otherwise the activity's panel. */
  readonly front: ReadonlySignal<Front> = computed(() => this.layout.tool.value ?? panelOf(this.#activity.value));
  readonly stale = computed(() => {
    const activity = this.#activity.value;
    return activity !== undefined && !sameSource(activity.source, this.draft.source.value);
  });
  readonly earlier = new Earlier();
  #clausesChanged = false;
  /** The box model that the next trace starts in. */
  #allPorts = false;

  constructor(
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    private readonly layout: Layout,
    private readonly notices: Notices,
    breakpoints: Breakpoints,
  ) {
    effect(() => {
      const activity = this.#activity.value;
      // After an edit, the editor's lines are no longer those of the text being traced.
      if (activity instanceof Trace && !this.stale.value) activity.setBreakpoints(breakpoints.lines.value);
    });
  }

  run(): void {
    const source = this.draft.source.value;
    // The tuple that was being explained belongs to the last query.
    if (this.layout.tab.value === "why") this.layout.showTab("answers");
    void this.start(source.language === "prolog" ? this.#newRun(source) : new Ranking(this.workspace, source));
  }

  trace(): void {
    const source = this.draft.source.value;
    if (source.language === "prolog") void this.start(this.newTrace(source, false));
  }

  rerun(): void {
    if (this.#activity.value instanceof Trace) this.trace();
    else this.run();
  }

  setAllPorts(allPorts: boolean): void {
    const activity = this.#activity.value;
    this.#allPorts = allPorts;
    if (activity instanceof Trace) activity.setAllPorts(allPorts);
  }

  newTrace(source: Source, deferred: boolean): Trace {
    return new Trace(this.workspace, source, {
      allPorts: this.#allPorts,
      deferred,
      speed: this.layout.speed,
      onRelease: (handover) => this.#pass(handover, this.#newRun(source)),
    });
  }

  start(activity: AnyActivity): Promise<void> {
    const reloads = !sameSource(this.workspace.loaded, activity.source);
    const reset = reloads && this.#clausesChanged;
    if (reloads) this.#clausesChanged = false;
    const typed = tidy(this.draft.query.value);
    if (typed.trim() !== "") this.draft.ask(typed);
    batch(() => {
      this.#retire();
      this.#activity.value = activity;
      this.layout.closeTool();
      this.notices.expire();
    });
    return activity.start(() => {
      const query = typed.trim() === "" ? this.#askOwnQuery() : typed;
      this.#clausesChanged ||= changesClauses.test(query) || changesClauses.test(activity.source.text);
      return query;
    }, reset);
  }

  /** Ends the activity, and takes its results and problems off the page. */
  clear(): void {
    this.#retire();
    this.#activity.value = undefined;
    this.workspace.clearReport();
  }

  /** To be called when the worker is replaced. */
  abandon(): void {
    this.workspace.forget();
    this.#clausesChanged = false;
    this.#activity.value?.abandon();
  }

  #retire(): void {
    const activity = this.#activity.value;
    activity?.end();
    if (activity instanceof Run) this.earlier.add(activity);
  }

  #newRun(source: Source): Run {
    return new Run(this.workspace, source, (handover) => {
      this.#pass(handover, this.newTrace(source, !this.workspace.spies.traceMode.value));
    });
  }

  #pass(handover: Handover, heir: AnyActivity): void {
    this.#activity.value = heir;
    void heir.takeOver(handover);
  }

  #askOwnQuery(): string {
    const query = this.workspace.report.value?.queries[0] ?? "";
    if (query !== "" && this.draft.query.value.trim() === "") this.draft.ask(query);
    return query;
  }
}
