import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Dialect, Language, Text } from "../../storage/text.ts";
import { starters } from "./examples.ts";

export const languageNames: Record<Language, string> = { prolog: "Prolog", preflog: "PrefLog" };

export const dialectNames: Record<Dialect, string> = { iso: "ISO", swi: "SWI" };

/** In megabytes. The last is the most that the engine allows. */
export const memoryLimits = [16, 64, 256, 512, 768];

/** A program as the engine is given it. */
export interface Source {
  language: Language;
  dialect: Dialect;
  memoryMB: number;
  text: string;
}

export function sameSource(a: Source | undefined, b: Source): boolean {
  return a?.language === b.language && a.dialect === b.dialect && a.memoryMB === b.memoryMB && a.text === b.text;
}

/** Ends lines in "\n" and composes accents, so that the page and the engine count offsets alike. */
export function tidy(text: string): string {
  return text.replace(/\r\n?/g, "\n").normalize();
}

const historyLength = 50;

/** The program and query being edited, and how they are to be run. */
export class Draft {
  readonly #text = signal<Text>({ ...starters.prolog, dialect: "iso" });
  readonly #memoryMB = signal(256);
  readonly #history = signal<readonly string[]>([]);
  readonly text: ReadonlySignal<Text> = this.#text;
  readonly memoryMB: ReadonlySignal<number> = this.#memoryMB;
  /** Past queries, newest first, each once. */
  readonly history: ReadonlySignal<readonly string[]> = this.#history;

  readonly language = computed(() => this.#text.value.language);
  readonly dialect = computed(() => this.#text.value.dialect);
  readonly program = computed(() => this.#text.value.program);
  readonly query = computed(() => this.#text.value.query);
  readonly source = computed<Source>(() => ({
    language: this.language.value,
    dialect: this.dialect.value,
    memoryMB: this.#memoryMB.value,
    text: tidy(this.program.value),
  }));

  /** Whether replacing the text would lose nothing that the user wrote. */
  get untouched(): boolean {
    const { program, query } = this.#text.value;
    const starter = Object.values(starters).find((each) => each.program === program);
    return starter !== undefined && (query === starter.query || query === "" || this.#asked(query));
  }

  edit(change: Partial<Text>): void {
    this.#text.value = { ...this.#text.value, ...change };
  }

  limitMemory(megabytes: number): void {
    this.#memoryMB.value = megabytes;
  }

  /** Makes `query` the current one and the newest in the history. */
  ask(query: string): void {
    batch(() => {
      this.edit({ query });
      this.#history.value = [query, ...this.#history.value.filter((past) => past !== query)].slice(0, historyLength);
    });
  }

  #asked(query: string): boolean {
    return this.#history.value.includes(query);
  }
}
