import { decode } from "../decode.ts";
import type { Screen } from "./screen.ts";

/** Where the lines that a program reads from `user` come from. */
export interface Input {
  /** The next line with its line end, or undefined at the end of the input. */
  line(prompt: string): Promise<string | undefined>;
  /** Ends a read that is waiting with undefined. No input is lost. */
  cancel(): void;
  close(): void;
}

/** For when standard input held the program. */
export const noInput: Input = { line: async () => undefined, cancel() {}, close() {} };

const longestLineMB = 64;

/** Standard input as a stream of lines. It is left alone until a line is wanted. */
export class StreamInput implements Input {
  private chunks?: AsyncIterator<Buffer>;
  private reading?: Promise<void>;
  private giveUp?: () => void;
  private utf16?: TextDecoder;
  private begun = false;
  private ended = false;
  /** Whole lines, the next one last. */
  private lines: string[] = [];
  private partial: Buffer[] = [];

  constructor(private readonly screen: Screen) {}

  async line(prompt: string): Promise<string | undefined> {
    const typed = process.stdin.isTTY;
    // A program that has left its line open has written its own prompt.
    if (typed && !this.ended && !this.screen.openLine) process.stderr.write(prompt);
    await this.peek();
    const line = this.lines.pop();
    if (typed && line !== undefined) this.screen.openLine = "";
    return line;
  }

  /** The line that `line` would give. */
  async peek(): Promise<string | undefined> {
    while (this.lines.length === 0 && !this.ended) {
      const cancelled = await new Promise<boolean>((resolve, reject) => {
        this.giveUp = () => resolve(true);
        this.reading ??= this.read();
        this.reading.then(() => resolve(false), reject);
      });
      if (cancelled) return undefined;
    }
    return this.lines.at(-1);
  }

  cancel(): void {
    this.giveUp?.();
  }

  close(): void {
    if (this.chunks) process.stdin.destroy();
  }

  private async read(): Promise<void> {
    this.chunks ??= process.stdin[Symbol.asyncIterator]();
    const { done, value } = await this.chunks.next();
    const chunk = done ? Buffer.alloc(0) : this.withoutUtf16(value);
    const end = chunk.lastIndexOf("\n") + 1;
    if (done || end > 0) {
      const { text } = decode(Buffer.concat([...this.partial, chunk.subarray(0, end)]));
      this.lines = (text.replace(/\r\n?/g, "\n").match(/[^\n]*\n|[^\n]+/g) ?? []).reverse();
      this.partial = [];
    }
    this.partial.push(chunk.subarray(end));
    if (this.partial.reduce((size, part) => size + part.length, 0) > longestLineMB << 20) {
      throw new Error(`A line of standard input is longer than ${longestLineMB} MB.`);
    }
    this.ended = done ?? false;
    this.reading = undefined;
  }

  /** Lines are found by the byte of a line feed, which in UTF-16 may be half of any character. */
  private withoutUtf16(chunk: Buffer): Buffer {
    const mark = this.begun ? "" : chunk.toString("hex", 0, 2);
    this.begun = true;
    if (mark === "fffe" || mark === "feff") this.utf16 = new TextDecoder(mark === "fffe" ? "utf-16le" : "utf-16be");
    return this.utf16 ? Buffer.from(this.utf16.decode(chunk, { stream: true })) : chunk;
  }
}
