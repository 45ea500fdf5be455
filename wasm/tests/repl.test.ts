import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { test } from "node:test";
import { bin } from "../../package.json";
import { addedOutput } from "../src/command/repl/output.ts";
import { queryLength } from "../src/command/repl/statement.ts";
import { folderWith, fourport, lines } from "./support.ts";

const files = {
  "a.pl": lines("size(2).", "size(4).", "big(X) :- size(X), write(X), X > 3.", "ask(N) :- write('Who? '), read(N)."),
  "b.plog": lines("hotel(a). hotel(b). pool(b).", "nice(?h) :- hotel(?h), opt pool(?h)."),
  "c.dl": "hotel(c).",
};

async function transcript(file: string, ...typed: string[]): Promise<string[]> {
  const { stdout } = await fourport(["repl", file], files, lines(...typed));
  return stdout.split("\n").filter((line) => line && line !== "no more answers");
}

test("a query ends at its own full stop and no other", () => {
  for (const query of [
    "X = 'a. b'.",
    "X =.. Y.",
    "X = 0'. .",
    "X = 0''' .",
    "a % b.\n.",
    "/* a. */ b.",
    "X = '\\x41\\'.",
  ]) {
    assert.equal(queryLength(`${query} next.\n`, "prolog"), query.length, query);
    assert.equal(queryLength(query.slice(0, -1), "prolog"), undefined, query);
  }
  for (const query of ["p(?x), ?x % 2 = 0.", "p(1.5) // a.\n.", "p % a.\n."]) {
    assert.equal(queryLength(`${query}\n`, "preflog"), query.length, query);
  }
  assert.equal(queryLength("write('a).\n", "prolog"), 11);
});

test("; asks for more, a next query does not, and halt leaves", async () => {
  const typed = lines("size(X).", ";", ";", "size(", "X). size(3).", "oops(.", "halt(3).", "size(4).");
  const { status, stdout, stderr } = await fourport(["repl", "a.pl"], files, typed);
  const first = ["?- size(X).", "X = 2 ;", "X = 4", "no more answers", ""];
  assert.equal(stdout, lines(...first, "?- size(", "X).", "X = 2 .", "", "?- size(3).", "false", "", "?- oops(.", ""));
  assert.match(stderr, /^query:1:6: error: Syntax error/);
  assert.equal(status, 3);
});

test("a program reads the lines after its query", async () => {
  const shown = await transcript("a.pl", "[user].", "p(1).", "end_of_file.", "p(X), ask(N).", "tom.");
  assert.deepEqual(shown.slice(-2), ["Who? ", "X = 1, N = tom"]);
});

test("PrefLog lists its rows, and consults", async () => {
  const shown = await transcript("b.plog", "[c].", "nice(?h).");
  assert.deepEqual(shown.slice(1), [
    "loaded b.plog, c.dl",
    "?- nice(?h).",
    "T0  h = 'b'",
    "F1  h = 'a'",
    "F1  h = 'c'",
  ]);
});

test("the tracer moves both ways, and shows output once", async () => {
  assert.deepEqual(await transcript("a.pl", "trace, big(X).", ..."cs+lrso"), [
    "?- trace, big(X).",
    "  1 1 Call: big(X) ? creep",
    "  2 2 Call: size(X) ? skip",
    "? 2 2 Exit: size(2) ? spy",
    "Spy points: size/1",
    "? 2 2 Exit: size(2) ? leap",
    "2",
    "  2 2 Redo: size(2) ? retry",
    "  2 2 Call: size(X) ? skip",
    "? 2 2 Exit: size(2) ? out",
    "4",
    "  1 1 Exit: big(4)",
    "X = 4",
  ]);
});

test("the tracer writes, goes back, reads input, aborts and lets go", async () => {
  const shown = await transcript(
    "a.pl",
    "trace.",
    "ask(N).",
    "s",
    "tom.",
    "size(X).",
    ..."wcba",
    "big(X).",
    "n",
    "true.",
  );
  assert.deepEqual(shown.slice(3), [
    ...["  1 1 Call: ask(N) ? skip", "Who? ", "  1 1 Exit: ask(tom)", "N = tom"],
    ...["?- size(X).", "  1 1 Call: size(X) ? write", "size(X)", "  1 1 Call: size(X) ? creep"],
    ...["? 1 1 Exit: size(2)", "X = 2 back", "  1 1 Call: size(X) ? abort"],
    ...["?- big(X).", "  1 1 Call: big(X) ? notrace", "24", "X = 4", "?- true.", "true"],
  ]);
});

test("output that a view has clipped is joined at its overlap", () => {
  assert.equal(addedOutput("abcd", "…cdef"), "ef");
  assert.equal(addedOutput("…cdef", "…xyz"), "…xyz");
});

const skip = !/util-linux/.test(`${spawnSync("script", ["--version"]).stdout}`) && "needs script from util-linux";

test("on a terminal: keys, history, Ctrl-C and Ctrl-D", { skip }, async (t) => {
  const command = `"${process.execPath}" "${resolve(bin.fourport)}" repl a.pl`;
  const env = { ...process.env, TERM: "xterm" };
  const child = spawn("script", ["-qec", command, "/dev/null"], { cwd: folderWith(files), env });
  t.after(() => child.kill());
  const exited = once(child, "exit");
  const chunks = child.stdout.setEncoding("utf8")[Symbol.asyncIterator]();
  const type = async (keys: string, expected: RegExp) => {
    child.stdin.write(keys);
    for (let shown = ""; !expected.test(shown); ) {
      const { done, value } = await chunks.next();
      assert.ok(!done, `it ended without ${expected}: ${shown}`);
      shown += value;
    }
  };
  await type("", /\?- /);
  await type("size(X).\r", /X = 2/);
  await type(";", /X = 4\s+no more answers.*\?- /s);
  await type("\x1b[A\r\r", /X = 2 \..*\?- /s);
  await type("assertz(kept(1)),\rX is 6*7, write(X), repeat, fail.\r", /^42/m);
  await type("\x03", /interrupted.*\?- /s);
  await type("junk\x03", /\?- /);
  await type("kept(X), ask(N).\rtom.\r", /X = 1, N = tom.*\?- /s);
  child.stdin.write("\x04");
  assert.deepEqual(await exited, [0, null]);
});

test("a query pastes with its prompt", async () => {
  assert.deepEqual(await transcript("a.pl", "| ?- size(2)."), ["?- size(2).", "true"]);
});

test("the tracer unifies a goal, even one that has run", async () => {
  const shown = await transcript("a.pl", "trace, big(X).", "c", "c", "u", "b", "u", "size(.", "u", "size(", "9).");
  assert.match(shown.join("\n"), /only at its Call port.*Syntax error.*Exit: size\(9\).*^X = 9/ms);
});

test("the tracer shows parts of a goal", async () => {
  const shown = await transcript(
    "a.pl",
    "trace, X = f(a, [b, g(c)]).",
    "^ 2 2",
    "^ 2",
    "^ 0 0 1",
    "^ 1",
    "w",
    "^",
    "a",
  );
  assert.deepEqual(shown.filter((line) => !line.includes("Call:")).slice(1), [
    "^2^2 [b, g(c)]",
    "^2^2^2 g(c)",
    "^2^1 a",
    "There is no part 1 here.",
    "^2^1 a",
    "X=f(a, [b, g(c)])",
  ]);
});

test("a break answers other queries, and the trace goes on or halts", async () => {
  const shown = await transcript("a.pl", "trace, big(X).", "B", "size(Y).", ";", "end_of_file.", "l", "");
  assert.match(shown.join("\n"), /break\nBreak.*^Y = 2 ;\nY = 4\n.*Call: big.*^X = 4/ms);
  const { status, stdout } = await fourport(
    ["repl", "a.pl"],
    files,
    lines("trace, big(X).", "B", "halt(4).", "size(Y)."),
  );
  assert.equal(status, 4);
  assert.doesNotMatch(stdout, /Y = /);
});
