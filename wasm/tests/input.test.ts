import assert from "node:assert/strict";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Command, folderWith, fourport, jsonReport, lines } from "./support.ts";

test("a consult is relative to its file, and is decoded and diagnosed like any other", async () => {
  const files = {
    "lib/a.pl": ":- [b].",
    "lib/b.pl": Buffer.from("p(caf\xe9).\rq(X) :- X <= 1.\r", "latin1"),
  };
  const { status, stdout, stderr } = await fourport(["run", "lib/a.pl", "-q", "p(X)"], files);
  assert.deepEqual([status, stdout], [2, lines("?- p(X).", "X = café", "no more answers")]);
  assert.match(stderr, /^lib\/b.pl:1:6: warning: .*Windows-1252/);
  assert.match(stderr, /^lib\/b.pl:2:11: error: .*\n {4}q\(X\) :- X <= 1.\n +\^\n {2}fix: .*\n {4}q\(X\) :- X =< 1.$/m);
});

test("a consult refuses a folder and a huge file, and says why", async () => {
  const huge = join(folderWith({ "huge.pl": "" }), "huge.pl").replaceAll("\\", "/");
  truncateSync(huge, 65 << 20);
  const { report } = await jsonReport(["run", "-q", "[lib]", "-q", `['${huge}']`, "-q", "[absent]"], { "lib/a": "" });
  assert.deepEqual(
    report.diagnostics.map(({ message }: { message: string }) => message),
    ["Cannot consult lib: it is a folder.", `Cannot consult ${huge}: it is larger than 64 MB.`],
  );
  for (const { error } of report.queries) assert.match(error.term, /existence_error\(source_sink/);
});

test("user is standard input, with no prompt in the report", async () => {
  for (const input of ["é.\r\nf(\n1).", Buffer.from("\ufeffé.\nf(\n1).", "utf16le")]) {
    const { report } = await jsonReport(["run", "-q", "read(X), read(Y), read(Z)"], {}, input);
    assert.deepEqual(report.queries[0].answers, [{ bindings: { X: "é", Y: "f(1)", Z: "end_of_file" } }]);
    assert.equal(report.queries[0].output, "");
  }
});

test("standard input that held the program is at its end", async () => {
  const { report } = await jsonReport(["run", "-", "-q", "p(X)"], {}, "p(X) :- read(X).");
  assert.deepEqual(report.queries[0].answers, [{ bindings: { X: "end_of_file" } }]);
});

test("input is read only as far as it is wanted, and the run does not wait for its end", async () => {
  const command = new Command(["run", "-q", "write(name), read(X)"], {}, null);
  await command.printed(/^name$/m);
  command.child.stdin.write("tom.\n");
  assert.match((await command.ended).stdout, /^X = tom$/m);
});

test("--timeout ends a wait for input", async () => {
  const { status, stderr } = await new Command(["run", "--timeout", "1", "-q", "read(X)"], {}, null).ended;
  assert.equal(status, 2);
  assert.match(stderr, /time limit/);
});

test("--dialect and --memory reach the engine", async () => {
  const { report } = await jsonReport([
    "run",
    "--dialect=swi",
    "--memory=4",
    "-q",
    "X is 4/2",
    "-q",
    "length(_, 999999)",
  ]);
  assert.deepEqual(report.queries[0].answers, [{ bindings: { X: "2" } }]);
  assert.match(report.queries[1].error.term, /resource_error/);
});

test("a port that breaks a declaration says so", async () => {
  const { stdout } = await fourport(["trace", "a.pl", "-q", "p(X)"], { "a.pl": lines(":- mode p(+).", "p(1).") });
  assert.match(stdout, /Call: p\(_X\)\n {4}! \S/);
});

test("a file gives the same answers however it was saved", async () => {
  const clean = lines("a(X) :- b(X).", "b(é).");
  const files = {
    "1.pl": `\ufeff${clean.replaceAll("\n", "\r\n")}`,
    "2.pl": Buffer.from(`% note\n${clean}`.replaceAll("\n", "\r").trim(), "utf16le"),
    "3.pl": clean.normalize("NFD").replaceAll(" ", "\u00a0"),
  };
  for (const name of Object.keys(files)) {
    const { report } = await jsonReport(["run", name, "-q", "a(é), a(X)"], files);
    assert.deepEqual(report.queries[0].answers, [{ bindings: { X: "é" } }], name);
  }
});
