import { Client, type EngineWorker, type WorkerMessage } from "./client.ts";
import type { Download } from "./fetch-engine.ts";

/** Starts the engine in a Web Worker. `workerUrl` names worker.js, which has fourport.wasm beside it. */
export function openClient(workerUrl: URL, onDownload?: (download: Download) => void): Client {
  return new Client(() => spawn(workerUrl, onDownload));
}

function spawn(url: URL, onDownload?: (download: Download) => void): EngineWorker {
  const worker = new Worker(url, { name: "fourport" });
  return {
    listen(receive) {
      worker.onmessage = ({ data }: MessageEvent<WorkerMessage | { download: Download }>) => {
        if (typeof data === "object" && "download" in data) onDownload?.(data.download);
        else receive(data);
      };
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
