import { tidyName } from "../../storage/programs/names.ts";
import type { Notices } from "../notices/notices.ts";
import type { Programs } from "./programs.ts";

/** Answers `consult/1` from the saved programs. This is the only way from a running program to them. */
export class Consults {
  /** What the loaded program was given, by the name that it asked for. */
  readonly #given = new Map<string, string | undefined>();

  constructor(
    private readonly programs: Programs,
    private readonly notices: Notices,
  ) {}

  /** Whether a consult that the loaded program made would now give something else. */
  get outdated(): boolean {
    return [...this.#given].some(([file, text]) => this.#find(file).text !== text);
  }

  /** To be called when a program is loaded afresh. */
  reset(): void {
    this.#given.clear();
  }

  supply(file: string): string | undefined {
    const { text, refusal } = this.#find(file);
    this.#given.set(file, text);
    if (refusal) this.notices.show({ tone: "warning", message: refusal });
    return text;
  }

  #find(file: string): { text?: string; refusal?: string } {
    if (this.programs.current.value.linked) {
      return { refusal: "This program came from a link, so it cannot consult yours unless you adopt it." };
    }
    const name = tidyName(file);
    const saved = this.programs.shelf.entries.find((entry) => entry.saved.name === name)?.saved;
    // It would run with the rights of the program that consults it.
    if (saved?.linked) return { refusal: `“${name}” came from a link. Open it and adopt it before you consult it.` };
    return { text: saved?.program };
  }
}
