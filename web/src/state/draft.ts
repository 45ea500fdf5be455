import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { LoadParams } from "../../../wasm/src/protocol.ts";
import { starters } from "./examples.ts";

export type Language = LoadParams["language"];

export const languageNames: Record<Language, string> = { prolog: "Prolog", preflog: "PrefLog" };

/** What the user has written, exactly. */
export interface Text {
  language: Language;
  program: string;
  query: string;
}

/** A program as the engine is given it. Lines end in "\n", as in the editor, so that both count offsets alike. */
export interface Source {
  language: Language;
  text: string;
}

export function sameSource(a: Source | undefined, b: Source): boolean {
  return a?.language === b.language && a.text === b.text;
}

const historyLength = 50;

/** The program, query and language being edited. */
export class Draft {
  readonly #text = signal(starters.prolog);
  readonly #history = signal<readonly string[]>([]);
  readonly text: ReadonlySignal<Text> = this.#text;
  /** Past queries, newest first, each once. */
  readonly history: ReadonlySignal<readonly string[]> = this.#history;

  readonly language = computed(() => this.#text.value.language);
  readonly program = computed(() => this.#text.value.program);
  readonly query = computed(() => this.#text.value.query);
  readonly source = computed<Source>(() => ({
    language: this.language.value,
    text: this.program.value.replace(/\r\n?/g, "\n"),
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
