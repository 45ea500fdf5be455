import { existsSync } from "node:fs";
import { messageOf } from "../../connection.ts";
import type { File } from "../../protocol.ts";
import { drive, failure } from "../drive.ts";
import { bareQuery } from "../format.ts";
import { prefLogExtensions, type RunOptions } from "../options.ts";
import { Program } from "../program.ts";
import type { Outcome } from "../report.ts";
import { Answers } from "./answers.ts";
import { consultedNames, haltStatus, isBlank, queryLength } from "./statement.ts";
import { type Desk, TextTracer } from "./tracer.ts";

// PrefLog finds all its rows at once, and a ranking is read as a table.
const rowsPerScreen = 20;

/** The top level: reads queries and answers them until the user leaves. */
export class Repl {
  private readonly program: Program;
  private interruption = new AbortController();
  /** What has been typed and not yet run. */
  private typed = "";
  /** The queries are being asked from the tracer, in the middle of another. */
  private inBreak = false;
  /** Set by halt. */
  private exitStatus?: number;

  constructor(
    private readonly desk: Desk,
    private readonly options: RunOptions,
    files: File[],
  ) {
    this.program = new Program(desk, options.load, files);
  }

  /** Ctrl-C: gives up whatever is being run or typed. */
  interrupt(): void {
    this.typed = "";
    this.interruption.abort();
    this.desk.input.cancel();
  }

  /** Returns the exit status. */
  async run(): Promise<number> {
    await this.load();
    await this.converse();
    this.desk.screen.endLine();
    return this.exitStatus ?? 0;
  }

  private async converse(): Promise<void> {
    const { screen, input, report, sources } = this.desk;
    for (let text = await this.read(); text !== undefined; text = await this.read()) {
      const query = bareQuery(text);
      this.exitStatus = haltStatus(query);
      if (this.exitStatus !== undefined || (this.inBreak && query === "end_of_file")) return;
      if (input.live) input.remember?.(text);
      else screen.print([`?- ${query}.`]);
      const names = this.isProlog ? undefined : consultedNames(query);
      if (names) await this.consult(names);
      else {
        sources.keep("query", text);
        const outcome = await this.answer(text).catch(failure);
        if (outcome.error?.term === "interrupted") screen.complain([outcome.error.message]);
        else if (outcome.error || outcome.complete) report.end(outcome);
      }
      if (this.exitStatus !== undefined) return;
      screen.print([""]);
    }
  }

  /** Answers queries, untraced, while one waits in the tracer. Ctrl-C stops only those. Returns false after halt. */
  private async takeBreak(waiting: string): Promise<boolean> {
    const { screen, sources } = this.desk;
    const { interruption, typed } = this;
    this.interruption = new AbortController();
    this.typed = "";
    this.inBreak = true;
    screen.print(["Break. Type end_of_file. or Ctrl-D to go back to the tracer."]);
    try {
      await this.converse();
    } finally {
      this.interruption = interruption;
      this.typed = typed;
      this.inBreak = false;
      sources.keep("query", waiting);
    }
    return this.exitStatus === undefined;
  }

  private get isProlog(): boolean {
    return this.options.load.language === "prolog";
  }

  private get watch() {
    return { interrupt: this.interruption.signal };
  }

  private async load(): Promise<void> {
    const { input, screen } = this.desk;
    const queries = await this.program.load(this.watch);
    for (const query of queries.toReversed()) input.remember?.(`${bareQuery(query)}.`);
    if (input.live && queries.length > 0) screen.print(["The program's own ?- queries are in the history: press ↑."]);
  }

  /** The next query, or undefined at the end of the input. */
  private async read(): Promise<string | undefined> {
    const { language } = this.options.load;
    for (;;) {
      if (this.interruption.signal.aborted) this.interruption = new AbortController();
      // A script cannot know that an answer will be the last, so a spare ";" is no mistake.
      if (isBlank(this.typed, language) || this.typed.trim() === ";") this.typed = "";
      let length = queryLength(this.typed, language);
      if (length === undefined) {
        const line = await this.desk.input.queryLine(this.typed ? "|    " : await this.prompt());
        if (this.interruption.signal.aborted) continue;
        if (line !== undefined) {
          this.typed += line;
          continue;
        }
        if (!this.typed || this.desk.input.live) return undefined;
        length = this.typed.length;
      }
      const text = this.typed.slice(0, length).trim();
      this.typed = this.typed.slice(length);
      return text;
    }
  }

  private async prompt(): Promise<string> {
    if (!this.isProlog || !this.desk.input.live) return "?- ";
    if (this.inBreak) return "[break] ?- ";
    const { traceMode } = await this.desk.client.call("spy", { predicate: "", on: false });
    return traceMode ? "[trace] ?- " : "?- ";
  }

  private async answer(text: string): Promise<Outcome> {
    const { desk, program, options, watch } = this;
    const trouble = await program.revive(watch);
    if (trouble) return trouble;
    const job = await desk.client.query({ ...options.query, traceable: !this.inBreak, text });
    const answers = new Answers(desk.screen, desk.input, text);
    const stride = this.isProlog ? 1 : desk.input.live ? rowsPerScreen : Infinity;
    const goesOn = (halt: "paused" | "tracing") =>
      halt === "paused"
        ? answers.wantsMore()
        : new TextTracer(desk, job, answers, options.allPorts, watch.interrupt, () => this.takeBreak(text)).run();
    return drive(job, { ...program.limits("The query", watch), stride: () => stride, goesOn }, (progress) => {
      program.tell(progress);
      answers.show(progress.answers, progress.count);
    });
  }

  /** PrefLog has no consult of its own, and no state to lose, so the whole program is loaded afresh. */
  private async consult(names: string[]): Promise<void> {
    const { sources, report, screen } = this.desk;
    const paths = names.map((name) => prefLogExtensions.map((end) => name + end).find(existsSync) ?? name);
    const files = new Map(this.program.files.map((file) => [file.name, file]));
    try {
      for (const name of paths) {
        const text = sources.wanted({ kind: "file", name }, (warning) => report.diagnostic(warning));
        if (text === undefined) throw new Error(`There is no file ${name} that can be read.`);
        files.set(name, { name, text });
      }
      this.program.files = [...files.values()];
      await this.load();
      screen.print([`loaded ${[...files.keys()].join(", ")}`]);
    } catch (error) {
      screen.complain([`error: ${messageOf(error)}`]);
    }
  }
}
