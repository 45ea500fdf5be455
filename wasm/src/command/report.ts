import type { Answer, Diagnostic, Port, QueryError, Report as Why } from "../protocol.ts";

export type Message = Omit<Diagnostic, "from" | "to">;

/** How a load or a query ended. */
export interface Outcome {
  /** Answers found, listed or not. */
  count: number;
  complete: boolean;
  error?: QueryError;
}

/** Is told what happens, in order. Output before the first `begin` was written while loading. */
export interface Report {
  diagnostic(message: Message): void;
  output(text: string): void;
  begin(query: string): void;
  ports(ports: Port[]): void;
  /** The ports so far are all that this query will have. */
  traceFull(): void;
  answers(answers: Answer[], count: number): void;
  end(outcome: Outcome): void;
  /** Follows `end`, for the command why. */
  why(why: Why): void;
  finish(): void;
}
