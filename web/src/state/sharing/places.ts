import type { Bookmark } from "../../storage/links/bookmark.ts";
import { type Draft, tidy } from "../draft/draft.ts";
import type { Layout } from "../layout/layout.ts";
import type { Notices } from "../notices/notices.ts";
import { Ranking } from "../ranking/ranking.ts";
import type { Runner } from "../runner/runner.ts";
import { lastStep, type Trace } from "../trace/trace.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** Turns the user's place in a trace or the PrefLog panel into a bookmark, and goes back to one. */
export class Places {
  constructor(
    private readonly runner: Runner,
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    private readonly layout: Layout,
    private readonly notices: Notices,
  ) {}

  /** If there is a trace and no bookmark can lead to its step, gives the reason. */
  bookmark(): Bookmark | string {
    const front = this.runner.front.value;
    switch (front.kind) {
      case "tracer":
        return this.#placeInTrace(front.activity);
      case "ranking": {
        const tab = this.layout.tab.value;
        return { tab, tuple: tab === "why" ? front.activity.findings.value?.why.tuple : undefined };
      }
      case "unifier":
        return { view: "unify" };
      case "machine":
        return { machine: front.predicate };
      default:
        // A link to any other panel holds only the text.
        return {};
    }
  }

  /** `ignored` names the fields of a link that could not be read. */
  async goTo(bookmark: Bookmark, ignored: string[] = []): Promise<void> {
    const text = this.draft.text.value;
    const { step } = bookmark;
    const trace = text.language === "prolog" && this.#openTracer(bookmark);
    const started = trace ? this.runner.start(trace) : text.language === "preflog" && this.#openPanel(bookmark);
    this.layout.present(Boolean(trace && bookmark.present));
    if (text.language === "prolog" && !trace && bookmark.machine !== undefined)
      this.layout.openTool({ kind: "machine", predicate: bookmark.machine });
    if (ignored.length > 0)
      this.notices.add(`The link's “${ignored.join("” and “")}” could not be read, and the rest of it is open.`);
    await started;
    if (!trace || step === undefined) return;
    await trace.goTo(Math.min(step, lastStep));
    if (step !== lastStep && trace.live.value && trace.atEnd.value && (trace.view.value?.step ?? 0) < step) {
      this.notices.add(`The link asks for step ${step}, but the trace is shorter. This is its last step.`);
    }
    await this.#frame(trace, bookmark);
  }

  async #frame(trace: Trace, { box, frame }: Bookmark): Promise<void> {
    if (box !== undefined) await trace.lookAt(box);
    const view = trace.view.value;
    if (!view?.port || !trace.live.value) return;
    if (box !== undefined && view.boxes.inner.id !== box)
      this.notices.add(`The link asks for box ${box}, which has not been called by this step.`);
    if (frame) this.layout.viewfinder.ask(frame, view, this.layout.diagram.value);
  }

  #placeInTrace(trace: Trace): Bookmark | string {
    if (!trace.view.value?.port) return {};
    const { deferred } = trace.settings;
    if (this.runner.stale.value || trace.query.value !== tidy(this.draft.query.value))
      return "the text has changed since the trace began";
    if (trace.altered) return "you have replaced a goal";
    if (deferred && this.workspace.spies.points.value.length > 0)
      return "steps counted from a spy point cannot be found again";
    const { step } = trace.view.value;
    return {
      view: this.layout.diagram.value,
      step,
      box: trace.opened,
      frame: this.layout.viewfinder.framing,
      ...(trace.allPorts.value && { allPorts: true }),
      ...(deferred && { deferred }),
    };
  }

  /** Arranges the tracer as a link asks, and gives the trace to start if it names a step. */
  #openTracer({ view, allPorts = false, step, deferred = false }: Bookmark): Trace | undefined {
    this.runner.setAllPorts(allPorts);
    if (view) this.layout.showDiagram(view);
    if (step !== undefined) return this.runner.newTrace(this.draft.source.value, deferred);
    if (view === "unify") this.layout.openTool({ kind: "unifier" });
    return undefined;
  }

  async #openPanel({ tab, tuple }: Bookmark): Promise<void> {
    if (!tab) return;
    this.layout.showTab(tab);
    await this.runner.start(new Ranking(this.workspace, this.draft.source.value, tuple));
  }
}
