import { Client, type EngineWorker, type WorkerMessage } from "./client.ts";

/** Starts the engine in a Web Worker. `workerUrl` names worker.js, which has fourport.wasm beside it. */
export function openClient(workerUrl: URL): Client {
  return new Client(() => spawn(workerUrl));
}

function spawn(url: URL): EngineWorker {
  const worker = new Worker(url, { name: "fourport" });
  return {
    listen(receive) {
      worker.onmessage = (event: MessageEvent<WorkerMessage>) => receive(event.data);
      worker.onerror = (event) => {
        event.preventDefault();
        // A script that cannot be fetched raises a bare Event, with no message.
        receive({ died: event.message || `${url.pathname} could not be fetched` });
      };
    },
    send: (request) => worker.postMessage(request),
    terminate: () => worker.terminate(),
  };
}
