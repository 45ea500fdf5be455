import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import type * as Api from "../src/api/fourport.d.ts";
import { fourport, jsonReport, lines } from "./support.ts";

const query = "X #> 3, dif(Y, a), Z = f(X)";
const shown = "Z = f(X), X in 4..sup, dif(Y, a)";
const answer = { bindings: { Z: "f(_X)" }, residual: ["_X in 4..sup", "dif(_Y,a)"] };

test("text has pending goals after the bindings, and in place of true", async () => {
  const { stdout } = await fourport(["run", "-q", query, "-q", "dif(A, b)"], {});
  assert.equal(
    stdout,
    lines(`?- ${query}.`, shown, "no more answers", "", "?- dif(A, b).", "dif(A, b)", "no more answers"),
  );
});

test("the top level and the tracer show them", async () => {
  for (const { stdout } of [await fourport(["repl"], {}, `${query}.\n`), await fourport(["trace", "-q", query], {})]) {
    assert.ok(stdout.split("\n").includes(shown), stdout);
  }
});

test("the JSON report lists them only where there are some", async () => {
  const { report } = await jsonReport(["run", "-q", `${query} ; Z = 1`], {});
  assert.deepEqual(report.queries[0].answers, [answer, { bindings: { Z: "1" } }]);
});

test("the API gives what the report does", async (t) => {
  const { openEngine }: typeof Api = await import(pathToFileURL("wasm/dist/node.js").href);
  const engine = await openEngine();
  t.after(() => engine.close());
  const found = [];
  for await (const each of engine.query(`${query} ; Z = 1`)) found.push(each);
  assert.deepEqual(found, [answer, { bindings: { Z: "1" } }]);
});
