import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { pathToFileURL } from "node:url";
import { engineOn } from "../src/api/engine.ts";
import type * as Api from "../src/api/fourport.d.ts";
import { Client, type WorkerMessage } from "../src/client.ts";

const { openEngine, EngineError, QueryError }: typeof Api = await import(pathToFileURL("wasm/dist/node.js").href);

async function open(t: TestContext, options?: Api.EngineOptions): Promise<Api.Engine> {
  const engine = await openEngine(options);
  t.after(() => engine.close());
  return engine;
}

async function all(answers: AsyncIterable<Api.Answer>): Promise<Api.Answer[]> {
  const found = [];
  for await (const answer of answers) found.push(answer);
  return found;
}

test("Prolog", async (t) => {
  let onOutput = (_text: string) => {};
  const typed = ["tom."];
  const engine = await open(t, {
    onOutput: (text) => onOutput(text),
    readLine: () => typed.shift(),
    readFile: async (name) => {
      if (name === "secret.pl") throw new RangeError("not that one");
      return name === "lib.pl" ? "lib(Single)." : undefined;
    },
  });

  await t.test("a load gives diagnostics and queries, and the rest answers", async () => {
    const { diagnostics, queries } = await engine.load("n(1).\nn(.\nn(2).\n?- n(X).");
    const { message, ...rest } = diagnostics[0];
    assert.match(message, /Syntax error/);
    assert.deepEqual([rest, queries.length], [{ severity: "error", file: "program", line: 2, column: 3 }, 1]);
    assert.deepEqual(await all(engine.query("n(X), Y = Y")), [{ bindings: { X: "1" } }, { bindings: { X: "2" } }]);
  });

  await t.test("a query runs no further than it is read, and several may be open", async () => {
    for await (const _ of engine.query("n(X), assertz(seen(X))")) {
      assert.deepEqual(await all(engine.query("seen(X)")), [{ bindings: { X: "1" } }]);
      break;
    }
    assert.equal((await all(engine.query("seen(X)"))).length, 1);
  });

  await t.test("an error comes after the answers before it", async () => {
    const answers = engine.query("X = 1 ; throw(oops)");
    assert.deepEqual((await answers.next()).value, { bindings: { X: "1" } });
    await assert.rejects(answers.next(), (error) => error instanceof QueryError && error.term === "oops");
  });

  await t.test("a signal stops an endless query, and the program stays", async () => {
    const stop = new AbortController();
    onOutput = (text) => stop.abort(text);
    const answers = all(engine.query("write(enough), repeat, fail", { signal: stop.signal }));
    await assert.rejects(answers, (reason) => reason === "enough");
    assert.equal((await all(engine.query("n(X)"))).length, 2);
  });

  await t.test("input and files come from the caller, whose errors pass through", async () => {
    const files: string[] = [];
    const answers = engine.query("[lib], lib(1), read(X), read(Y)", { onDiagnostic: ({ file }) => files.push(file) });
    assert.deepEqual([await all(answers), files], [[{ bindings: { X: "tom", Y: "end_of_file" } }], ["lib.pl"]]);
    await assert.rejects(all(engine.query("[secret]")), RangeError);
  });

  await t.test("wrong arguments, a later load and closing are all errors", async () => {
    await assert.rejects(engine.load([{ name: "a.pl" }] as never), TypeError);
    const overtaken = engine.query("repeat");
    await overtaken.next();
    await engine.load("");
    await assert.rejects(overtaken.next(), { name: "EngineError", message: /Another program/ });
    const endless = all(engine.query("write(x), repeat, fail"));
    onOutput = () => engine.close();
    await assert.rejects(endless, EngineError);
    await assert.rejects(engine.load(""), { name: "EngineError", message: /closed/ });
  });
});

test("PrefLog answers have a truth value, best first", async (t) => {
  const engine = await open(t, { language: "preflog" });
  await engine.load([{ name: "a.plog", text: "h(a). h(b). pool(b). nice(?h) :- h(?h), opt pool(?h)." }]);
  assert.deepEqual(await all(engine.query("nice(?h)")), [
    { bindings: { h: "'b'" }, truth: "T0" },
    { bindings: { h: "'a'" }, truth: "F1" },
  ]);
});

test("an engine that cannot start says why", async () => {
  await assert.rejects(openEngine({ wasm: "absent.wasm" }), { name: "EngineError", message: /absent\.wasm/ });
  await assert.rejects(openEngine({ memoryMB: 1 }), { name: "EngineError", message: /memory limit/ });
});

test("after a death, queries are refused until a program is loaded", async () => {
  let post = (_message: WorkerMessage) => {};
  const result = { job: 1, status: "done", output: "", answers: [], diagnostics: [] };
  const client = new Client(() => ({
    listen(receive) {
      post = receive;
      post({ ready: true });
    },
    send: (request) => post(JSON.stringify({ id: JSON.parse(request).id, result })),
    terminate() {},
  }));
  const engine = await engineOn(client, {});
  post({ died: "it fell over" });
  await assert.rejects(all(engine.query("p")), { name: "EngineError", message: /fell over. Load the program again/ });
  await engine.load("");
  assert.deepEqual(await all(engine.query("p")), []);
});
