import assert from "node:assert/strict";
import { test } from "node:test";
import { fourport, jsonReport, lines } from "./support.ts";

const files = {
  "a.pl": lines(
    "size(2).",
    "size(4).",
    "big(X) :- size(X), X > 3.",
    "down(0).",
    "down(N) :- N > 0, M is N - 1, down(M).",
    "spin :- spin.",
  ),
  "friends.pl": lines("friend(al, bo).", "friend(X, Y) :- friend(Y, X)."),
  "broken.pl": "size(2",
  "a.plog": "p(1).",
};
const why = (...queries: string[]) => ["why", "a.pl", ...queries.flatMap((query) => ["-q", query])];

test("why adds a proof to the usual report, and repeats no output", async () => {
  const { status, report } = await jsonReport(why("big(X)", "write(once)"), files);
  const [{ why: found, ...usual }, second] = report.queries;
  assert.equal(status, 0);
  assert.deepEqual(usual, (await jsonReport(["run", "a.pl", "-q", "big(X)"], files)).report.queries[0]);
  assert.deepEqual([found.kind, found.goal, found.lines], ["proof", "big(4)", [2, 3]]);
  assert.deepEqual(found.proof, {
    goal: "big(4)",
    line: 3,
    children: [
      { goal: "size(4)", line: 2, children: [] },
      { goal: "4>3", line: null, children: [] },
    ],
  });
  assert.equal(second.output, "once");
});

test("the text of a proof has each goal under its parent, beside its clause", async () => {
  const { stdout } = await fourport(why("big(X)"), files);
  assert.ok(stdout.endsWith(lines("  big(4)     % a.pl:3", "    size(4)  % a.pl:2", "    4>3")), stdout);
});

test("a deep proof is cut, and says so", async () => {
  const found = (await jsonReport(why("down(5000)"), files)).report.queries[0].why;
  let node = found.proof;
  let depth = 1;
  for (; node.children.length > 0; depth++) node = node.children.at(-1);
  assert.deepEqual([found.lines, found.proofCut, depth, node.omitted], [[4, 5], true, 200, 3 * 4801]);
});

test("an endless query ends by itself, and that is no error", async () => {
  const { status, report } = await jsonReport(why("spin"), files);
  const [{ complete, error, why: found }] = report.queries;
  assert.deepEqual([status, complete, error, found.kind], [1, false, null, "loop"]);
});

test("the text of a loop has its cycle and its cures, and that of a failure what does not matter", async () => {
  const loop = await fourport(["why", "friends.pl", "-q", "findall(X, friend(al, X), L)"], files);
  assert.match(loop.stdout, /^ {2}friend\(al,X\) → friend\(X,al\) → friend\(al,X\)/m);
  assert.ok(loop.stdout.endsWith(lines("  :- table friend/2.", "With this change the query stops, after 1 answer.")));
  const failure = await fourport(why("size(3), big(X)"), files);
  assert.match(failure.stdout, /general query size\(3\) fails too\.\n$/);
});

test("why refuses PrefLog, and a right program that has errors", async () => {
  const refused = await fourport(["why", "a.plog", "-q", "p(?x)"], files);
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /why explains Prolog only/);
  const { status, report } = await jsonReport([...why("big(X)"), "--against", "broken.pl"], files);
  assert.deepEqual([status, report.diagnostics[0].file, report.queries[0].why.kind], [2, "broken.pl", "unknown"]);
});
