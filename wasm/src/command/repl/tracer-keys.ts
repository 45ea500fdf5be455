const keys = [
  ["c", "creep", "go to the next port (also Enter, Space and →)"],
  ["s", "skip", "from a Call or Redo, go to where this box is left"],
  ["o", "out", "go to where the box around this one is left"],
  ["l", "leap", "go to the next spy point or answer"],
  ["z", "zip", "leap, but stop at a spy point only for its Call"],
  ["r", "retry", "go back to this box's Call"],
  ["b", "back", "go to the port before (also ←)"],
  [";", "answer", "go to the next answer"],
  ["+", "spy", "spy on this predicate"],
  ["-", "nospy", "remove its spy point"],
  ["w", "write", "write the goal in full"],
  ["^", "subterm", "show a part of the goal: ^ 2 1 goes into arguments, ^ 0 comes out one, and ^ alone all the way"],
  ["u", "unify", "at a Call, unify the goal with a term that you type, in place of running it"],
  ["B", "break", "ask other queries, until end_of_file. or Ctrl-D"],
  ["n", "notrace", "leave the tracer, and go on at full speed"],
  ["a", "abort", "end the query"],
  ["h", "help", "list these keys"],
] as const;

export type Action = (typeof keys)[number][1];

export const tracerHelp = keys.map(([key, action, about]) => `    ${key}  ${action.padEnd(8)} ${about}`);

/** At an answer, `;` and Enter mean what they do without the tracer. */
export function actionOf(key: string, atAnswer: boolean): Action {
  if (atAnswer && (key === "\n" || key === ".")) return "abort";
  if (key === "\n" || key === " " || (atAnswer && key === ";")) return "creep";
  return keys.find(([candidate]) => candidate === key)?.[1] ?? "help";
}
