import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { EngineLost } from "../src/client.ts";
import { fetchEngine } from "../src/fetch-engine.ts";
import { folderWith, realClient } from "./support.ts";

const emptyModule = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);
const folder = folderWith({ "text.wasm": "<html>Not found</html>", "empty.wasm": emptyModule });
const fragile = join(folder, "fragile.wasm");
execFileSync("go", ["build", "-buildvcs=false", "-o", fragile, "./wasm/tests/testdata/fragile"], {
  env: { ...process.env, GOOS: "js", GOARCH: "wasm" },
});

for (const [text, cause] of [
  ["panic", "it hit an internal error (as asked)"],
  ["exit", "it exited with status 3"],
  ["hoard", "it ran out of memory"],
] as const) {
  test(`a Go program is replaced when ${cause}`, async (t) => {
    const client = realClient(t, fragile);
    const restarts: string[] = [];
    client.onRestart = (reason) => restarts.push(reason);
    await assert.rejects(client.query({ text }), EngineLost);
    await client.query({ text: "live" });
    assert.deepEqual(restarts, [`The engine had to be restarted: ${cause}.`]);
  });
}

test("a Go program that never returns is replaced after a stop", async (t) => {
  const client = realClient(t, fragile);
  const job = await client.query({ text: "spin" });
  const lost = assert.rejects(
    job.advance(1, () => {}),
    /did not stop when asked/,
  );
  await job.stop();
  await lost;
  assert.notEqual((await client.query({ text: "live" })).id, job.id);
});

for (const name of ["absent.wasm", "text.wasm", "empty.wasm"]) {
  test(`${name} in place of the engine rejects ready`, async (t) => {
    await assert.rejects(realClient(t, join(folder, name)).ready, /^EngineLost: The engine could not be loaded: \S/);
  });
}

test("the engine is fetched whatever type the server gives it, and a 404 is named", async (t) => {
  const server = createServer(({ url = "" }, response) => {
    response.writeHead(url === "/absent" ? 404 : 200, { "Content-Type": url.slice(1) }).end(emptyModule);
  });
  t.after(() => server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const at = (path: string) => new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${path}`);
  for (const type of ["application/wasm", "application/wasm;charset=utf-8", "text/plain"]) {
    assert.ok((await fetchEngine(at(type))) instanceof WebAssembly.Module, type);
  }
  await assert.rejects(fetchEngine(at("absent")), /answered 404 for \/absent/);
});
