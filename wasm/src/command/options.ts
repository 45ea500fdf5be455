import { extname } from "node:path";
import { parseArgs } from "node:util";
import type { LoadParams, QueryParams } from "../protocol.ts";
import { currentFolder } from "./files.ts";

export type Language = LoadParams["language"];

export const prefLogExtensions = [".plog", ".dl", ".iris"];

export interface RunOptions {
  files: string[];
  queries: string[];
  load: Omit<LoadParams, "files">;
  /** What every query is started with. */
  query: Omit<QueryParams, "text">;
  allPorts: boolean;
  json: boolean;
  maxAnswers: number;
  /** In seconds. */
  timeout?: number;
  /** Set if each query is to be explained. `against` has the files of a right program, or none. */
  why?: { against: string[] };
}

export type Call =
  { verb: "help" | "version" } | { verb: "serve"; port?: number } | ({ verb: "run" | "repl" } & RunOptions);

/** The command line makes no sense. */
export class WrongCall extends Error {}

const running = ["run", "trace", "why"];
const loading = [...running, "repl"];
const table = {
  help: { type: "boolean", short: "h", verbs: [] },
  version: { type: "boolean", short: "v", verbs: [] },
  port: { type: "string", verbs: ["serve"] },
  query: { type: "string", short: "q", verbs: running },
  json: { type: "boolean", verbs: running },
  "max-answers": { type: "string", verbs: running },
  language: { type: "string", verbs: loading },
  dialect: { type: "string", verbs: loading },
  memory: { type: "string", verbs: loading },
  timeout: { type: "string", verbs: running },
  "all-ports": { type: "boolean", verbs: ["trace", "repl"] },
  against: { type: "string", verbs: ["why"] },
  expand: { type: "boolean", verbs: loading },
  evaluator: { type: "string", verbs: loading },
  "magic-sets": { type: "boolean", verbs: loading },
} as const satisfies Record<string, { type: string; short?: string; verbs: string[] }>;

type Name = keyof typeof table;
/** Each option's values, in the order given. */
type Given = Map<Name, string[]>;

export function parseCall(args: string[]): Call {
  const { given, words } = split(args);
  const [verb = "serve", ...files] = words;
  if (given.has("help") || verb === "help") return { verb: "help" };
  if (given.has("version")) return { verb: "version" };
  if (verb !== "serve" && !loading.includes(verb)) {
    const hint = extname(verb) ? ` To run that file, use "fourport run ${verb}".` : "";
    throw new WrongCall(`there is no command "${verb}".${hint}`);
  }
  for (const name of given.keys()) {
    const verbs: readonly string[] = table[name].verbs;
    const owners = verbs.join(", ").replace(/, (?=\w+$)/, " and ");
    if (!verbs.includes(verb)) throw new WrongCall(`--${name} is an option of ${owners}, not of ${verb}.`);
  }
  if (verb === "repl") {
    if (files.includes("-")) throw new WrongCall("repl reads its queries from standard input, so - cannot be a file.");
    return { verb, ...runOptions(given, files, false) };
  }
  if (verb !== "serve" && files.length === 0 && !given.has("query")) {
    throw new WrongCall("give a file to load, or a query with -q.");
  }
  if (verb === "why") return { verb: "run", ...whyOptions(given, files) };
  if (verb !== "serve") return { verb: "run", ...runOptions(given, files, verb === "trace") };
  if (files.length > 0) throw new WrongCall("serve takes no files.");
  const isPort = (n: number) => Number.isInteger(n) && n <= 65535;
  return { verb, port: number(given, "port", "a whole number from 0 to 65535", isPort) };
}

// parseArgs' strict mode would refuse a query that starts with a minus sign, so the checks are made here.
function split(args: string[]): { given: Given; words: string[] } {
  const { tokens, positionals } = parseArgs({ args, options: table, strict: false, tokens: true });
  const given: Given = new Map();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(table, token.name)) throw new WrongCall(`there is no option ${token.rawName}.`);
    const name = token.name as Name;
    const takesValue = table[name].type === "string";
    const swallowedOption = !token.inlineValue && /^--[a-z]/.test(token.value ?? "");
    if (takesValue && (token.value === undefined || swallowedOption)) {
      throw new WrongCall(`${token.rawName} needs a value.`);
    }
    if (!takesValue && token.value !== undefined) throw new WrongCall(`${token.rawName} takes no value.`);
    given.set(name, [...(given.get(name) ?? []), token.value ?? ""]);
  }
  return { given, words: positionals };
}

function runOptions(given: Given, files: string[], trace: boolean): RunOptions {
  const queries = given.get("query") ?? [];
  if (files.indexOf("-") !== files.lastIndexOf("-")) throw new WrongCall("standard input can be read only once.");
  const language = choice(given, "language", ["prolog", "preflog"]) ?? languageOf(files);
  for (const name of ["expand", "evaluator", "magic-sets"] as const) {
    if (language === "prolog" && given.has(name)) throw new WrongCall(`--${name} is for PrefLog, and this is Prolog.`);
  }
  if (language === "preflog" && given.has("memory"))
    throw new WrongCall("--memory is for Prolog, and this is PrefLog.");
  // The engine knows the range, and says so. It would take 0 for the default.
  const memoryMB = number(
    given,
    "memory",
    "a whole number of megabytes",
    (n) => Number.isInteger(n) && n > 0 && n < 1e9,
  );
  const maxAnswers = number(given, "max-answers", "a whole number above 0", (n) => Number.isInteger(n) && n > 0);
  return {
    files,
    queries,
    load: { language, dialect: choice(given, "dialect", ["iso", "swi"]), memoryMB, folder: currentFolder() },
    query: {
      trace,
      expand: given.has("expand"),
      evaluator: choice(given, "evaluator", ["naive", "semi-naive"]),
      magicSets: given.has("magic-sets"),
    },
    allPorts: given.has("all-ports"),
    json: given.has("json"),
    maxAnswers: maxAnswers ?? (language === "prolog" ? 1000 : Infinity),
    timeout: number(given, "timeout", "a number of seconds above 0", (n) => n > 0),
  };
}

function whyOptions(given: Given, files: string[]): RunOptions {
  const against = given.get("against") ?? [];
  const language = choice(given, "language", ["prolog", "preflog"]);
  if (language === "preflog" || (!language && [...files, ...against].some(isPrefLog))) {
    throw new WrongCall(
      'why explains Prolog only, and this is PrefLog. In the page, click an answer for "Why this value".',
    );
  }
  if (against.includes("-")) throw new WrongCall("--against takes a file, not standard input.");
  return { ...runOptions(given, files, false), why: { against } };
}

function isPrefLog(file: string): boolean {
  return prefLogExtensions.includes(extname(file).toLowerCase());
}

/** Standard input has no extension, so it follows the files beside it. */
function languageOf(files: string[]): Language {
  const preflog = files.find(isPrefLog);
  const prolog = files.find((file) => file !== "-" && !isPrefLog(file));
  if (preflog && prolog) {
    throw new WrongCall(`${prolog} is Prolog and ${preflog} is PrefLog. Use --language to read both as one of them.`);
  }
  return preflog ? "preflog" : "prolog";
}

function choice<const T extends string>(given: Given, name: Name, allowed: T[]): T | undefined {
  const text = given.get(name)?.at(-1);
  const value = allowed.find((candidate) => candidate === text);
  if (text !== value) throw new WrongCall(`--${name} takes ${allowed.join(" or ")}, not "${text}".`);
  return value;
}

function number(given: Given, name: Name, expected: string, fits: (n: number) => boolean): number | undefined {
  const text = given.get(name)?.at(-1);
  if (text === undefined) return undefined;
  if (!/^\d*\.?\d+$/.test(text) || !fits(Number(text))) {
    throw new WrongCall(`--${name} takes ${expected}, not "${text}".`);
  }
  return Number(text);
}
