import type { Answer, Port, Report as Why } from "../protocol.ts";
import type { Message, Outcome, Report } from "./report.ts";
import { whyRecord } from "./why.ts";

interface QueryRecord {
  query: string;
  answers: { bindings: Record<string, string>; residual?: string[]; truth?: string }[];
  count: number;
  complete: boolean;
  output: string;
  error: { term: string; message: string } | null;
  ports?: Port[];
  traceFull?: true;
  why?: ReturnType<typeof whyRecord>;
}

/** The report of --json. Fields are copied one by one, so that the protocol can grow and the report stay as documented. */
export class JsonReport implements Report {
  private readonly report = { diagnostics: [] as Message[], output: "", queries: [] as QueryRecord[] };

  constructor(private readonly traced: boolean) {}

  diagnostic({ severity, file, line, column, message }: Message): void {
    this.report.diagnostics.push({ severity, file, line, column, message });
  }

  output(text: string): void {
    (this.report.queries.at(-1) ?? this.report).output += text;
  }

  begin(query: string): void {
    const ports = this.traced ? [] : undefined;
    this.report.queries.push({ query, answers: [], count: 0, complete: false, output: "", error: null, ports });
  }

  ports(ports: Port[]): void {
    this.query.ports ??= [];
    for (const { port, id, depth, goal, nondet, breach } of ports) {
      this.query.ports.push({ port, id, depth, goal, nondet, breach });
    }
  }

  traceFull(): void {
    this.query.traceFull = true;
  }

  answers(answers: Answer[]): void {
    for (const { bindings, residual, truth } of answers) {
      const bound = bindings.filter((binding) => !binding.unbound);
      this.query.answers.push({
        bindings: Object.fromEntries(bound.map(({ name, value }) => [name, value])),
        residual: residual?.map(({ value }) => value),
        truth,
      });
    }
  }

  end({ count, complete, error }: Outcome): void {
    Object.assign(this.query, { count, complete, error: error ? { term: error.term, message: error.message } : null });
  }

  why(why: Why): void {
    this.query.why = whyRecord(why);
  }

  finish(): void {
    process.stdout.write(`${JSON.stringify(this.report)}\n`);
  }

  private get query(): QueryRecord {
    const query = this.report.queries.at(-1);
    if (!query) throw new Error("no query has begun");
    return query;
  }
}
