import assert from "node:assert/strict";
import { test } from "node:test";
import { fourport, jsonReport, lines } from "./support.ts";

const files = { "a.pl": lines("size(2).", "size(4).", "count(0).", "count(N) :- N > 0, M is N - 1, count(M).") };

test("ports and answers are printed in the order they happen", async () => {
  const { status, stdout } = await fourport(["trace", "a.pl", "-q", "size(X)"], files);
  assert.equal(status, 0);
  assert.equal(
    stdout.replace(/_\w*/g, "_"),
    lines(
      "?- size(X).",
      "  1 1 Call: size(_)",
      "? 1 1 Exit: size(2)",
      "X = 2",
      "  1 1 Redo: size(2)",
      "  1 1 Exit: size(4)",
      "X = 4",
      "no more answers",
    ),
  );
});

test("--all-ports adds the ports of boxes that had no choice left", async () => {
  const ports = async (...flags: string[]) =>
    (await jsonReport(["trace", "a.pl", "-q", "size(4)", ...flags], files)).report.queries[0].ports;
  assert.deepEqual(await ports(), [
    { port: "call", id: 1, depth: 1, goal: "size(4)", nondet: false },
    { port: "exit", id: 1, depth: 1, goal: "size(4)", nondet: false },
  ]);
  const all: { port: string }[] = await ports("--all-ports");
  assert.deepEqual(
    all.map(({ port }) => port),
    ["call", "exit", "redo", "fail"],
  );
});

test("a trace of several pages has each call once, in order", async () => {
  const { report } = await jsonReport(["trace", "a.pl", "-q", "count(3000)", "--max-answers", "1"], files);
  const ports: { port: string; id: number }[] = report.queries[0].ports;
  assert.deepEqual(
    ports.filter(({ port }) => port === "call").map(({ id }) => id),
    Array.from({ length: 9001 }, (_, index) => index + 1),
  );
});

test("a trace that reaches its limit says so, and the query still answers", async () => {
  // The record's limit on memory is far quicker to reach than its limit on ports.
  const { status, stdout, stderr } = await fourport(["trace", "-q", "length(_List, 7000000), X = end"]);
  assert.equal(stderr, "warning: The trace has reached its limit. The query goes on untraced.\n");
  assert.deepEqual([status, stdout.split("\n").slice(-3)], [0, ["X = end", "no more answers", ""]]);
  const { report } = await jsonReport(["trace", "-q", "length(_List, 7000000), true"]);
  assert.equal(report.queries[0].traceFull, true);
});

test("run prints the ports between trace and notrace", async () => {
  const { stdout } = await fourport(["run", "a.pl", "-q", "count(1), trace, size(4), notrace, count(2)"], files);
  assert.deepEqual(stdout.match(/(Call|Exit): .*/g), ["Call: size(4)", "Exit: size(4)"]);
});
