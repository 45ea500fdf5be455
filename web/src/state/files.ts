import { decode } from "../../../wasm/src/decode.ts";
import type { Draft, Text } from "./draft.ts";
import type { Notices } from "./notices.ts";

const mostMegabytes = 16;

/** Brings a file from the user's computer into the editor. */
export class Files {
  constructor(
    private readonly draft: Draft,
    private readonly notices: Notices,
    private readonly replaceText: (text: Partial<Text>, message: string) => void,
  ) {}

  async open(file: File): Promise<void> {
    const name = `“${file.name}”`;
    if (file.size > mostMegabytes * 2 ** 20) return this.#refuse(`${name} is larger than ${mostMegabytes} MB.`);
    const bytes = await file.arrayBuffer().catch(() => undefined);
    if (!bytes) return this.#refuse(`${name} could not be read.`);
    const { text, warning } = decode(new Uint8Array(bytes));
    if (text.includes("\0")) return this.#refuse(`${name} is not a text file.`);
    // The example's query would mean nothing here, and an empty box takes the file's own.
    const query = this.draft.untouched ? "" : this.draft.query.value;
    this.replaceText({ program: text, query }, `${name} is open, in place of what you had written.`);
    if (warning)
      this.notices.add(`${warning.message} Check line ${warning.line}, column ${warning.column}.`, "warning");
  }

  #refuse(reason: string): void {
    this.notices.show({ tone: "problem", message: `${reason} Nothing was opened or changed.` });
  }
}
