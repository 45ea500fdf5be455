#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { version } from "../../../package.json";
import { messageOf } from "../connection.ts";
import { openClient } from "../node/client.ts";
import { readProgram } from "./files.ts";
import { help } from "./help.ts";
import { JsonReport } from "./json-report.ts";
import { parseCall, type RunOptions, WrongCall } from "./options.ts";
import { serve } from "./serve.ts";
import { Session } from "./session.ts";
import { Status } from "./status.ts";
import { TextReport } from "./text-report.ts";

// These are relative to the bundle, in wasm/dist.
const workerUrl = new URL("worker.js", import.meta.url);
const siteUrl = new URL("../../web/dist/", import.meta.url);

async function main(args: string[]): Promise<void> {
  const call = parseCall(args);
  if (call.verb === "run") process.exitCode = await run(call);
  else if (call.verb === "serve") await serve(fileURLToPath(siteUrl), call.port);
  else process.stdout.write(call.verb === "help" ? help : `${version}\n`);
}

async function run(options: RunOptions): Promise<number> {
  const client = openClient(workerUrl, new URL("fourport.wasm", siteUrl));
  try {
    const { files, warnings } = await readProgram(options.files);
    const report = options.json ? new JsonReport(options.query.trace ?? false) : new TextReport(files);
    for (const warning of warnings) report.diagnostic(warning);
    // The first Ctrl-C stops the query and finishes the report. A second finds no handler, and kills the process.
    const interrupt = new AbortController();
    process.once("SIGINT", () => interrupt.abort());
    return await new Session(client, options, files, report, interrupt.signal).run();
  } finally {
    client.close();
  }
}

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as head, is not a fault to complain of.
    if (error.code === "EPIPE") process.exit(Status.pipeClosed);
    if (stream === process.stdout) console.error(`fourport: cannot write the output: ${error.message}`);
    process.exit(Status.failed);
  });
}

main(process.argv.slice(2)).catch((error) => {
  console.error(`fourport: ${messageOf(error)}`);
  if (error instanceof WrongCall) console.error('See "fourport --help".');
  process.exitCode = Status.failed;
});
