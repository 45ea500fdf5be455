import type { Client } from "../../../../wasm/src/client.ts";
import type { Methods, QueryError, TermTree } from "../../../../wasm/src/protocol.ts";

type Unify = Methods["unify"];

/** Has the engine take apart terms that are given as text. */
export class TermReader {
  constructor(private readonly client: Client) {}

  /** Unifies two terms, and tells how each pair of their parts was compared. */
  unify(terms: Unify["params"]): Promise<Unify["result"]> {
    return this.client.call("unify", terms);
  }

  /** The tree of one term, or the reason why it has none. */
  async treeOf(text: string): Promise<{ tree?: TermTree; error?: QueryError }> {
    const { unification, error } = await this.unify({ left: text, right: "_", occursCheck: false });
    return { tree: unification?.left, error };
  }
}
