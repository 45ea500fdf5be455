import { allFixes } from "../fixes.ts";
import type { Answer, Diagnostic, Place, Port, Report as Why } from "../protocol.ts";
import type { Sources } from "./files.ts";
import { answerLine, bareQuery, excerpt, mendedLine, portLines } from "./format.ts";
import type { Message, Outcome, Report } from "./report.ts";
import type { Screen } from "./screen.ts";
import { whyLines } from "./why.ts";

/** The report for people, printed as things happen. Problems go to standard error. */
export class TextReport implements Report {
  private query?: string;
  private listed = 0;

  constructor(
    private readonly screen: Screen,
    private readonly sources: Sources,
  ) {}

  diagnostic(message: Message): void {
    const text = this.located(`${message.severity}: ${message.message}`, message);
    this.screen.complain([text, ...this.remedies(message, message.file)]);
  }

  output(text: string): void {
    this.screen.write(text);
  }

  begin(query: string): void {
    this.screen.print([...(this.query === undefined ? [] : [""]), `?- ${bareQuery(query)}.`]);
    this.query = query;
    this.listed = 0;
  }

  ports(ports: Port[]): void {
    this.screen.print(ports.flatMap(portLines));
  }

  traceFull(): void {
    this.screen.complain(["warning: The trace has reached its limit. The query goes on untraced."]);
  }

  answers(answers: Answer[], count: number): void {
    this.screen.print(answers.map((answer) => answerLine(answer, this.query ?? "", count)));
    this.listed += answers.length;
  }

  end({ count, complete, error }: Outcome): void {
    const { screen, listed } = this;
    if (error) {
      const text = this.located(`error: ${error.message}`, error.place);
      screen.complain([text, `    ${error.term}`, ...this.remedies(error, error.place?.file)]);
    } else if (complete) screen.print([count > 0 ? "no more answers" : "false"]);
    else if (count > listed) screen.print([`the best ${listed} of ${count} rows (see --max-answers)`]);
    else screen.print([`stopped after ${count} ${count === 1 ? "answer" : "answers"}; there may be more`]);
  }

  why(why: Why): void {
    this.screen.print(whyLines(why, this.sources));
  }

  finish(): void {
    if (this.query !== undefined) return;
    this.screen.complain(["No query was run. Give one with -q, or write ?- queries in the file."]);
  }

  private located(text: string, place?: Omit<Place, "from" | "to">): string {
    if (!place) return text;
    const { file, line, column } = place;
    const source = this.sources.line(file, line);
    // A place outside the files is in the query, which has just been printed.
    if (source === undefined) return text;
    return `${file}:${line}:${column}: ${text}\n${excerpt(source, column)}`;
  }

  private remedies({ fix, dialect }: Pick<Diagnostic, "fix" | "dialect">, file = ""): string[] {
    const source = this.sources.text(file);
    const lines = allFixes(fix).flatMap((each) => {
      const mended = source !== undefined && mendedLine(source, each);
      return [`  ${each === fix ? "fix" : "or"}: ${each.title}`, ...(mended ? [mended] : [])];
    });
    return dialect ? [...lines, `  fix: Run with --dialect ${dialect}`] : lines;
  }
}
