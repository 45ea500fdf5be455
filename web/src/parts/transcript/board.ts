// Which values can be drawn as a board. They are judged by their shape alone.

export type Board =
  /** An unbound cell is "". `block` is the side of the squares that a sudoku of this size has. */
  | { kind: "grid"; rows: string[][]; block?: number }
  /** The row of the queen in each column, from 1. */
  | { kind: "queens"; rows: number[] };

const largestGrid = 30;
const longestCell = 12;
const queens = { least: 4, most: 100 };
const longestText = largestGrid ** 2 * (longestCell + 3);

const variable = /^[\p{Lu}\p{Lt}_][\p{L}\p{M}\p{N}_]*$/u;
const token = /'(?:[^'\\]|\\[0-7]+\\|\\x[\da-f]+\\|\\.)*'|"(?:[^"\\]|\\[0-7]+\\|\\x[\da-f]+\\|\\.)*"|./gisu;

/** `text` is a term as an answer displays it. */
export function boardOf(text: string): Board | undefined {
  const items = text.length <= longestText ? elements(text) : undefined;
  return items && (queensOf(items) ?? gridOf(items));
}

function queensOf(items: string[]): Board | undefined {
  if (items.length < queens.least || items.length > queens.most) return undefined;
  const present = new Set(items);
  return items.every((_, at) => present.has(String(at + 1))) ? { kind: "queens", rows: items.map(Number) } : undefined;
}

function gridOf(items: string[]): Board | undefined {
  const rows = items.map((item) => elements(item)?.map((cell) => (variable.test(cell) ? "" : cell)) ?? []);
  const width = rows[0]?.length ?? 0;
  if (Math.min(width, rows.length) < 2 || Math.max(width, rows.length) > largestGrid) return undefined;
  if (rows.some((row) => row.length !== width || row.some((cell) => cell.length > longestCell))) return undefined;
  const side = Math.sqrt(width);
  return { kind: "grid", rows, block: width === rows.length && Number.isInteger(side) ? side : undefined };
}

/** The elements of a proper list. */
function elements(text: string): string[] | undefined {
  if (!text.startsWith("[") || !text.endsWith("]")) return undefined;
  const found = [];
  let [element, depth] = ["", 0];
  for (const piece of text.slice(1, -1).match(token) ?? []) {
    if ("([{".includes(piece)) depth++;
    if (")]}".includes(piece)) depth--;
    if (depth < 0 || (depth === 0 && piece === "|")) return undefined;
    if (depth === 0 && piece === ",") {
      found.push(element.trim());
      element = "";
    } else element += piece;
  }
  return [...found, element.trim()];
}
