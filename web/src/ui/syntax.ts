// Colouring and indentation only. What a program means, and whether it is well formed, is for the engine to say.
import {
  HighlightStyle,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting,
  syntaxTree,
} from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import { highlightCode, tags } from "@lezer/highlight";
import type { LoadParams } from "../../../wasm/src/protocol.ts";

type Language = LoadParams["language"];

interface State {
  inComment: boolean;
  /** No token of the clause has been read yet, so a name here is the predicate being defined. */
  atHead: boolean;
  /** The innermost bracket that is open. */
  open?: Bracket;
}

/** Never changed, since copies of a state share it. */
interface Bracket {
  column: number;
  /** The column at which what it holds is lined up. */
  inner: number;
  outer?: Bracket;
}

export const indentWidth = 4;

interface Spelling {
  comment(stream: StringStream): boolean;
  variable: RegExp;
  number: RegExp;
  keywords: readonly string[];
  /** The operators that rank, which stand out from the other keywords. */
  preferences: readonly string[];
}

const name = /^[\p{L}\p{Nl}][\p{L}\p{M}\p{N}_]*/u;
const quoted = /^(?:'(?:[^'\\]|\\[0-7]+\\|\\x[\da-f]+\\|\\.)*'?|"(?:[^"\\]|\\.)*"?|`(?:[^`\\]|\\.)*`?)/i;
const symbols = /^(?:[-+*/\\^<>=~:.?@#&$]+|[!;|%])/;

const spellings: Record<Language, Spelling> = {
  prolog: {
    comment: (stream) => stream.peek() === "%",
    variable: /^[\p{Lu}\p{Lt}_][\p{L}\p{M}\p{N}_]*/u,
    number: /^(?:0'(?:\\.|''|.)|0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+'[\da-zA-Z]+|\d+(?:\.\d+(?:[eE][-+]?\d+)?)?)/u,
    keywords: ["is", "mod", "rem", "div", "xor", "dynamic", "discontiguous", "initialization", "table", "in", "ins"],
    preferences: [],
  },
  preflog: {
    comment: (stream) => stream.match("//", false) === true || (stream.peek() === "%" && !isRemainder(stream)),
    variable: /^(?:\?[\p{L}\p{M}\p{N}_]+|[\p{Lu}\p{Lt}_][\p{L}\p{M}\p{N}_]*(?![\p{L}\p{M}\p{N}_]|\s*\())/u,
    number: /^\d+(?:\.\d+)?/,
    keywords: ["and", "or", "not", "naf"],
    preferences: ["opt", "alt", "ε", "eps"],
  },
};

function isRemainder({ string, pos }: StringStream): boolean {
  return (
    /(?:\?\w+|\b[A-Z]\w*|\b\d+)\s*$/.test(string.slice(Math.max(0, pos - 40), pos)) &&
    /^%\s*(?:\?\w+|[A-Z]\w*|\d+)\s*(?:[-+*/%=<>!\\,.)]|and\b|or\b|$)/.test(string.slice(pos))
  );
}

function token(spelling: Spelling, stream: StringStream, state: State): string | null {
  if (state.inComment || stream.match("/*")) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return "comment";
  }
  if (stream.eatSpace()) return null;
  if (spelling.comment(stream)) {
    stream.skipToEnd();
    return "comment";
  }
  const { atHead } = state;
  state.atHead = Boolean(stream.match(/^\.(?=\s|%|$)/));
  if (state.atHead) {
    state.open = undefined;
    return null;
  }
  if (stream.match(spelling.variable)) return "variableName";
  if (stream.match(spelling.number)) return "number";
  if (stream.match(quoted)) return atHead ? "heading" : "string";
  if (stream.match(name)) {
    if (atHead) return "heading";
    if (spelling.preferences.includes(stream.current())) return "modifier";
    return spelling.keywords.includes(stream.current()) ? "keyword" : null;
  }
  if (stream.match(symbols)) return "operator";
  const char = stream.next() ?? "";
  if ("([{".includes(char)) state.open = opened(stream, state.open);
  if (")]}".includes(char)) state.open = state.open?.outer;
  return null;
}

function opened(stream: StringStream, outer: Bracket | undefined): Bracket {
  const gap = stream.string.slice(stream.pos, stream.pos + 2 * indentWidth).search(/\S/);
  if (gap < 0) return { column: stream.indentation(), inner: stream.indentation() + indentWidth, outer };
  return { column: stream.column(), inner: stream.column() + 1 + gap, outer };
}

const underBracket = /^\s*(?:[)\]};]|\*?->)/;

function indent({ inComment, atHead, open }: State, line: string): number | null {
  if (inComment) return null;
  if (open) return underBracket.test(line) ? open.column : open.inner;
  return atHead ? 0 : indentWidth;
}

/** Whether what comes just before `offset` is in a comment or in quotes. */
export function inProse(state: EditorState, offset: number): boolean {
  return ["comment", "string"].includes(syntaxTree(state).resolveInner(offset, -1).name);
}

/** Whether the last thing before `offset`, apart from comments, is something other than a full stop. */
export function withinClause(state: EditorState, offset: number): boolean {
  const tree = syntaxTree(state);
  for (let at = offset; at > 0; ) {
    const token = tree.resolveInner(at, -1);
    if (token.name === "comment") at = token.from;
    else if (/\s/.test(state.sliceDoc(at - 1, at))) at--;
    else return state.sliceDoc(at - 1, at) !== "." || token.name === "string";
  }
  return false;
}

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--code-comment)" },
  { tag: tags.variableName, color: "var(--code-variable)" },
  { tag: [tags.number, tags.string], color: "var(--code-literal)" },
  { tag: tags.operator, color: "var(--code-operator)" },
  { tag: tags.keyword, color: "var(--code-operator)", fontWeight: "700" },
  {
    tag: tags.modifier,
    color: "var(--code-operator)",
    fontWeight: "700",
    background: "color-mix(in srgb, var(--code-operator) 12%, var(--panel))",
    borderRadius: "3px",
  },
  { tag: tags.heading, color: "var(--code-head)", fontWeight: "700" },
]);

function define(language: Language) {
  return StreamLanguage.define<State>({
    name: language,
    startState: () => ({ inComment: false, atHead: true }),
    token: (stream, state) => token(spellings[language], stream, state),
    indent,
    languageData: { commentTokens: { line: "%" }, indentOnInput: new RegExp(`${underBracket.source}$`) },
  });
}

const languages = { prolog: define("prolog"), preflog: define("preflog") };

export function syntax(language: Language) {
  return [languages[language], syntaxHighlighting(colours)];
}

/** Cuts a clause into pieces, each with the classes that the editor would give it. */
export function coloured(language: Language, clause: string): { text: string; classes: string }[] {
  const pieces: ReturnType<typeof coloured> = [];
  const add = (text: string, classes = "") => void pieces.push({ text, classes });
  highlightCode(clause, languages[language].parser.parse(clause), colours, add, () => add("\n"));
  return pieces;
}
