import { version } from "../../../../package.json";
import type { Client } from "../../client.ts";
import { Sources } from "../files.ts";
import type { RunOptions } from "../options.ts";
import { Screen } from "../screen.ts";
import { TextReport } from "../text-report.ts";
import { ScriptedKeyboard } from "./keyboard.ts";
import { Repl } from "./repl.ts";
import { Terminal } from "./terminal.ts";

/** Runs the top level on standard input, and returns the exit status. */
export async function repl(client: Client, options: RunOptions): Promise<number> {
  const screen = new Screen();
  const sources = new Sources();
  const report = new TextReport(screen, sources);
  const files = await sources.named(options.files, (warning) => report.diagnostic(warning));
  const input = process.stdin.isTTY && process.stdout.isTTY ? new Terminal(screen) : new ScriptedKeyboard(screen);
  const top = new Repl({ client, screen, sources, report, input }, options, files);
  process.on("SIGINT", () => top.interrupt());
  if (input.live) {
    const language = options.load.language === "prolog" ? "Prolog" : "PrefLog";
    screen.print([
      `Fourport ${version}, ${language}. End a query with a full stop. Ctrl-C stops it, and Ctrl-D leaves.`,
    ]);
  }
  try {
    return await top.run();
  } finally {
    input.close();
  }
}
