import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Client } from "../../../../wasm/src/client.ts";
import type { Answer } from "../../../../wasm/src/protocol.ts";
import type { Draft } from "../draft/draft.ts";
import type { Layout } from "../layout/layout.ts";
import { type Asked, Inquiry, type Question } from "./inquiry.ts";

/** Opens the Why panel, and holds its inquiry for as long as the panel is in front. */
export class Explainer {
  readonly #inquiry = signal<Inquiry | undefined>(undefined);
  readonly inquiry: ReadonlySignal<Inquiry | undefined> = this.#inquiry;
  readonly working = computed(() => this.#inquiry.value?.phase.value === "working");

  constructor(
    private readonly client: Client,
    private readonly draft: Draft,
    private readonly layout: Layout,
  ) {
    effect(() => {
      if (layout.tool.value?.kind !== "why") this.#drop();
    });
  }

  open(asked: Asked, question: Question): void {
    this.#drop();
    const inquiry = new Inquiry(this.client, this.draft, asked, question);
    batch(() => {
      this.#inquiry.value = inquiry;
      this.layout.openTool({ kind: "why" });
      void inquiry.ask(question);
    });
  }

  openAnswer(asked: Asked, number: number, answer: Answer): void {
    this.open(asked, { about: "answer", answer: number, saw: { answer } });
  }

  #drop(): void {
    const inquiry = this.#inquiry.peek();
    if (!inquiry) return;
    this.#inquiry.value = undefined;
    inquiry.stop();
    // An engine that is gone holds nothing.
    this.client.call("dismiss", {}).catch(() => {});
  }
}
