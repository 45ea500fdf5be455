import type { Client, Job } from "../client.ts";
import type { File, Progress } from "../protocol.ts";
import { drive, failure } from "./drive.ts";
import type { RunOptions } from "./options.ts";
import type { Message, Outcome, Report } from "./report.ts";
import { Status } from "./status.ts";

const portsPerPage = 5000;

/** One run of the command: loads a program and answers its queries in turn. */
export class Session {
  private status: number = Status.answered;
  private lost = false;
  private partlyLoaded = false;

  constructor(
    private readonly client: Client,
    private readonly options: RunOptions,
    private readonly files: File[],
    private readonly report: Report,
    private readonly interrupt: AbortSignal,
  ) {
    client.onRestart = () => {
      this.lost = true;
    };
  }

  /** Returns the exit status. */
  async run(): Promise<number> {
    let ownQueries: string[] = [];
    const { error } = await this.load((progress) => {
      this.tell(progress);
      ownQueries = progress.queries ?? ownQueries;
    });
    if (error) this.diagnose({ ...(error.place ?? this.start), severity: "error", message: error.message });

    for (const query of this.options.queries.length > 0 ? this.options.queries : ownQueries) {
      if (this.interrupt.aborted) break;
      this.report.begin(query);
      const outcome = await this.answer(query).catch(
        (error): Outcome => ({ count: 0, complete: false, error: failure(error) }),
      );
      this.report.end(outcome);
      if (outcome.error) this.earn(Status.failed);
      if (outcome.count === 0) this.earn(Status.unanswered);
    }
    this.report.finish();
    return this.interrupt.aborted ? Status.interrupted : this.status;
  }

  private async load(onProgress: (progress: Progress) => void): Promise<Outcome> {
    const { language, dialect } = this.options;
    const job = await this.client.load({ language, dialect, files: this.files });
    this.lost = false;
    const outcome = await drive(job, this.limits("Loading", Infinity), onProgress);
    this.partlyLoaded = !outcome.complete;
    return outcome;
  }

  private async answer(text: string): Promise<Outcome> {
    if (this.lost) {
      // What loading says has been reported once already.
      const outcome = await this.load(() => {});
      if (this.lost) return outcome;
      const message = "The program was loaded again in a new engine. What earlier queries asserted is lost.";
      this.diagnose({ ...this.start, severity: "warning", message });
    }
    const job = await this.client.query({ ...this.options.query, traceable: true, text });
    let followTrace = this.options.query.trace ? this.traceFollower(job) : undefined;
    // Ports are fetched apart from answers, so only one answer at a time keeps the two in order.
    const limits = { ...this.limits("The query", this.options.maxAnswers), stride: () => (followTrace ? 1 : Infinity) };
    const outcome = await drive(job, limits, async (progress) => {
      if (progress.status === "tracing") followTrace ??= this.traceFollower(job);
      await followTrace?.(progress);
      this.tell(progress);
      this.report.answers(progress.answers, progress.count);
    });
    // Part of a program may give only part of the answers.
    return this.partlyLoaded ? { ...outcome, complete: false } : outcome;
  }

  /** Returns a function that reports the ports recorded since it was last called. */
  private traceFollower(job: Job): (progress: Progress) => Promise<void> {
    const { allPorts } = this.options;
    let from = 0;
    let full = false;
    return async ({ traceFull }) => {
      if (full) return;
      for (let more = true; more; ) {
        const { ports, total } = await this.client.call("ports", { job: job.id, allPorts, from, count: portsPerPage });
        this.report.ports(ports);
        from += ports.length;
        more = ports.length > 0 && from < total;
      }
      full = traceFull ?? false;
      if (full) this.report.traceFull();
    };
  }

  private limits(subject: string, answers: number) {
    return { subject, answers, stride: () => Infinity, seconds: this.options.timeout, interrupt: this.interrupt };
  }

  /** Where a message about the whole program is filed. */
  private get start() {
    return { file: this.files[0]?.name ?? "", line: 1, column: 1 };
  }

  private tell({ output, diagnostics }: Progress): void {
    this.report.output(output);
    for (const diagnostic of diagnostics) this.diagnose(diagnostic);
  }

  private diagnose(message: Message): void {
    this.report.diagnostic(message);
    if (message.severity === "error") this.earn(Status.failed);
  }

  private earn(status: number): void {
    this.status = Math.max(this.status, status);
  }
}
