import type { Answer, File, Place, Port } from "../protocol.ts";
import { answerLine, bareQuery, excerpt, portLine } from "./format.ts";
import type { Message, Outcome, Report } from "./report.ts";

/** The report for people, printed as things happen. Problems go to standard error. */
export class TextReport implements Report {
  private readonly sourceLines = new Map<string, string[]>();
  private query?: string;
  private listed = 0;
  private midLine = false;

  constructor(private readonly files: File[]) {}

  diagnostic(message: Message): void {
    this.complain(this.located(`${message.severity}: ${message.message}`, message));
  }

  output(text: string): void {
    if (!text) return;
    process.stdout.write(text);
    this.midLine = !text.endsWith("\n");
  }

  begin(query: string): void {
    this.print(this.query === undefined ? [] : [""], [`?- ${bareQuery(query)}.`]);
    this.query = query;
    this.listed = 0;
  }

  ports(ports: Port[]): void {
    this.print(ports.map(portLine));
  }

  traceFull(): void {
    this.complain("warning: The trace has reached its limit. The query goes on untraced.");
  }

  answers(answers: Answer[], count: number): void {
    this.print(answers.map((answer) => answerLine(answer, this.query ?? "", count)));
    this.listed += answers.length;
  }

  end({ count, complete, error }: Outcome): void {
    if (error) this.complain(this.located(`error: ${error.message}`, error.place), `    ${error.term}`);
    else if (complete) this.print([count > 0 ? "no more answers" : "false"]);
    else if (count > this.listed) this.print([`the best ${this.listed} of ${count} rows (see --max-answers)`]);
    else this.print([`stopped after ${count} ${count === 1 ? "answer" : "answers"}; there may be more`]);
  }

  finish(): void {
    if (this.query === undefined) this.complain("No query was run. Give one with -q, or write ?- queries in the file.");
  }

  private located(text: string, place?: Omit<Place, "from" | "to">): string {
    if (!place) return text;
    const { file, line, column } = place;
    const source = this.linesOf(file)?.[line - 1];
    // A place outside the files is in the query, which has just been printed.
    if (source === undefined) return text;
    return `${file}:${line}:${column}: ${text}\n${excerpt(source, column)}`;
  }

  private linesOf(name: string): string[] | undefined {
    const file = this.files.find((candidate) => candidate.name === name);
    if (file && !this.sourceLines.has(name)) this.sourceLines.set(name, file.text.split(/\r?\n/));
    return this.sourceLines.get(name);
  }

  private print(...groups: string[][]): void {
    const lines = groups.flat();
    if (lines.length > 0) this.output(`${this.midLine ? "\n" : ""}${lines.join("\n")}\n`);
  }

  private complain(...lines: string[]): void {
    if (this.midLine) this.output("\n");
    process.stderr.write(`${lines.join("\n")}\n`);
  }
}
