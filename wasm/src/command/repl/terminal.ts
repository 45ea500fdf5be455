import { createInterface, emitKeypressEvents, type Key } from "node:readline";
import { PassThrough } from "node:stream";
import type { Screen } from "../screen.ts";
import type { Keyboard } from "./keyboard.ts";

interface Press {
  text?: string;
  key: Key;
}

const historySize = 1000;

/**
 * A terminal in raw mode. Keys wait in one queue, whether a line editor or a one-key prompt takes them, so that nothing
 * pasted or typed ahead is lost between the two.
 */
export class Terminal implements Keyboard {
  readonly live = true;
  /** The latest first. */
  private history: string[] = [];
  private presses: Press[] = [];
  private wake?: () => void;
  private redraw?: () => void;
  private cancellations = 0;
  private ended = false;
  private afterReturn = false;

  constructor(private readonly screen: Screen) {
    emitKeypressEvents(process.stdin);
    process.stdin.setRawMode(true);
    process.stdin.on("keypress", (text: string | undefined, key: Key) => this.receive({ text, key }));
    process.stdin.on("end", () => {
      this.ended = true;
      this.cancel();
    });
  }

  line(prompt: string): Promise<string | undefined> {
    // The editor redraws its whole line, so what the program has written there has to be its prompt.
    return this.edit(this.screen.openLine || prompt, []);
  }

  queryLine(prompt: string): Promise<string | undefined> {
    this.screen.endLine();
    return this.edit(prompt, [...this.history]);
  }

  restOfLine(): Promise<string | undefined> {
    return this.line("^ ");
  }

  async key(): Promise<string | undefined> {
    const press = await this.next();
    if (!press || (press.key.ctrl && press.key.name === "d")) return undefined;
    const named: Record<string, string> = { return: "\n", enter: "\n", right: "c", left: "b" };
    return named[press.key.name ?? ""] ?? press.text ?? "";
  }

  remember(query: string): void {
    // The editor has one line, and joining lines would let a comment swallow those after it.
    const entries = /%|\/\//.test(query) ? query.split("\n").reverse() : [query.replace(/\s*\n\s*/g, " ")];
    this.history = [...new Set([...entries, ...this.history])].slice(0, historySize);
  }

  cancel(): void {
    this.cancellations++;
    this.wake?.();
  }

  close(): void {
    if (!this.ended) process.stdin.setRawMode(false);
    process.stdin.destroy();
  }

  private receive(press: Press): void {
    const { ctrl, name } = press.key;
    const endOfCrLf = this.afterReturn && name === "enter";
    this.afterReturn = name === "return";
    // Raw mode turns off the terminal's own signals.
    if (ctrl && name === "c") {
      this.presses = [];
      process.emit("SIGINT", "SIGINT");
    } else if (ctrl && name === "z") {
      this.suspend();
    } else if (!endOfCrLf) {
      this.presses.push(press);
      this.wake?.();
    }
  }

  private suspend(): void {
    if (process.platform === "win32") return;
    process.stdin.setRawMode(false);
    // The whole group, so that the shell gets the terminal back from npx too. The call returns on resuming.
    process.kill(0, "SIGTSTP");
    process.stdin.setRawMode(true);
    this.redraw?.();
  }

  /** `since` is the count of cancellations when the read began, for one may come between two of its keys. */
  private async next(since = this.cancellations): Promise<Press | undefined> {
    while (this.cancellations === since) {
      if (this.presses.length > 0 || this.ended) return this.presses.shift();
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    return undefined;
  }

  private async edit(prompt: string, history: string[]): Promise<string | undefined> {
    const output = process.stdout;
    const editor = createInterface({ input: new PassThrough(), output, terminal: true, prompt, history, historySize });
    let line: string | undefined;
    let open = true;
    editor.on("line", (text) => {
      line = `${text}\n`;
    });
    editor.on("close", () => {
      open = false;
    });
    editor.prompt();
    this.redraw = () => editor.prompt(true);
    const since = this.cancellations;
    while (open && line === undefined) {
      const press = await this.next(since);
      if (!press) break;
      editor.write(press.text ?? "", press.key);
    }
    editor.close();
    this.redraw = undefined;
    if (line === undefined) output.write("\n");
    this.screen.openLine = "";
    return line;
  }
}
