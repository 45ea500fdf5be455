import { type ReadonlySignal, signal } from "@preact/signals";

export interface Notice {
  tone: "info" | "warning" | "problem";
  message: string;
  /** An address to show, ready to copy by hand. */
  link?: string;
  /** Stays when the user moves on, since its offer is the way back to their text. */
  lasting?: boolean;
  offer?: { label: string; accept: () => void };
}

/** The one message shown under the header. A new one replaces the last. */
export class Notices {
  readonly #current = signal<Notice | undefined>(undefined);
  readonly current: ReadonlySignal<Notice | undefined> = this.#current;

  show(notice: Notice): void {
    this.#current.value = notice;
  }

  /** Shows `message`, after the current one if that must last. */
  add(message: string, tone: Notice["tone"] = "info"): void {
    const current = this.#current.value;
    this.show(current?.lasting ? { ...current, tone, message: `${current.message} ${message}` } : { tone, message });
  }

  dismiss(): void {
    this.#current.value = undefined;
  }

  /** To be called when the user moves on to something else. */
  expire(): void {
    if (!this.#current.value?.lasting) this.dismiss();
  }
}
