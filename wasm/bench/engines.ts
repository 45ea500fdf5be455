import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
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
export function fourport(language: "prolog" | "preflog"): Engine {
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
      const job = await client.load({ language, files: [{ name: "bench", text }] });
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

interface Swipl {
  FS: { writeFile(path: string, text: string): void };
  prolog: { query(goal: string): { once(): { Text?: string; message?: string } } };
}

export async function swiplWasm(peers: string): Promise<Engine> {
  const start: (options: object) => Promise<Swipl> = createRequire(resolve(peers, "package.json"))("swipl-wasm");
  const swipl = await start({ arguments: ["-q"] });
  return {
    async load(program) {
      swipl.FS.writeFile("/bench.pl", program);
      swipl.prolog.query("consult('/bench.pl')").once();
    },
    async ask(query) {
      const answer = swipl.prolog.query(`findall(_T, (once((${query})), format(atom(_T), '~q', [R])), [Text])`).once();
      return answer.Text ?? answer.message ?? "false";
    },
  };
}

interface Trealla {
  load(): Promise<void>;
  Prolog: new () => {
    consultText(text: string): Promise<void>;
    queryOnce(goal: string): Promise<{ stdout?: string; status: string }>;
  };
}

export async function trealla(peers: string): Promise<Engine> {
  const { load, Prolog }: Trealla = await import(pathToFileURL(join(peers, "node_modules/trealla/trealla.js")).href);
  await load();
  const prolog = new Prolog();
  return {
    load: (program) => prolog.consultText(program),
    async ask(query) {
      const { stdout, status } = await prolog.queryOnce(`\\+ \\+ ((${query}), writeq(R))`);
      return stdout || status;
    },
  };
}
