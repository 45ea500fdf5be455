import { type Input, StreamInput } from "../input.ts";

/** The user of the top level. A read that is cancelled gives undefined, as the end of the input does. */
export interface Keyboard extends Input {
  /** Whether someone is typing, and sees what they type. */
  readonly live: boolean;
  /** A line of a query, for which the history is on offer. */
  queryLine(prompt: string): Promise<string | undefined>;
  /** One key, with "\n" for Enter, or undefined if none is coming. */
  key(): Promise<string | undefined>;
  /** What is typed after the key "^", up to the end of the line. */
  restOfLine(): Promise<string | undefined>;
  remember?(query: string): void;
}

/**
 * A script of queries, in which a line of one character stands for that key and an empty line for Enter.
 * After "^", its numbers are on the same line.
 */
export class ScriptedKeyboard extends StreamInput implements Keyboard {
  readonly live = false;
  private afterKey = "";

  queryLine(prompt: string): Promise<string | undefined> {
    return this.line(prompt);
  }

  async key(): Promise<string | undefined> {
    const key = (await this.peek())?.trim();
    // A longer line is the next query.
    if (key === undefined || (key.length > 1 && !/^\^[\d\s]*$/.test(key))) return undefined;
    await this.line("");
    this.afterKey = key.slice(1);
    return key.charAt(0) || "\n";
  }

  async restOfLine(): Promise<string> {
    return this.afterKey;
  }
}
