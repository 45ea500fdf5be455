import { type Input, StreamInput } from "../input.ts";

/** The user of the top level. A read that is cancelled gives undefined, as the end of the input does. */
export interface Keyboard extends Input {
  /** Whether someone is typing, and sees what they type. */
  readonly live: boolean;
  /** A line of a query, for which the history is on offer. */
  queryLine(prompt: string): Promise<string | undefined>;
  /** One key, with "\n" for Enter, or undefined if none is coming. */
  key(): Promise<string | undefined>;
  remember?(query: string): void;
}

/** A script of queries, in which a line of one character stands for that key and an empty line for Enter. */
export class ScriptedKeyboard extends StreamInput implements Keyboard {
  readonly live = false;

  queryLine(prompt: string): Promise<string | undefined> {
    return this.line(prompt);
  }

  async key(): Promise<string | undefined> {
    const key = (await this.peek())?.trim();
    // A longer line is the next query.
    if (key === undefined || key.length > 1) return undefined;
    await this.line("");
    return key || "\n";
  }
}
