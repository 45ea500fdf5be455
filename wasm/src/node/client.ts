import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { Client, type EngineWorker } from "../client.ts";
import { messageOf } from "../connection.ts";

/** Starts the engine in a worker thread, which keeps the process alive until the client is closed. */
export function openClient(workerUrl: URL, engineUrl: URL): Client {
  let module: Promise<WebAssembly.Module> | undefined;
  const compile = async () => WebAssembly.compile(readFileSync(engineUrl));
  return new Client(() => {
    // The host's flags, such as --input-type or a loader, are not meant for this thread.
    const worker = new Worker(workerUrl, { execArgv: [] });
    // Compiling here overlaps with the thread's own start, and a replacement worker reuses the result.
    module ??= compile();
    return adapt(worker, module);
  });
}

function adapt(worker: Worker, module: Promise<WebAssembly.Module>): EngineWorker {
  return {
    listen(receive) {
      const die = (error: unknown) => receive({ died: messageOf(error) });
      worker.on("message", receive);
      worker.on("error", die);
      worker.on("exit", () => die("its thread ended"));
      module.then((compiled) => worker.postMessage(compiled), die);
    },
    send: (request) => worker.postMessage(request),
    terminate: () => void worker.terminate(),
  };
}
