import { readFileSync } from "node:fs";
import { messageOf } from "../connection.ts";
import { decode } from "../decode.ts";
import type { File } from "../protocol.ts";
import type { Message } from "./report.ts";

const reasons: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export async function readProgram(paths: string[]): Promise<{ files: File[]; warnings: Message[] }> {
  const files: File[] = [];
  const warnings: Message[] = [];
  for (const path of paths) {
    const name = path === "-" ? "<stdin>" : path;
    const { text, warning } = decode(await read(path));
    files.push({ name, text });
    if (warning) warnings.push({ severity: "warning", file: name, ...warning });
  }
  return { files, warnings };
}

async function read(path: string): Promise<Uint8Array> {
  try {
    return path === "-" ? Buffer.concat(await process.stdin.toArray()) : readFileSync(path);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    throw new Error(`cannot read ${path}: ${reasons[code] ?? messageOf(error)}.`);
  }
}
