import { readFileSync, statSync } from "node:fs";
import { sep } from "node:path";
import { messageOf } from "../connection.ts";
import { decode } from "../decode.ts";
import type { File, Want } from "../protocol.ts";
import type { Message } from "./report.ts";

const reasons: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

const largestFileMB = 64;

/** The current folder, as the engine takes it. Giving it one lets a program read files. */
export function currentFolder(): string {
  return process.cwd().replaceAll(sep, "/");
}

/** Reads programs, and keeps their text so that a message can show its line. */
export class Sources {
  private readonly texts = new Map<string, { text: string; lines?: string[] }>();

  /** Reads files that the user named. These may be pipes. */
  async named(paths: string[], warn: (message: Message) => void): Promise<File[]> {
    const contents: Uint8Array[] = [];
    for (const path of paths) {
      try {
        contents.push(path === "-" ? Buffer.concat(await process.stdin.toArray()) : readFileSync(path));
      } catch (error) {
        throw new Error(`cannot read ${path}: ${reasonFor(error)}.`);
      }
    }
    return contents.map((bytes, at) => this.decoded(paths[at] === "-" ? "<stdin>" : (paths[at] ?? ""), bytes, warn));
  }

  /** Answers a program's question about a file. The engine reports one that is missing, and `warn` says why if it is not. */
  wanted({ kind, name }: Want, warn: (message: Message) => void): string | undefined {
    try {
      if (kind === "entry") return entryOf(name);
      const bytes = contentOf(name);
      return kind === "bytes" ? bytes.toString("base64") : this.decoded(name, bytes, warn, kind === "file").text;
    } catch (error) {
      if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
      const message = `Cannot ${kind === "file" ? "consult" : "read"} ${name}: ${reasonFor(error)}.`;
      warn({ severity: "warning", file: name, line: 1, column: 1, message });
      return undefined;
    }
  }

  /** The engine counts places in composed text, so that is what is kept. */
  keep(name: string, text: string): void {
    this.texts.set(name, { text: text.normalize("NFC") });
  }

  text(name: string): string | undefined {
    return this.texts.get(name)?.text;
  }

  line(name: string, line: number): string | undefined {
    const source = this.texts.get(name);
    if (source) source.lines ??= source.text.split(/\r\n?|\n/);
    return source?.lines?.[line - 1];
  }

  private decoded(name: string, bytes: Uint8Array, warn: (message: Message) => void, isProgram = true): File {
    const { text, warning } = decode(bytes);
    if (isProgram) this.keep(name, text);
    if (warning) warn({ severity: "warning", file: name, ...warning });
    return { name, text };
  }
}

function entryOf(path: string): string {
  const status = statSync(path);
  if (status.isDirectory()) return "folder";
  return status.isFile() ? String(status.size) : "device";
}

function contentOf(path: string): Buffer {
  // A device or a pipe might never end, or never begin.
  const status = statSync(path);
  if (!status.isFile()) throw new Error(status.isDirectory() ? reasons.EISDIR : "it is not a regular file");
  if (status.size > largestFileMB << 20) throw new Error(`it is larger than ${largestFileMB} MB`);
  return readFileSync(path);
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

function reasonFor(error: unknown): string {
  return reasons[codeOf(error)] ?? messageOf(error);
}
