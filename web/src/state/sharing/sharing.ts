import { effect } from "@preact/signals";
import type { Bookmark } from "../../storage/links/bookmark.ts";
import { frameCode, isEmbedded } from "../../storage/links/embed.ts";
import { decodeLink, encodeLink, isLink, type Link, LinkError } from "../../storage/links/link.ts";
import { sameText, type Text } from "../../storage/text.ts";
import type { Draft } from "../draft/draft.ts";
import { tabTitles } from "../layout/layout.ts";
import type { Notice, Notices } from "../notices/notices.ts";

/** What sharing needs of the page. */
interface Page {
  /** The place in the trace to put in a link, or if there is a trace and no link can lead there, the reason. */
  bookmark(): Bookmark | string;
  open(link: Link): void;
  /** Hands the user the program as a file. */
  download(): void;
}

/** In characters. Mail, chat and course software often cut or refuse a longer address. */
const longLink = 8000;

/** Moves the draft to and from the address bar. */
export class Sharing {
  readonly #offerFile = { label: "Download the file", accept: () => this.page.download() };
  #opened = 0;
  /** The text of the link in the address bar. */
  #addressed?: Text;

  constructor(
    private readonly draft: Draft,
    private readonly notices: Notices,
    private readonly page: Page,
  ) {
    // A frame saves nothing, so it needs its link at a reload.
    if (isEmbedded(location.href)) return;
    // Left in the address, the link would open again at a reload, in front of the user's edits.
    effect(() => {
      const text = draft.text.value;
      if (!this.#addressed || sameText(text, this.#addressed)) return;
      this.#addressed = undefined;
      if (isLink(location.hash)) history.replaceState(null, "", location.pathname + location.search);
    });
  }

  /** With `present`, a link that leads to a step opens in Present. */
  async share({ present = false } = {}): Promise<void> {
    const url = new URL(location.href);
    const text = this.draft.text.value;
    const place = this.page.bookmark();
    const bookmark: Bookmark = typeof place === "string" ? {} : { ...place };
    if (present && bookmark.step) bookmark.present = true;
    const caveat = typeof place === "string" ? ` It leaves out the step, because ${place}.` : "";
    const opensAt = bookmark.tab ? `“${tabTitles[bookmark.tab]}”` : bookmark.step && `step ${bookmark.step}`;
    const holds = `your program and your query${opensAt ? `, and opens at ${opensAt}` : ""}${bookmark.present ? ", in Present" : ""}`;
    try {
      url.hash = await encodeLink(text, bookmark);
    } catch (error) {
      this.#complain(error, "", this.#offerFile);
      return;
    }
    history.replaceState(null, "", url);
    this.#addressed = text;
    const { href } = url;
    const long = href.length > longLink;
    const warning = long
      ? ` It is very long (${href.length.toLocaleString("en")} characters), and mail or chat may cut it short. A file is safer.`
      : "";
    await this.#copy(href, `Link copied. It holds ${holds}.`, "Your link is ready.", {
      tone: long ? "warning" : "info",
      message: caveat + warning,
      offer: long ? this.#offerFile : { label: "Copy embed code", accept: () => void this.#copyFrame(href) },
    });
  }

  /** A link to the text on the full page, with no place in it. */
  async plainLink(): Promise<string> {
    return location.pathname + (await encodeLink(this.draft.text.value, {}));
  }

  #copyFrame(link: string): Promise<void> {
    const message = " Paste it into the HTML of a course page.";
    return this.#copy(frameCode(link), "Embed code copied.", "Your embed code is ready.", { tone: "info", message });
  }

  /** Shows `notice`, led by `copied`, or by `ready` if the user has to copy `text` by hand. */
  async #copy(text: string, copied: string, ready: string, notice: Notice): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.notices.show({ ...notice, message: copied + notice.message });
    } catch {
      // Refused, or absent altogether on a page served over plain HTTP.
      this.notices.show({ ...notice, message: `${ready}${notice.message} Copy it from here:`, link: text });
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

  #complain(error: unknown, outcome: string, offer?: Notice["offer"]): void {
    const reason = error instanceof LinkError ? error.message : "This browser cannot pack or unpack links.";
    this.notices.show({ tone: "problem", message: reason + outcome, offer });
  }
}
