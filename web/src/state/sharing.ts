import { decodeLink, encodeLink, isLink, LinkError } from "../link/link.ts";
import type { Draft, Text } from "./draft.ts";
import type { Notices } from "./notices.ts";

/** Moves the draft to and from the address bar. */
export class Sharing {
  #opened = 0;

  constructor(
    private readonly draft: Draft,
    private readonly notices: Notices,
    private readonly replace: (text: Text, message: string) => void,
  ) {}

  async share(): Promise<void> {
    const url = new URL(location.href);
    try {
      url.hash = await encodeLink(this.draft.text.value);
    } catch (error) {
      this.#complain(error, "");
      return;
    }
    history.replaceState(null, "", url);
    try {
      await navigator.clipboard.writeText(url.href);
      this.notices.show({ tone: "info", message: "Link copied. It holds your program and your query." });
    } catch {
      // Refused, or absent altogether on a page served over plain HTTP.
      this.notices.show({ tone: "info", message: "Your link is ready. Copy it from here:", link: url.href });
    }
  }

  async open(fragment: string): Promise<void> {
    const turn = ++this.#opened;
    if (!isLink(fragment)) return;
    try {
      const text = await decodeLink(fragment);
      if (turn === this.#opened) this.replace(text, "The link is open, in place of what you had written.");
    } catch (error) {
      if (turn === this.#opened) this.#complain(error, " Nothing was opened or changed.");
    }
  }

  #complain(error: unknown, outcome: string): void {
    const reason = error instanceof LinkError ? error.message : "This browser cannot pack or unpack links.";
    this.notices.show({ tone: "problem", message: reason + outcome });
  }
}
