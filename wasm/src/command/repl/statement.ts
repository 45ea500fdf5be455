import type { Language } from "../options.ts";

const blockComment = String.raw`/\*[^]*?(?:\*/|$)`;
// The second group is a quote that its line does not close.
const quoted = String.raw`(['"\x60])(?:\\(?:x[\da-fA-F]+|[0-7]+)\\|\\[^]|(?!\1)[^\\\n])*(?:\1|(\n))?`;

// Only the tokens that can hide a full stop, and the full stop itself.
const comments = {
  prolog: `%.*|${blockComment}`,
  // Between two operands, % is PrefLog's remainder.
  preflog: String.raw`//.*|(?:(?<![\w)'"] *)%|%(?! *[\d?(A-Z])).*|${blockComment}`,
};
const others = {
  prolog: String.raw`(?<!\w)0'(?:''|\\?[^])|(?<!\w)\d+'\w|${quoted}|[-+*/\\^<>=~:.?@#&$]+`,
  preflog: String.raw`${quoted}|\.`,
};

/** The length of the first query in `text`, or undefined if it has yet to end. Judging it is left to the engine. */
export function queryLength(text: string, language: Language): number | undefined {
  for (const token of text.matchAll(new RegExp(`${comments[language]}|${others[language]}`, "g"))) {
    const end = token.index + token[0].length;
    // No further line can mend an open quote, so the engine may as well explain it now.
    if (token[2] || (token[0] === "." && /^(?:[\s%]|$)/.test(text.charAt(end)))) return end;
  }
  return undefined;
}

/** Whether `text` has nothing but layout and closed comments. */
export function isBlank(text: string, language: Language): boolean {
  const open = (comment: string) => comment.startsWith("/*") && !comment.endsWith("*/");
  return !text.replace(new RegExp(comments[language], "g"), (comment) => (open(comment) ? comment : "")).trim();
}

/** The exit status, if the query is just halt. */
export function haltStatus(query: string): number | undefined {
  const match = /^halt(?:\(\s*(\d{1,9})\s*\))?$/.exec(query);
  return match ? Number(match[1] ?? 0) % 256 : undefined;
}

/** The files that a query of the form `[a, 'b.dl']` or `consult(a)` names. */
export function consultedNames(query: string): string[] | undefined {
  const [, list, single] = /^(?:\[(.+)\]|consult\(\[?(.+?)\]?\))$/s.exec(query) ?? [];
  const names = (list ?? single)?.match(/'[^']*'|"[^"]*"|[^\s,]+/g);
  if (!names || names.some((name) => name.startsWith("?"))) return undefined;
  return names.map((name) => name.replace(/^(['"])(.*)\1$/, "$2"));
}
