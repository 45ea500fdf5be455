import { type ReadonlySignal, signal } from "@preact/signals";
import { freeName } from "../../storage/programs/names.ts";
import {
  decodeRecord,
  encodeRecord,
  randomToken,
  recordPrefix,
  type Saved,
  type Unreadable,
} from "../../storage/programs/record.ts";

export type Trouble = "full" | "blocked";

export interface Entry {
  id: string;
  saved: Saved;
  /** False if only this tab's memory holds it. */
  stored: boolean;
}

/**
 * The saved programs, one to a key of localStorage, so that a write touches no other program.
 * What storage refuses is held in memory, and offered to it again at each later change.
 */
export class Shelf {
  readonly #changes = signal(0);
  readonly #trouble = signal<Trouble | undefined>(undefined);
  /** Set while some program is held only in memory. */
  readonly trouble: ReadonlySignal<Trouble | undefined> = this.#trouble;
  readonly #held = new Map<string, Saved>();
  readonly #storage?: Storage;

  /** A shelf that is not `lasting` neither reads nor writes the browser's storage. */
  constructor(private readonly lasting: boolean) {
    if (!lasting) return;
    try {
      this.#storage = localStorage;
    } catch {
      // Blocked, which the first write reports.
    }
    addEventListener("storage", ({ key }) => {
      if (key?.startsWith(recordPrefix)) this.#giveWay(key.slice(recordPrefix.length));
      this.#changes.value++;
    });
    addEventListener("beforeunload", (event) => {
      if (this.#held.size > 0) event.preventDefault();
    });
  }

  /** The programs that can be opened, the latest first. */
  get entries(): Entry[] {
    return [...new Set([...this.#ids(), ...this.#held.keys()])]
      .flatMap((id) => {
        const saved = this.read(id);
        return saved ? [{ id, saved, stored: this.isStored(id) }] : [];
      })
      .sort((a, b) => b.saved.savedAt - a.saved.savedAt);
  }

  get unreadable(): { id: string; reason: Unreadable; json: string }[] {
    return this.#ids().flatMap((id) => {
      const json = this.#json(id) ?? "";
      const reason = decodeRecord(json);
      return typeof reason === "string" ? [{ id, reason, json }] : [];
    });
  }

  read(id: string): Saved | undefined {
    void this.#changes.value;
    const saved = this.#held.get(id) ?? decodeRecord(this.#json(id) ?? "");
    return typeof saved === "string" ? undefined : saved;
  }

  isStored(id: string): boolean {
    return this.read(id) !== undefined && !this.#held.has(id);
  }

  /** Saves a further program, under a name that no other has, and under its `former` id if that is still free. */
  add(saved: Saved, former?: string): { id: string; name: string } {
    const id = former !== undefined && this.#json(former) === undefined ? former : randomToken();
    const taken = this.entries.map((entry) => entry.saved.name);
    const name = freeName(saved.name, taken);
    this.#held.set(id, { ...saved, name });
    this.#flush();
    return { id, name };
  }

  update(id: string, change: Partial<Saved>): void {
    const saved = this.read(id);
    if (!saved) return;
    this.#held.set(id, { ...saved, ...change });
    this.#flush();
  }

  remove(id: string): void {
    if (!this.read(id)) return;
    this.#held.delete(id);
    if (this.#json(id) !== undefined) this.#storage?.removeItem(recordPrefix + id);
    this.#flush();
  }

  #flush(): void {
    let trouble: Trouble | undefined;
    for (const [id, saved] of this.lasting ? this.#held : []) {
      try {
        if (!this.#storage) throw new Error("There is no storage.");
        this.#storage.setItem(recordPrefix + id, encodeRecord(saved));
        this.#held.delete(id);
      } catch (error) {
        trouble = error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
      }
    }
    this.#trouble.value = trouble;
    this.#changes.value++;
  }

  /** Another tab has written `id`, so what is held for it must not be stored over that. */
  #giveWay(id: string): void {
    const saved = this.#held.get(id);
    if (!saved) return;
    this.#held.delete(id);
    this.add(saved);
  }

  #ids(): string[] {
    void this.#changes.value;
    return Object.keys(this.#storage ?? {})
      .filter((key) => key.startsWith(recordPrefix))
      .map((key) => key.slice(recordPrefix.length));
  }

  #json(id: string): string | undefined {
    try {
      return this.#storage?.getItem(recordPrefix + id) ?? undefined;
    } catch {
      return undefined;
    }
  }
}
