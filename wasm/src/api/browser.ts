// The package's entry for a bundler.
import { Client, type EngineWorker, type WorkerMessage } from "../client.ts";
import { messageOf } from "../connection.ts";
import { fetchEngine } from "../fetch-engine.ts";
import { engineOn } from "./engine.ts";
import type * as Api from "./fourport.d.ts";

export { EngineError, QueryError } from "./errors.ts";

/** The text of worker.ts, bundled. The build puts it here, because bundlers differ over how to find a worker's file. */
declare const WORKER_SCRIPT: string;

let workerUrl: string | undefined;

export const openEngine: typeof Api.openEngine = async (options = {}) => {
  // Bundlers know this form, and copy the file that it names.
  const { wasm = new URL("../../web/dist/fourport.wasm", import.meta.url) } = options;
  const module = fetchEngine(new URL(wasm, location.href));
  return engineOn(new Client(() => spawn(module)), options);
};

function spawn(module: Promise<WebAssembly.Module>): EngineWorker {
  workerUrl ??= URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));
  const worker = new Worker(workerUrl, { name: "fourport" });
  return {
    listen(receive) {
      worker.onmessage = (event: MessageEvent<WorkerMessage>) => receive(event.data);
      worker.onerror = (event) => {
        event.preventDefault();
        receive({ died: event.message || "the page does not allow a worker from a blob: address" });
      };
      module.then((compiled) => worker.postMessage(compiled)).catch((error) => receive({ died: messageOf(error) }));
    },
    send: (request) => worker.postMessage(request),
    terminate: () => worker.terminate(),
  };
}
