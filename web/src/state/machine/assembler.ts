import type { Client } from "../../../../wasm/src/client.ts";
import type { Assembly } from "../../../../wasm/src/protocol.ts";
import type { Draft, Source } from "../draft/draft.ts";
import { programFile } from "../workspace/workspace.ts";

export interface Assembled extends Assembly {
  /** What the clauses' places are counted in. */
  source: Source;
}

/** Has the engine compile the draft for reading. It runs none of it, and leaves the loaded program alone. */
export class Assembler {
  constructor(
    private readonly client: Client,
    private readonly draft: Draft,
  ) {}

  /** Compiles one predicate, a slice at a time. If the text lacks it, the first is taken. */
  async assemble(predicate: string): Promise<Assembled> {
    const source = this.draft.source.peek();
    const file = { name: programFile, text: source.text };
    let reply = await this.client.call("assemble", { language: "prolog", dialect: source.dialect, file, predicate });
    while (!reply.assembly) reply = await this.client.call("assemble", { language: "prolog" });
    return { ...reply.assembly, source };
  }
}
