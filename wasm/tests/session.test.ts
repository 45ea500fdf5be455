import assert from "node:assert/strict";
import { test } from "node:test";
import { Client, type EngineWorker, type WorkerMessage } from "../src/client.ts";
import { Sources } from "../src/command/files.ts";
import { noInput } from "../src/command/input.ts";
import { parseCall } from "../src/command/options.ts";
import type { Report } from "../src/command/report.ts";
import { Session } from "../src/command/session.ts";

/** An engine that dies at the query "die". Each job writes what it is, and so shows whether a program is loaded. */
function mortalWorker(): EngineWorker {
  let post = (_message: WorkerMessage) => {};
  let program = "no program";
  let output = "";
  return {
    listen(receive) {
      post = receive;
      post({ ready: true });
    },
    send(request) {
      const { id, method, params } = JSON.parse(request);
      if (params.text === "die") return post({ died: "it fell over" });
      if (method === "load") program = params.files[0].text;
      if (method !== "advance") output = `${method} on ${program}`;
      const progress = { status: "done", output, answers: [], count: 1, diagnostics: [] };
      post(JSON.stringify({ id, result: method === "advance" ? progress : { job: 1 } }));
    },
    terminate() {},
  };
}

test("after the engine dies, the next query runs on the program loaded again", async () => {
  const events: string[] = [];
  const ignore = () => {};
  const report: Report = {
    diagnostic: ({ message }) => events.push(message),
    output: (text) => events.push(text),
    end: ({ error }) => events.push(error?.message ?? "no error"),
    begin: ignore,
    ports: ignore,
    traceFull: ignore,
    answers: ignore,
    finish: ignore,
  };
  const call = parseCall(["run", "a.pl", "-q", "die", "-q", "live"]);
  assert.ok(call.verb === "run");
  const files = [{ name: "a.pl", text: "mine" }];
  const around = { client: new Client(mortalWorker), sources: new Sources(), input: noInput, report };
  const status = await new Session(around, call, { files, against: [] }, new AbortController().signal).run();
  assert.equal(status, 2);
  assert.deepEqual(events, [
    "load on mine",
    "The engine had to be restarted: it fell over.",
    "The program was loaded again in a new engine. What earlier queries asserted is lost.",
    "query on mine",
    "no error",
  ]);
});
