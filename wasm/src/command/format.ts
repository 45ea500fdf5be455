import type { Answer, Fix, Port } from "../protocol.ts";

/** A query without the prompt and the full stop, both of which are optional. */
export function bareQuery(query: string): string {
  return query
    .replace(/^\s*(?:\|\s*)?\?-/, "")
    .trim()
    .replace(/\s*\.$/, "");
}

export function portLines({ port, id, depth, goal, nondet, breach }: Port): string[] {
  const line = `${nondet ? "?" : " "} ${id} ${depth} ${port.charAt(0).toUpperCase()}${port.slice(1)}: ${goal}`;
  return breach ? [line, `    ! ${breach}`] : [line];
}

/** `count` is the number of answers that the query has in all, which PrefLog knows before it lists any. */
export function answerLine(answer: Answer, query: string, count: number): string {
  const bindings = answer.bindings.map(({ name, display }) => `${name} = ${display}`).join(", ");
  const pending = answer.residual?.map(({ display }) => display) ?? [];
  if (answer.truth === undefined) return [bindings, ...pending].filter(Boolean).join(", ") || "true";
  if (count === 1 && coversEverything(answer)) return `${subject(query, answer)} = ${answer.truth}`;
  return `${answer.truth.padEnd(3)} ${bindings}`;
}

/** A named variable that stands in two columns covers only the tuples where they are equal. */
function coversEverything({ bindings }: Answer): boolean {
  const named = bindings.map(({ value }) => value).filter((value) => value !== "_");
  return named.every((value) => value.startsWith("_")) && new Set(named).size === named.length;
}

/** The relation's name if the query asks for all of one relation, and otherwise the query itself. */
function subject(query: string, { bindings }: Answer): string {
  const text = bareQuery(query);
  const [, name, args] = /^([\p{L}\p{N}_]+)\s*\(([^()]*)\)$/u.exec(text) ?? [];
  const given = args?.split(",").map((arg) => arg.trim().replace(/^\?/, ""));
  return name && given?.join() === bindings.map((binding) => binding.name).join() ? name : text;
}

const excerptWidth = 100;

/** A line of source, cut to the part around `column`, with a caret under that character. */
export function excerpt(line: string, column: number): string {
  const characters = [...line];
  const start = column > excerptWidth ? column - excerptWidth / 2 : 0;
  const shown = characters.slice(start, start + excerptWidth).join("");
  const indent = characters.slice(start, column - 1).map((character) => (character === "\t" ? "\t" : " "));
  return `    ${printable(shown)}\n    ${indent.join("")}^`;
}

/** The line that a fix starts on, as the fix would leave it, unless that is too long to take in. */
export function mendedLine(source: string, { from, to, text }: Fix): string | undefined {
  const before = source.slice(Math.max(from - excerptWidth, 0), from).split(/[\r\n]/);
  const [after] = (text + source.slice(to, to + excerptWidth)).split(/[\r\n]/);
  const line = `${before.at(-1)}${after}`;
  return line.length < excerptWidth ? `    ${printable(line)}` : undefined;
}

/** A file that is not text must not get to send control codes to the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, "?");
}
