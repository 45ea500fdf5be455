import assert from "node:assert/strict";
import { test } from "node:test";
import { fourport, jsonReport, lines } from "./support.ts";

const sizes = { "a.pl": lines("size(2).", "size(4).", "big(X) :- size(X), X > 3.") };
const run = (...queries: string[]) => ["run", "a.pl", ...queries.flatMap((query) => ["-q", query])];

test("the JSON report has the documented fields and no others", async () => {
  const files = { "a.pl": `:- write(loading).\n${sizes["a.pl"]}` };
  const query = "big(X), write(found), Y = Z, _Hidden = 1";
  assert.deepEqual(await jsonReport(run(query), files), {
    status: 0,
    report: {
      diagnostics: [],
      output: "loading",
      queries: [{ query, answers: [{ bindings: { X: "4" } }], count: 1, complete: true, output: "found", error: null }],
    },
  });
});

test("text has output before its answer, the user's names, and false only when there was no answer", async () => {
  assert.deepEqual(await fourport(run("size(X), write(got(X))", "A = f(B).", "size(2)", "size(3)"), sizes), {
    status: 1,
    stderr: "",
    stdout: lines(
      ...["?- size(X), write(got(X)).", "got(2)", "X = 2", "got(4)", "X = 4", "no more answers", ""],
      ...["?- A = f(B).", "A = f(B)", "no more answers", ""],
      ...["?- size(2).", "true", "no more answers", ""],
      ...["?- size(3).", "false"],
    ),
  });
});

test("aliased variables are shown to people", async () => {
  assert.match((await fourport(run("X = Y"), sizes)).stdout, /^(X = Y|Y = X)$/m);
});

test("queries share a workspace, and an error in one does not stop the next", async () => {
  const { status, report } = await jsonReport(run("assertz(n(1))", "X is a + 1", "n(", "n(X)"), sizes);
  const [, raised, unreadable, last] = report.queries;
  assert.equal(status, 2);
  assert.deepEqual(Object.keys(raised.error), ["term", "message"]);
  assert.match(raised.error.term, /type_error\(evaluable,a\/0\)/);
  assert.deepEqual(Object.keys(unreadable.error), ["term", "message"]);
  assert.match(unreadable.error.term, /syntax_error/);
  assert.deepEqual(last.answers, [{ bindings: { X: "1" } }]);
});

test("a load error is located, and the other clauses still answer", async () => {
  const files = { "a.pl": lines("p(1).", "p(2 3).", "p(4).") };
  const { status, report } = await jsonReport(run("p(X)"), files);
  const [{ message, ...place }] = report.diagnostics;
  assert.deepEqual([status, report.queries[0].count], [2, 2]);
  assert.deepEqual(place, { severity: "error", file: "a.pl", line: 2, column: 5 });
  const { stderr } = await fourport(run("p(X)"), files);
  assert.equal(stderr, lines(`a.pl:2:5: error: ${message}`, "    p(2 3).", "        ^"));
});

test("the files' own queries run only when none is given", async () => {
  const files = { "a.pl": lines("p(1).", "?- p(Own).") };
  assert.deepEqual((await jsonReport(run(), files)).report.queries[0].answers, [{ bindings: { Own: "1" } }]);
  assert.doesNotMatch((await fourport(run("p(X)"), files)).stdout, /Own/);
  assert.match((await fourport(run(), sizes)).stderr, /No query was run/);
});

test("Prolog stops after 1000 answers, or as many as asked", async () => {
  const { status, report } = await jsonReport(run("repeat"), sizes);
  const [{ answers, count, complete }] = report.queries;
  assert.deepEqual([status, answers.length, count, complete], [0, 1000, 1000, false]);
  const { stdout } = await fourport([...run("repeat"), "--max-answers", "2"], sizes);
  assert.equal(stdout, lines("?- repeat.", "true", "true", "stopped after 2 answers; there may be more"));
});

const hotels = {
  "a.plog": lines(
    "hotel(inn). hotel(ritz). pool(ritz).",
    "good(?h) :- hotel(?h) and opt pool(?h).",
    "nice(?h) :- opt pool(?h).",
    "torn(?h) :- eps torn(?h).",
  ),
};

test("PrefLog lists tuples with their values, and names a relation that one row covers", async () => {
  const { stdout } = await fourport(["run", "a.plog", "-q", "good(?h)", "-q", "nice(?h)", "-q", "torn(?h)"], hotels);
  assert.equal(
    stdout,
    lines(
      ...["?- good(?h).", "T0  h = 'ritz'", "F1  h = 'inn'", "no more answers", ""],
      ...["?- nice(?h).", "T0  h = 'ritz'", "F1  h = _", "no more answers", ""],
      ...["?- torn(?h).", "torn = 0", "no more answers"],
    ),
  );
});

test("PrefLog counts the rows that --max-answers leaves out", async () => {
  const args = ["run", "a.plog", "-q", "nice(?h)", "--expand", "--evaluator", "naive", "--max-answers", "1"];
  const [{ answers, count, complete }] = (await jsonReport(args, hotels)).report.queries;
  assert.deepEqual([answers, count, complete], [[{ bindings: { h: "'ritz'" }, truth: "T0" }], 2, false]);
  assert.match((await fourport(args, hotels)).stdout, /the best 1 of 2 rows/);
});
