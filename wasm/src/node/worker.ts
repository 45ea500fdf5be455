// The entry of the worker thread. Its first message is the compiled engine, and the rest are requests.
import { parentPort as port } from "node:worker_threads";
import { relay } from "../relay.ts";

void relay(
  new Promise((resolve) => port?.once("message", resolve)),
  (message) => port?.postMessage(message),
  (handle) => port?.on("message", handle),
);
