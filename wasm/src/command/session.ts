import type { Job } from "../client.ts";
import type { File, Progress } from "../protocol.ts";
import { drive, failure } from "./drive.ts";
import type { RunOptions } from "./options.ts";
import { Program, type Surroundings, type Watch } from "./program.ts";
import type { Message, Outcome } from "./report.ts";
import { Status } from "./status.ts";
import { explain, stopwatch, unexplained, whyOutput, whySeconds } from "./why.ts";

const portsPerPage = 5000;
const defaultMemoryMB = 256;

/** One run of the command: loads a program and answers its queries in turn. */
export class Session {
  private readonly program: Program;
  private readonly watch: Watch;
  /** The job of the latest query, if it got one. */
  private job?: Job;

  constructor(
    private readonly around: Surroundings,
    private readonly options: RunOptions,
    private readonly texts: { files: File[]; against: File[] },
    interrupt: AbortSignal,
  ) {
    this.program = new Program(around, options.load, texts.files);
    this.watch = { seconds: options.timeout, interrupt };
  }

  /** Returns the exit status. */
  async run(): Promise<number> {
    const { report } = this.around;
    const { interrupt } = this.watch;
    const { why, timeout } = this.options;
    const loading = { interrupt, seconds: timeout ?? (why && whySeconds.load) };
    const isRight = await this.checkRightProgram(loading);
    const ownQueries = await this.program.load(loading);
    let status: number = Status.answered;
    for (const query of this.options.queries.length > 0 ? this.options.queries : ownQueries) {
      if (interrupt.aborted) break;
      report.begin(query);
      const outcome = await this.answer(query).catch(failure);
      report.end(outcome);
      if (why && !interrupt.aborted) await this.explain(query, isRight);
      if (outcome.error) status = Status.failed;
      if (outcome.count === 0) status = Math.max(status, Status.unanswered);
    }
    report.finish();
    if (interrupt.aborted) return Status.interrupted;
    return this.program.faulty || !isRight ? Status.failed : status;
  }

  /** Loads the program of --against for its errors alone. One that has any could blame a clause that is right. */
  private async checkRightProgram(watch: Watch): Promise<boolean> {
    const { against } = this.texts;
    if (against.length === 0) return true;
    const job = await this.around.client.load({ ...this.options.load, files: against });
    const errors: Message[] = [];
    const { error } = await drive(job, this.program.limits("Loading", watch), ({ diagnostics }) => {
      errors.push(...diagnostics.filter(({ severity }) => severity === "error"));
    });
    if (error) errors.push({ file: against[0]?.name ?? "", line: 1, column: 1, severity: "error", ...error });
    for (const each of errors) this.around.report.diagnostic(each);
    return errors.length === 0;
  }

  private async explain(query: string, isRight: boolean): Promise<void> {
    const { client, report } = this.around;
    if (!isRight) return report.why(unexplained(query, "The right program has errors, so it cannot judge another."));
    if (!this.job || this.program.partlyLoaded) return report.why(unexplained(query, "The program did not load."));
    const { dialect, folder, memoryMB = defaultMemoryMB } = this.options.load;
    const subject = { ...this.texts, dialect, folder, memoryMB, query };
    const why = await explain(client, subject, this.job, this.watch.interrupt);
    if (why) report.why(why);
  }

  private async answer(text: string): Promise<Outcome> {
    const { program, options } = this;
    this.job = undefined;
    const trouble = await program.revive(this.watch);
    if (trouble) return trouble;
    const job = await this.around.client.query({ ...options.query, traceable: true, text });
    this.job = job;
    let followTrace = options.query.trace ? this.traceFollower(job) : undefined;
    const limits = {
      ...program.limits("The query", this.watch),
      answers: options.maxAnswers,
      // Ports are fetched apart from answers, so only one answer at a time keeps the two in order.
      stride: () => (followTrace ? 1 : Infinity),
    };
    const spent = stopwatch();
    let written = 0;
    const outcome = await drive(job, limits, async (progress) => {
      if (progress.status === "tracing") followTrace ??= this.traceFollower(job);
      await followTrace?.(progress);
      program.tell(progress);
      this.around.report.answers(progress.answers, progress.count);
      written += progress.output.length;
      // An endless query is what why is for, so cutting one short is no error.
      const isLong = options.timeout === undefined && spent() > whySeconds.query;
      if (options.why && (isLong || written > whyOutput)) await job.stop();
    });
    return program.partlyLoaded ? { ...outcome, complete: false } : outcome;
  }

  /** Returns a function that reports the ports recorded since it was last called. */
  private traceFollower(job: Job): (progress: Progress) => Promise<void> {
    const { client, report } = this.around;
    const { allPorts } = this.options;
    let from = 0;
    let full = false;
    return async ({ traceFull }) => {
      if (full) return;
      for (let more = true; more; ) {
        const { ports, total } = await client.call("ports", { job: job.id, allPorts, from, count: portsPerPage });
        report.ports(ports);
        from += ports.length;
        more = ports.length > 0 && from < total;
      }
      full = traceFull ?? false;
      if (full) report.traceFull();
    };
  }
}
