import { once } from "node:events";

// No terminal is this wide, and a program may write without ever ending a line.
const longestOpenLine = 1000;

/** Standard output and standard error, with a note of where the cursor is. */
export class Screen {
  /** What has been written since the last line end. */
  openLine = "";

  write(text: string): void {
    if (!text) return;
    process.stdout.write(text);
    const start = text.lastIndexOf("\n") + 1;
    this.openLine = (start > 0 ? text.slice(start) : this.openLine + text).slice(-longestOpenLine);
  }

  endLine(): void {
    if (this.openLine) this.write("\n");
  }

  /** Writes `text` at the start of a line, and leaves the line open. */
  start(text: string): void {
    this.endLine();
    this.write(text);
  }

  print(lines: string[]): void {
    if (lines.length > 0) this.start(`${lines.join("\n")}\n`);
  }

  complain(lines: string[]): void {
    this.endLine();
    process.stderr.write(`${lines.join("\n")}\n`);
  }
}

/** Lets a slow reader hold the engine back, so that output cannot pile up in memory. */
export async function drained(): Promise<void> {
  if (process.stdout.writableNeedDrain) await once(process.stdout, "drain");
}
