// The entry of the Web Worker that browser.ts starts. Its first message is the compiled engine, and the rest are requests.
import { relay } from "../relay.ts";

void relay(
  new Promise((resolve) => addEventListener("message", (event) => resolve(event.data), { once: true })),
  (message) => postMessage(message),
  (handle) => addEventListener("message", (event: MessageEvent<string>) => handle(event.data)),
);
