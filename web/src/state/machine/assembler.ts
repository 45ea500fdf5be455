import type { Client } from "../../../../wasm/src/client.ts";
import type { Assembly } from "../../../../wasm/src/protocol.ts";
import type { Source } from "../draft/draft.ts";
import { programFile } from "../workspace/workspace.ts";

export interface Assembled extends Assembly {
  /** What the clauses' places are counted in. */
  source: Source;
}

/** Compiles one predicate of a text, a slice at a time, without running any of it. */
export async function assemble(client: Client, source: Source, predicate: string): Promise<Assembled> {
  const file = { name: programFile, text: source.text };
  let { assembly } = await client.call("assemble", { language: "prolog", dialect: source.dialect, file, predicate });
  while (!assembly) ({ assembly } = await client.call("assemble", { language: "prolog" }));
  return { ...assembly, source };
}
