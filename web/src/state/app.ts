import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Client } from "../../../wasm/src/client.ts";
import { Guide } from "../lessons/guide.ts";
import type { Bookmark } from "../link/bookmark.ts";
import type { Link } from "../link/link.ts";
import { Consults } from "../programs/consults.ts";
import { Files } from "../programs/files.ts";
import { Organiser } from "../programs/organiser.ts";
import { Programs, untitled } from "../programs/programs.ts";
import type { Activity, Handover } from "./activity.ts";
import { Appearance } from "./appearance.ts";
import { Breakpoints } from "./breakpoints.ts";
import {
  type Dialect,
  Draft,
  type Language,
  languageNames,
  type Source,
  sameSource,
  sameText,
  type Text,
  tidy,
} from "./draft.ts";
import { starters } from "./examples.ts";
import { Glossary } from "./glossary.ts";
import { type Detail, Layout } from "./layout.ts";
import { Notices } from "./notices.ts";
import { Ranking } from "./ranking.ts";
import { Remedies } from "./remedies.ts";
import { Run } from "./run.ts";
import { Sharing } from "./sharing.ts";
import { Surveyor } from "./surveyor.ts";
import { lastStep, Trace } from "./trace.ts";
import { Workspace } from "./workspace.ts";

// Only decides whether a reload is worth a remark, so a rough guess will do.
const changesClauses = /\b(assert[az]?|retract(all)?|abolish)\(/;

/** The owner of all the page's state. Views read its signals, which are read-only, and call its methods. */
export class App {
  readonly draft = new Draft();
  readonly breakpoints = new Breakpoints();
  readonly layout = new Layout();
  readonly appearance = new Appearance();
  readonly notices = new Notices();
  readonly sharing: Sharing = new Sharing(this.draft, this.notices, {
    bookmark: () => this.#bookmark(),
    open: (link) => this.#openLink(link),
    download: () => this.programs.download(),
  });
  readonly programs: Programs;
  readonly organiser: Organiser;
  readonly files: Files;
  readonly remedies = new Remedies(this.draft, this.breakpoints, this.notices, () => this.#rerun());
  readonly workspace: Workspace;
  readonly guide: Guide;
  readonly surveyor: Surveyor;
  readonly glossary: Glossary;

  readonly #activity = signal<Activity | undefined>(undefined);
  /** The latest run, ranking or trace. Starting one ends the one before. */
  readonly activity: ReadonlySignal<Activity | undefined> = this.#activity;
  /** Whether the program has been edited since the activity began. */
  readonly stale = computed(() => {
    const activity = this.#activity.value;
    return activity !== undefined && !sameSource(activity.source, this.draft.source.value);
  });
  #clausesChanged = false;
  /** The box model that the next trace starts in. */
  #allPorts = false;

  /** An `embedded` page is a compact frame in another site's page, and saves nothing. */
  constructor(
    client: Client,
    readonly embedded: boolean,
  ) {
    this.programs = new Programs(this.draft, this.notices, !embedded, (text) => this.#adopt(text));
    this.organiser = new Organiser(this.programs);
    this.files = new Files(this.programs, this.notices);
    this.workspace = new Workspace(client, new Consults(this.programs, this.notices));
    this.guide = new Guide(client, this.draft, this.programs, this.notices, {
      goTo: (bookmark) => void this.#goTo(bookmark, []),
      run: () => this.run(),
      unify: (terms) => this.layout.showUnifier(true, terms),
    });
    this.surveyor = new Surveyor(this.draft, this.workspace);
    this.glossary = new Glossary(this.draft, this.surveyor, this.workspace);
    client.onRestart = (reason) => this.#loseEngine(reason);
    client.ready.catch((error: Error) => this.#loseEngine(error.message));
    effect(() => {
      const activity = this.#activity.value;
      // After an edit, the editor's lines are no longer those of the text being traced.
      if (activity instanceof Trace && !this.stale.value) activity.setBreakpoints(this.breakpoints.lines.value);
    });
  }

  run(): void {
    const source = this.draft.source.value;
    // The tuple that was being explained belongs to the last query.
    if (this.layout.tab.value === "why") this.layout.showTab("answers");
    void this.#start(source.language === "prolog" ? this.#newRun(source) : new Ranking(this.workspace, source));
  }

  trace(): void {
    const source = this.draft.source.value;
    if (source.language === "prolog") void this.#start(this.#newTrace(source, false));
  }

  setAllPorts(allPorts: boolean): void {
    const activity = this.#activity.value;
    this.#allPorts = allPorts;
    if (activity instanceof Trace) activity.setAllPorts(allPorts);
  }

  stop(): void {
    this.#activity.value?.stop();
  }

  /** Brings one of the tracer's text panels to the front, from under any prompt that covers it. */
  showDetail(detail: Detail): void {
    const activity = this.#activity.value;
    if (activity instanceof Trace) activity.aside.close();
    this.layout.showDetail(detail);
  }

  /** Shows the unification diagram: the tracer's if there is one, or else one by itself. */
  unify(): void {
    const activity = this.#activity.value;
    if (activity instanceof Trace && activity.live.value && activity.view.value?.port) this.layout.showDiagram("unify");
    else this.layout.showUnifier(true);
  }

  chooseLanguage(language: Language): void {
    const example = { name: untitled, text: starters[language] };
    if (this.draft.untouched) {
      this.programs.open(example);
      return;
    }
    const name = languageNames[language];
    batch(() => {
      this.#adopt({ language });
      this.notices.show({
        tone: "info",
        message: `Your text is kept, and will now be read as ${name}.`,
        offer: {
          label: "Open an example instead",
          accept: () => this.programs.open(example),
        },
      });
    });
  }

  /** Takes up the engine's hint that the text is in another language. */
  runAs(language: Language): void {
    batch(() => this.#adopt({ language }));
    this.run();
  }

  chooseDialect(dialect: Dialect): void {
    batch(() => {
      this.#clearResults();
      this.draft.edit({ dialect });
    });
  }

  /** Takes up the engine's hint that the other dialect would cure a problem. */
  rerunIn(dialect: Dialect): void {
    this.draft.edit({ dialect });
    this.#rerun();
  }

  limitMemory(megabytes: number): void {
    batch(() => {
      this.#clearResults();
      this.draft.limitMemory(megabytes);
    });
  }

  #rerun(): void {
    if (this.#activity.value instanceof Trace) this.trace();
    else this.run();
  }

  #newRun(source: Source): Run {
    return new Run(this.workspace, source, (handover) => {
      this.#pass(handover, this.#newTrace(source, !this.workspace.spies.traceMode.value));
    });
  }

  #newTrace(source: Source, deferred: boolean): Trace {
    return new Trace(this.workspace, source, {
      allPorts: this.#allPorts,
      deferred,
      speed: this.layout.speed,
      onRelease: (handover) => this.#pass(handover, this.#newRun(source)),
    });
  }

  #pass(handover: Handover, heir: Activity): void {
    this.#activity.value = heir;
    void heir.takeOver(handover);
  }

  #bookmark(): Bookmark | string {
    const trace = this.#activity.value;
    if (this.layout.unifying.value) return { view: "unify" };
    if (this.layout.machine.value !== undefined) return { machine: this.layout.machine.value };
    if (trace instanceof Ranking) {
      const tab = this.layout.tab.value;
      return { tab, tuple: tab === "why" ? trace.findings.value?.why.tuple : undefined };
    }
    if (!(trace instanceof Trace) || !trace.view.value?.port) return {};
    const { deferred } = trace.settings;
    if (this.stale.value || trace.query.value !== tidy(this.draft.query.value))
      return "the text has changed since the trace began";
    if (trace.altered) return "you have replaced a goal";
    if (deferred && this.workspace.spies.points.value.length > 0)
      return "steps counted from a spy point cannot be found again";
    const { step } = trace.view.value;
    return {
      view: this.layout.diagram.value,
      step,
      ...(trace.allPorts.value && { allPorts: true }),
      ...(deferred && { deferred }),
    };
  }

  #openLink({ text, bookmark, ignored }: Link): void {
    // After Share and a reload, the address holds the very text that is open, which stays whose it was.
    if (sameText(text, this.draft.text.value)) this.#adopt(text);
    else this.programs.open({ name: "from a link", text, linked: true });
    void this.#goTo(bookmark, ignored);
  }

  async #goTo(bookmark: Bookmark, ignored: string[]): Promise<void> {
    const text = this.draft.text.value;
    const { step } = bookmark;
    const trace = text.language === "prolog" && this.#openTracer(bookmark);
    const started = trace ? this.#start(trace) : text.language === "preflog" && this.#openPanel(bookmark);
    if (text.language === "prolog" && !trace && bookmark.machine !== undefined)
      this.layout.showMachine(bookmark.machine);
    if (ignored.length > 0)
      this.notices.add(`The link's “${ignored.join("” and “")}” could not be read, and the rest of it is open.`);
    await started;
    if (!trace || step === undefined) return;
    await trace.goTo(Math.min(step, lastStep));
    if (step !== lastStep && trace.live.value && trace.atEnd.value && (trace.view.value?.step ?? 0) < step) {
      this.notices.add(`The link asks for step ${step}, but the trace is shorter. This is its last step.`);
    }
  }

  /** Arranges the tracer as a link asks, and gives the trace to start if it names a step. */
  #openTracer({ view, allPorts = false, step, deferred = false }: Bookmark): Trace | undefined {
    this.setAllPorts(allPorts);
    if (view) this.layout.showDiagram(view);
    if (step !== undefined) return this.#newTrace(this.draft.source.value, deferred);
    if (view === "unify") this.unify();
    return undefined;
  }

  async #openPanel({ tab, tuple }: Bookmark): Promise<void> {
    if (!tab) return;
    this.layout.showTab(tab);
    await this.#start(new Ranking(this.workspace, this.draft.source.value, tuple));
  }

  #start(activity: Activity): Promise<void> {
    const reloads = !sameSource(this.workspace.loaded, activity.source);
    const reset = reloads && this.#clausesChanged;
    if (reloads) this.#clausesChanged = false;
    const typed = tidy(this.draft.query.value);
    if (typed.trim() !== "") this.draft.ask(typed);
    batch(() => {
      this.#activity.value?.end();
      this.#activity.value = activity;
      this.layout.showUnifier(false);
      this.notices.expire();
    });
    return activity.start(() => {
      const query = typed.trim() === "" ? this.#askOwnQuery() : typed;
      this.#clausesChanged ||= changesClauses.test(query) || changesClauses.test(activity.source.text);
      return query;
    }, reset);
  }

  #askOwnQuery(): string {
    const query = this.workspace.report.value?.queries[0] ?? "";
    if (query !== "" && this.draft.query.value.trim() === "") this.draft.ask(query);
    return query;
  }

  #clearResults(): void {
    this.#activity.value?.end();
    this.#activity.value = undefined;
    this.workspace.clearReport();
  }

  /** Changes the draft, and drops whatever belonged to the one before. */
  #adopt(change: Partial<Text>): void {
    this.#clearResults();
    this.layout.showUnifier(false);
    this.draft.edit(change);
    this.breakpoints.set([]);
    this.workspace.spies.clear();
  }

  #loseEngine(reason: string): void {
    this.workspace.forget();
    this.#clausesChanged = false;
    this.#activity.value?.abandon();
    this.notices.show({
      tone: "problem",
      message: `${reason} Your text is untouched, and Run will start a fresh engine.`,
    });
  }
}
