import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { tidyName } from "../../storage/programs/names.ts";
import type { Programs } from "./programs.ts";

interface Change {
  message: string;
  undo(): void;
}

/** The list of saved programs: whether it shows, renaming and deleting, and taking those back. */
export class Organiser {
  readonly #shown = signal(false);
  readonly #changes = signal<readonly Change[]>([]);
  readonly shown: ReadonlySignal<boolean> = this.#shown;
  /** What `undo` would take back, in a sentence. */
  readonly lastChange = computed(() => this.#changes.value.at(-1)?.message);

  constructor(private readonly programs: Programs) {}

  show(shown: boolean): void {
    this.#shown.value = shown;
  }

  /** Gives the reason if the name cannot be used. */
  rename(id: string, typed: string): string | undefined {
    const { shelf } = this.programs;
    const before = shelf.read(id)?.name;
    const name = tidyName(typed);
    if (before === undefined || name === before) return undefined;
    if (name === "") return "Type a name.";
    if (this.#taken(name)) return `You already have a program called “${name}”.`;
    shelf.update(id, { name });
    this.#note(`“${before}” is now “${name}”.`, () => {
      if (!this.#taken(before)) shelf.update(id, { name: before });
    });
    return undefined;
  }

  delete(id: string): void {
    const { programs } = this;
    const saved = programs.shelf.read(id);
    if (!saved) return;
    const wasOpen = programs.current.value.id === id;
    batch(() => {
      programs.shelf.remove(id);
      if (wasOpen) programs.openLatest();
      this.#note(`“${saved.name}” is deleted.`, () => {
        const restored = programs.shelf.add(saved, id);
        if (wasOpen) programs.openSaved(restored.id);
      });
    });
  }

  undo(): void {
    const changes = this.#changes.value;
    batch(() => {
      this.#changes.value = changes.slice(0, -1);
      changes.at(-1)?.undo();
    });
  }

  #taken(name: string): boolean {
    return this.programs.shelf.entries.some(({ saved }) => saved.name === name);
  }

  #note(message: string, undo: () => void): void {
    this.#changes.value = [...this.#changes.value, { message, undo }];
  }
}
