import assert from "node:assert/strict";
import { test } from "node:test";
import type { Client, Job } from "../src/client.ts";
import { realClient } from "./support.ts";

async function load(client: Client, text: string) {
  const job = await client.load({ language: "prolog", files: [{ name: "a.pl", text }] });
  assert.equal(await job.advance(Infinity, ({ diagnostics }) => assert.deepEqual(diagnostics, [])), "done");
  await job.stop();
}

/** The next `count` answers' values, and then how the advance ended. */
async function next(job: Job, count: number): Promise<string[]> {
  const values: string[] = [];
  const end = await job.advance(count, ({ answers }) => {
    values.push(...answers.flatMap(({ bindings }) => bindings.map(({ value }) => value)));
  });
  return [...values, end];
}

test("two queries advance apart on one workspace", async (t) => {
  const client = realClient(t);
  await load(client, "n(1). n(2). n(3). greek('λ😀').");
  const numbers = await client.query({ text: "n(X)" });
  const letters = await client.query({ text: "greek(X)." });
  assert.deepEqual(await next(numbers, 1), ["1", "paused"]);
  assert.deepEqual(await next(letters, Infinity), ["'λ😀'", "done"]);
  assert.deepEqual(await next(numbers, Infinity), ["2", "3", "done"]);
});

test("stop ends a loop, and keeps the program and what was asserted", async (t) => {
  const client = realClient(t);
  client.onRestart = assert.fail;
  await load(client, ":- dynamic(seen/1). kept(yes).");
  const loop = await client.query({ text: "assertz(seen(it)), write(go), repeat, fail" });
  assert.equal(await loop.advance(1, ({ output }) => output && loop.stop()), "stopped");
  assert.deepEqual(await next(await client.query({ text: "kept(A), seen(B)" }), Infinity), ["yes", "it", "done"]);
});

test("a load stops the jobs of the workspace that it replaces", async (t) => {
  const client = realClient(t);
  await load(client, "");
  const looping = next(await client.query({ text: "repeat, fail" }), 1);
  await load(client, "p(new).");
  assert.deepEqual(await looping, ["stopped"]);
  assert.deepEqual(await next(await client.query({ text: "p(X)" }), Infinity), ["new", "done"]);
});
