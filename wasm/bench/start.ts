// Prints a query's first R as soon as it can: start.js client|swipl-wasm FILE QUERY PEERS
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type * as Api from "../src/api/fourport.d.ts";
import { swiplWasm } from "./peers.ts";

const [name, file = "", query = "", peers = ""] = process.argv.slice(2);
const program = readFileSync(file, "utf8");
if (name === "client") {
  const { openEngine }: typeof Api = await import(pathToFileURL("wasm/dist/node.js").href);
  const engine = await openEngine();
  await engine.load(program);
  for await (const { bindings } of engine.query(query)) {
    console.log(`R = ${bindings.R}`);
    break;
  }
  engine.close();
} else {
  const engine = await swiplWasm(peers);
  await engine.load(program);
  console.log(`R = ${await engine.ask(query)}`);
}
