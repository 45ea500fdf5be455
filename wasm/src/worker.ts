// The entry of the Web Worker.
import { fetchEngine } from "./fetch-engine.ts";
import { relay } from "./relay.ts";

void relay(
  fetchEngine(new URL("fourport.wasm", location.href)),
  (message) => postMessage(message),
  (handle) => addEventListener("message", (event: MessageEvent<string>) => handle(event.data)),
);
