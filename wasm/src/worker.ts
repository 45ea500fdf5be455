// The entry of the Web Worker.
import { fetchEngine } from "./fetch-engine.ts";
import { relay } from "./relay.ts";

void relay(
  // The query names the release, which the engine must share with this script.
  fetchEngine(new URL(`fourport.wasm${location.search}`, location.href), (download) => postMessage({ download })),
  (message) => postMessage(message),
  (handle) => addEventListener("message", (event: MessageEvent<string>) => handle(event.data)),
);
