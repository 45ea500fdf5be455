import { type ReadonlySignal, signal } from "@preact/signals";
import type { LinesParams, Port } from "../../../../wasm/src/protocol.ts";

export type Filter = Pick<LinesParams, "predicate" | "ports">;

/** Which lines of a trace's port log are shown. An empty choice means any. */
export class Log {
  readonly #filter = signal<Filter>({});
  readonly filter: ReadonlySignal<Filter> = this.#filter;

  showPredicate(predicate: string): void {
    this.#filter.value = { ...this.#filter.value, predicate };
  }

  showPort(port: Port["port"] | ""): void {
    this.#filter.value = { ...this.#filter.value, ports: port === "" ? [] : [port] };
  }
}
