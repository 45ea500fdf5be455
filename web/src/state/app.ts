import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Client } from "../../../wasm/src/client.ts";
import type { Activity } from "./activity.ts";
import { Draft, type Language, languageNames, sameSource, type Text } from "./draft.ts";
import { starters } from "./examples.ts";
import { Layout } from "./layout.ts";
import { Notices } from "./notices.ts";
import { Ranking } from "./ranking.ts";
import { Run } from "./run.ts";
import { Sharing } from "./sharing.ts";
import { Trace } from "./trace.ts";
import { Workspace } from "./workspace.ts";

// Only decides whether a reload is worth a remark, so a rough guess will do.
const changesClauses = /\b(assert[az]?|retract(all)?|abolish)\(/;

/** The owner of all the page's state. Views read its signals, which are read-only, and call its methods. */
export class App {
  readonly draft = new Draft();
  readonly layout = new Layout();
  readonly notices = new Notices();
  readonly sharing = new Sharing(this.draft, this.notices, (text, message) => this.replaceText(text, message));
  readonly workspace: Workspace;

  readonly #activity = signal<Activity | undefined>(undefined);
  /** The latest run, ranking or trace. Starting one ends the one before. */
  readonly activity: ReadonlySignal<Activity | undefined> = this.#activity;
  /** Whether the program has been edited since the activity began. */
  readonly stale = computed(() => {
    const activity = this.#activity.value;
    return activity !== undefined && !sameSource(activity.source, this.draft.source.value);
  });
  #clausesChanged = false;

  constructor(client: Client) {
    this.workspace = new Workspace(client);
    client.onRestart = (reason) => this.#loseEngine(reason);
    client.ready.catch((error: Error) => this.#loseEngine(error.message));
  }

  run(): void {
    const source = this.draft.source.value;
    this.#start(source.language === "prolog" ? new Run(this.workspace, source) : new Ranking(this.workspace, source));
  }

  trace(): void {
    const source = this.draft.source.value;
    if (source.language === "prolog") this.#start(new Trace(this.workspace, source));
  }

  stop(): void {
    this.#activity.value?.stop();
  }

  /** Shows the unification diagram: the tracer's if there is one, or else one by itself. */
  unify(): void {
    const activity = this.#activity.value;
    if (activity instanceof Trace && activity.live.value && activity.view.value?.port) this.layout.showDiagram("unify");
    else this.layout.showUnifier(true);
  }

  chooseLanguage(language: Language): void {
    const example = starters[language];
    if (this.draft.untouched) {
      this.replaceText(example, "");
      return;
    }
    const name = languageNames[language];
    batch(() => {
      this.#clear();
      this.draft.edit({ language });
      this.notices.show({
        tone: "info",
        message: `Your text is kept, and will now be read as ${name}.`,
        offer: {
          label: "Open an example instead",
          accept: () => this.replaceText(example, `The ${name} example is open, in place of what you had written.`),
        },
      });
    });
  }

  /** Replaces the whole draft. If that takes away the user's work, shows `message` and offers the work back. */
  replaceText(text: Text, message: string): void {
    const before = this.draft.text.value;
    if (text.language === before.language && text.program === before.program && text.query === before.query) {
      this.notices.expire();
      return;
    }
    const { untouched } = this.draft;
    batch(() => {
      this.#clear();
      this.draft.edit(text);
      if (untouched) this.notices.expire();
      else this.notices.show({ tone: "info", message, lasting: true, offer: this.#offerBack(before) });
    });
  }

  #offerBack(text: Text) {
    return {
      label: "Bring my text back",
      accept: () => {
        this.replaceText(text, "");
        this.notices.dismiss();
      },
    };
  }

  #start(activity: Activity): void {
    const reloads = !sameSource(this.workspace.loaded, activity.source);
    const reset = reloads && this.#clausesChanged;
    if (reloads) this.#clausesChanged = false;
    const typed = this.draft.query.value;
    if (typed.trim() !== "") this.draft.ask(typed);
    batch(() => {
      this.#activity.value?.end();
      this.#activity.value = activity;
      this.layout.showUnifier(false);
      this.notices.expire();
    });
    void activity.start(() => {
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

  #clear(): void {
    this.#activity.value?.end();
    this.#activity.value = undefined;
    this.layout.showUnifier(false);
    this.workspace.clearReport();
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
