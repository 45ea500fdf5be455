import type { Job } from "../client.ts";
import type { File, Progress } from "../protocol.ts";
import { drive, failure } from "./drive.ts";
import type { RunOptions } from "./options.ts";
import { Program, type Surroundings, type Watch } from "./program.ts";
import type { Outcome } from "./report.ts";
import { Status } from "./status.ts";

const portsPerPage = 5000;

/** One run of the command: loads a program and answers its queries in turn. */
export class Session {
  private readonly program: Program;
  private readonly watch: Watch;

  constructor(
    private readonly around: Surroundings,
    private readonly options: RunOptions,
    files: File[],
    interrupt: AbortSignal,
  ) {
    this.program = new Program(around, options.load, files);
    this.watch = { seconds: options.timeout, interrupt };
  }

  /** Returns the exit status. */
  async run(): Promise<number> {
    const { report } = this.around;
    const { interrupt } = this.watch;
    const ownQueries = await this.program.load(this.watch);
    let status: number = Status.answered;
    for (const query of this.options.queries.length > 0 ? this.options.queries : ownQueries) {
      if (interrupt.aborted) break;
      report.begin(query);
      const outcome = await this.answer(query).catch(failure);
      report.end(outcome);
      if (outcome.error) status = Status.failed;
      if (outcome.count === 0) status = Math.max(status, Status.unanswered);
    }
    report.finish();
    if (interrupt.aborted) return Status.interrupted;
    return this.program.faulty ? Status.failed : status;
  }

  private async answer(text: string): Promise<Outcome> {
    const { program, options } = this;
    const trouble = await program.revive(this.watch);
    if (trouble) return trouble;
    const job = await this.around.client.query({ ...options.query, traceable: true, text });
    let followTrace = options.query.trace ? this.traceFollower(job) : undefined;
    const limits = {
      ...program.limits("The query", this.watch),
      answers: options.maxAnswers,
      // Ports are fetched apart from answers, so only one answer at a time keeps the two in order.
      stride: () => (followTrace ? 1 : Infinity),
    };
    const outcome = await drive(job, limits, async (progress) => {
      if (progress.status === "tracing") followTrace ??= this.traceFollower(job);
      await followTrace?.(progress);
      program.tell(progress);
      this.around.report.answers(progress.answers, progress.count);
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
