import assert from "node:assert/strict";
import { test } from "node:test";
import { version } from "../../package.json";
import { fourport, jsonReport } from "./support.ts";

test("--help and --version", async () => {
  const help = await fourport(["run", "--help"]);
  assert.equal(help.status, 0);
  assert.match(help.stdout, /^Usage:/m);
  assert.deepEqual(await fourport(["--version"]), { status: 0, stdout: `${version}\n`, stderr: "" });
});

for (const [line, complaint] of Object.entries({
  walk: 'there is no command "walk"',
  "a.pl": 'use "fourport run a.pl"',
  "repl -": "repl reads its queries from standard input",
  "repl --json": "--json is an option of run, trace and why, not of repl",
  "run a.pl --memory lots": '--memory takes a whole number of megabytes, not "lots"',
  "run a.pl --memory 1": "the memory limit must be from",
  run: "give a file to load",
  "run a.pl --fast": "there is no option --fast",
  "run a.pl -q": "-q needs a value",
  "run a.pl -q --json": "-q needs a value",
  "run a.pl --json=yes": "--json takes no value",
  "run a.pl --max-answers 0": '--max-answers takes a whole number above 0, not "0"',
  "run a.pl --timeout soon": '--timeout takes a number of seconds above 0, not "soon"',
  "run a.pl --language lisp": '--language takes prolog or preflog, not "lisp"',
  "run a.pl --all-ports": "--all-ports is an option of trace and repl, not of run",
  "run a.pl --expand": "--expand is for PrefLog",
  "run a.pl b.dl": "a.pl is Prolog and b.dl is PrefLog",
  "run - -": "standard input can be read only once",
  "run absent.pl --json": "cannot read absent.pl: there is no such file",
  "run .": "cannot read .: it is a folder",
  "serve a.pl": "serve takes no files",
  "--port 70000": "--port takes a whole number from 0 to 65535",
})) {
  test(`"fourport ${line}" is refused`, async () => {
    const { status, stdout, stderr } = await fourport(line.split(" "), { "a.pl": "p." });
    assert.deepEqual([status, stdout], [2, ""]);
    assert.ok(stderr.startsWith("fourport: ") && stderr.includes(complaint), stderr);
  });
}

test("a query needs no file, and may start with a minus sign", async () => {
  const { report } = await jsonReport(["run", "-q", "-1 = X"]);
  assert.deepEqual(report.queries[0].answers, [{ bindings: { X: "-1" } }]);
});

test("- is standard input, and --language overrides the extension", async () => {
  const { report } = await jsonReport(
    ["run", "-", "a.pl", "--language=preflog", "-q", "q(?x)"],
    { "a.pl": "p(a)." },
    "q(?x) :- p(?x).",
  );
  assert.deepEqual(report.queries[0].answers, [{ bindings: { x: "'a'" }, truth: "T0" }]);
});

test("a file that is not UTF-8 loads, with a warning", async () => {
  const files = { "a.pl": Buffer.from("p(caf\xe9).", "latin1") };
  const { status, report } = await jsonReport(["run", "a.pl", "-q", "p(X)"], files);
  assert.deepEqual([status, report.queries[0].answers], [0, [{ bindings: { X: "café" } }]]);
  assert.match(report.diagnostics[0].message, /Windows-1252/);
});
