import { effect } from "@preact/signals";
import type { Bookmark } from "../link/bookmark.ts";
import { decodeLink, encodeLink, isLink, type Link, LinkError } from "../link/link.ts";
import { type Draft, sameText, type Text } from "./draft.ts";
import { tabTitles } from "./layout.ts";
import type { Notices } from "./notices.ts";

/** What sharing needs of the page. */
interface Page {
  /** The place in the trace to put in a link, or if there is a trace and no link can lead there, the reason. */
  bookmark(): Bookmark | string;
  open(link: Link): void;
}

/** Moves the draft to and from the address bar. */
export class Sharing {
  #opened = 0;
  /** The text of the link in the address bar. */
  #addressed?: Text;

  constructor(
    private readonly draft: Draft,
    private readonly notices: Notices,
    private readonly page: Page,
  ) {
    // Left in the address, the link would open again at a reload, in front of the user's edits.
    effect(() => {
      const text = draft.text.value;
      if (!this.#addressed || sameText(text, this.#addressed)) return;
      this.#addressed = undefined;
      if (isLink(location.hash)) history.replaceState(null, "", location.pathname + location.search);
    });
  }

  async share(): Promise<void> {
    const url = new URL(location.href);
    const place = this.page.bookmark();
    const bookmark = typeof place === "string" ? {} : place;
    const caveat = typeof place === "string" ? ` It leaves out the step, because ${place}.` : "";
    const opensAt = bookmark.tab ? `“${tabTitles[bookmark.tab]}”` : bookmark.step && `step ${bookmark.step}`;
    const holds = `your program and your query${opensAt ? `, and opens at ${opensAt}` : ""}`;
    try {
      url.hash = await encodeLink(this.draft.text.value, bookmark);
    } catch (error) {
      this.#complain(error, "");
      return;
    }
    history.replaceState(null, "", url);
    this.#addressed = this.draft.text.value;
    try {
      await navigator.clipboard.writeText(url.href);
      this.notices.show({ tone: "info", message: `Link copied. It holds ${holds}.${caveat}` });
    } catch {
      // Refused, or absent altogether on a page served over plain HTTP.
      this.notices.show({ tone: "info", message: `Your link is ready.${caveat} Copy it from here:`, link: url.href });
    }
  }

  async open(fragment: string): Promise<void> {
    const turn = ++this.#opened;
    this.#addressed = undefined;
    if (!isLink(fragment)) return;
    try {
      const link = await decodeLink(fragment);
      if (turn !== this.#opened) return;
      this.page.open(link);
      this.#addressed = this.draft.text.value;
    } catch (error) {
      if (turn === this.#opened) this.#complain(error, " Nothing was opened or changed.");
    }
  }

  #complain(error: unknown, outcome: string): void {
    const reason = error instanceof LinkError ? error.message : "This browser cannot pack or unpack links.";
    this.notices.show({ tone: "problem", message: reason + outcome });
  }
}
