import { readFileSync } from "node:fs";
import { Client } from "../src/client.ts";
import type { WorkerMessage } from "../src/connection.ts";
import { relay } from "../src/relay.ts";

/** An engine that is being timed. */
export interface Engine {
  load(program: string): Promise<void>;
  /** Returns the first answer's R. For PrefLog it returns the number of rows and the best one's value. */
  ask(query: string): Promise<string>;
  /** The size of its memory, which is also the peak, if that is known. */
  bytes?(): number;
}

/** The shipped engine and client, in this thread as the peers are. */
export function fourport(language: "prolog" | "preflog", dialect?: "iso" | "swi"): Engine {
  let memory: WebAssembly.Memory | undefined;
  const { instantiate } = WebAssembly;
  Object.assign(WebAssembly, {
    async instantiate(module: WebAssembly.Module, imports: WebAssembly.Imports) {
      const instance = await instantiate(module, imports);
      memory ??= instance.exports.mem as WebAssembly.Memory;
      return instance;
    },
  });
  let handle: (request: string) => void;
  const client = new Client(() => ({
    listen(receive: (message: WorkerMessage) => void) {
      void relay(WebAssembly.compile(readFileSync("web/dist/fourport.wasm")), receive, (given) => {
        handle = given;
      });
    },
    send: (request) => void setImmediate(() => handle(request)),
    terminate() {},
  }));
  return {
    async load(text) {
      const job = await client.load({ language, dialect, files: [{ name: "bench", text }] });
      await job.advance(1, ({ diagnostics }) => {
        for (const { severity, message } of diagnostics) if (severity === "error") throw new Error(message);
      });
    },
    async ask(text) {
      let result = "false";
      const job = await client.query({ text });
      await job.advance(1, ({ answers: [first], count, error }) => {
        if (error) throw new Error(error.message);
        if (first?.truth) result = `${count} ${first.truth}`;
        else if (first) result = first.bindings.find(({ name }) => name === "R")?.value ?? "true";
      });
      await job.stop();
      return result;
    },
    bytes: () => memory?.buffer.byteLength ?? 0,
  };
}
