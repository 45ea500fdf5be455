import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Client } from "../../../wasm/src/client.ts";
import type { Bookmark } from "../link/bookmark.ts";
import type { Outside } from "../programs/programs.ts";
import type { Draft, Text } from "../state/draft.ts";
import type { Terms } from "../state/layout.ts";
import type { Notices } from "../state/notices.ts";
import { lastStep } from "../state/trace.ts";
import { type Address, fragmentOf, readAddress } from "./address.ts";
import { type Check, Checker } from "./checker.ts";
import { type Block, type Code, type Exercise, fetchLibrary, type Lesson, type Library } from "./library.ts";
import { Progress } from "./progress.ts";

/** What the lessons need of the page. */
interface Page {
  /** Opens a text apart from the user's work, and goes to a place in its trace or its panel. */
  open(outside: Outside, bookmark: Bookmark): void;
  run(): void;
  unify(terms: Terms): void;
}

function textOf({ language, dialect = "iso", program }: Code, query: string): Text {
  return { language, dialect, program, query: query.replaceAll("\n", " ") };
}

function attemptAt({ starter, cases }: Exercise, program = starter.program): Text {
  return textOf({ ...starter, program }, cases[0]?.query ?? "");
}

const unsaved = "The browser would not save your exercises, so they last only until this tab is closed.";

const keyOf = (lesson: Lesson, exercise: Exercise) => `${lesson.id}/${exercise.id}`;

/** The state of the lessons and the gallery. */
export class Guide {
  readonly #address = signal<Address | undefined>(undefined);
  readonly #library = signal<Library | undefined>(undefined);
  readonly #unreachable = signal(false);
  readonly #sought = signal("");
  readonly #lastLesson = signal<string | undefined>(undefined);
  readonly #progress = new Progress(() => this.notices.add(unsaved, "warning"));
  /** Set while the editor's program is one that came from here. */
  readonly #loan = signal<{ program: string; exercise?: string } | undefined>(undefined);
  #fetching?: Promise<void>;
  /** What is open beside the editor. */
  readonly address: ReadonlySignal<Address | undefined> = this.#address;
  readonly library: ReadonlySignal<Library | undefined> = this.#library;
  readonly unreachable: ReadonlySignal<boolean> = this.#unreachable;
  /** The gallery's search text. */
  readonly sought: ReadonlySignal<string> = this.#sought;
  /** Leads back to the lesson that was being read, or from a lesson to the contents. */
  readonly lessonsEntrance = computed<Address>(() => ({
    shelf: "lessons",
    id: this.#address.value?.shelf === "lessons" ? undefined : this.#lastLesson.value,
  }));
  readonly checker: Checker;

  constructor(
    client: Client,
    private readonly draft: Draft,
    private readonly notices: Notices,
    private readonly page: Page,
  ) {
    this.checker = new Checker(client);
    effect(() => {
      const exercise = this.#loan.value?.exercise;
      const program = draft.program.value;
      if (exercise) untracked(() => this.#progress.keepAttempt(exercise, program));
    });
  }

  /** Follows the address bar. A shared link there leaves the lesson as it is. After a reload, the editor stays too. */
  follow(fragment: string, reloaded = false): void {
    const address = readAddress(fragment);
    if (typeof address === "string") this.notices.show({ tone: "problem", message: address });
    else if (address) void this.#show(address, reloaded);
    else if (fragment === "") this.#address.value = undefined;
  }

  go(address: Address): void {
    if (location.hash !== fragmentOf(address)) history.pushState(null, "", fragmentOf(address));
    void this.#show({ ...address });
  }

  close(): void {
    if (readAddress(location.hash)) history.pushState(null, "", location.pathname + location.search);
    this.#address.value = undefined;
  }

  seek(text: string): void {
    this.#sought.value = text;
  }

  openBlock(block: Block): void {
    const { opens, terms, view, atEnd, tab, tuple, query } = block;
    if (terms) {
      this.page.unify(terms);
      return;
    }
    this.#lend(textOf(block, query), opens === "trace" ? { view, step: atEnd ? lastStep : 1 } : { tab, tuple });
    if (opens === "run") this.page.run();
  }

  isDone(lesson: Lesson, exercise: Exercise): boolean {
    return this.#progress.isDone(keyOf(lesson, exercise));
  }

  /** Whether there is an attempt at an exercise, and whether it is in the editor. */
  standing(lesson: Lesson, exercise: Exercise): "new" | "begun" | "open" {
    const key = keyOf(lesson, exercise);
    if (this.#loan.value?.exercise === key) return "open";
    return this.#progress.attempt(key) === undefined ? "new" : "begun";
  }

  /** Opens the latest attempt, or else the starter. */
  attempt(lesson: Lesson, exercise: Exercise): void {
    const key = keyOf(lesson, exercise);
    this.#lend(attemptAt(exercise, this.#progress.attempt(key)), {}, key);
  }

  startAgain(lesson: Lesson, exercise: Exercise): void {
    // The attempt is about to be forgotten here, so the page must treat it as the user's own text.
    this.endLoan();
    this.#lend(attemptAt(exercise), {}, keyOf(lesson, exercise));
  }

  async check(lesson: Lesson, exercise: Exercise): Promise<void> {
    const passed = await this.checker.check(exercise, this.draft.source.value.text);
    if (passed) this.#progress.markDone(keyOf(lesson, exercise));
  }

  /** Whether the program in the editor could be had again from here. */
  get keepsDraft(): boolean {
    const loan = this.#loan.value;
    return loan !== undefined && (loan.exercise !== undefined || loan.program === this.draft.program.value);
  }

  /** To be called before another program takes the editor. */
  endLoan(): void {
    this.#loan.value = undefined;
  }

  untried(exercise: Exercise): boolean {
    return exercise.starter.program === this.draft.program.value;
  }

  editedSince(check: Check): boolean {
    return check.program !== this.draft.source.value.text;
  }

  async #show(address: Address, reloaded = false): Promise<void> {
    const { shelf, id } = address;
    this.#address.value = address;
    if (!this.#library.value) await this.#fetch();
    const library = this.#library.value;
    if (!library || this.#address.value !== address) return;
    const lesson = shelf === "lessons" ? library.lessons.find((each) => each.id === id) : undefined;
    const example = shelf === "examples" ? library.examples.find((each) => each.id === id) : undefined;
    if (shelf === "lessons") this.#lastLesson.value = lesson?.id;
    if (example && !reloaded) this.openBlock(example.block);
    if (id && !lesson && !example) {
      this.notices.show({ tone: "problem", message: `That address is not one of the ${shelf}. Here is the list.` });
    }
  }

  #fetch(): Promise<void> {
    this.#unreachable.value = false;
    this.#fetching ??= fetchLibrary().then(
      (library) => {
        this.#library.value = library;
      },
      () => {
        this.#unreachable.value = true;
        this.#fetching = undefined;
      },
    );
    return this.#fetching;
  }

  #lend(text: Text, bookmark: Bookmark, exercise?: string): void {
    const library = this.#library.value;
    const { shelf, id } = this.#address.value ?? {};
    const title = library?.[shelf ?? "lessons"].find((each) => each.id === id)?.title;
    batch(() => {
      this.page.open({ name: exercise?.replace("/", " - ") ?? title ?? "", text, resumes: !!exercise }, bookmark);
      this.#loan.value = { program: text.program, exercise };
    });
  }
}
