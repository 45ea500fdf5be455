import type { Want } from "../../../../wasm/src/protocol.ts";
import { tidyName } from "../../storage/programs/names.ts";
import type { Notices } from "../notices/notices.ts";
import type { Programs } from "./programs.ts";

/** The saved programs are all in one folder, which is the root. */
export const savedFolder = "/";

/** Answers `consult/1`, `open/3` and the like from the saved programs. This is the only way from a running program to them. */
export class Consults {
  /** What the loaded program was given, by the name that it asked for. */
  readonly #given = new Map<string, string | undefined>();

  constructor(
    private readonly programs: Programs,
    private readonly notices: Notices,
  ) {}

  /** Whether a file that the loaded program asked for would now be something else. */
  get outdated(): boolean {
    return [...this.#given].some(([file, text]) => this.#find(file).text !== text);
  }

  /** To be called when a program is loaded afresh. */
  reset(): void {
    this.#given.clear();
  }

  supply({ kind, name: file }: Want): string | undefined {
    const { text, refusal } = this.#find(file);
    this.#given.set(file, text);
    if (refusal) this.notices.show({ tone: "warning", message: refusal });
    if (text === undefined || kind === "file" || kind === "text") return text;
    const bytes = new TextEncoder().encode(text);
    return kind === "entry"
      ? String(bytes.length)
      : btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  }

  #find(file: string): { text?: string; refusal?: string } {
    if (this.programs.current.value.linked) {
      return { refusal: "This program came from a link, so it cannot consult or read yours unless you adopt it." };
    }
    // absolute_file_name/2 puts the folder before a name.
    const name = tidyName(file.startsWith(savedFolder) ? file.slice(savedFolder.length) : file);
    const saved = this.programs.shelf.entries.find((entry) => entry.saved.name === name)?.saved;
    // It would run with the rights of the program that consults it.
    if (saved?.linked)
      return { refusal: `“${name}” came from a link. Open it and adopt it before you consult it or read it.` };
    return { text: saved?.program };
  }
}
