import type { ManualEntry } from "../../../../wasm/src/protocol.ts";

type Line = [name: string, usage: string, text: string];

const operators: Line[] = [
  ["and", "A and B", "Has the lesser of the two values. A comma means the same."],
  ["or", "A or B", "Has the greater of the two values. A semicolon means the same."],
  ["opt", "opt A", "Optionally A. A true value is kept, and a false one is less false: F0 becomes F1."],
  ["alt", "alt A", "Alternatively A. A false value is kept, and a true one is a second choice: T0 becomes T1."],
  ["ε", "ε A", "Moves the value of A one order towards 0: T0 becomes T1, and F0 becomes F1."],
  ["eps", "eps A", "The same as ε: moves the value of A one order towards 0."],
  ["not", "not A", "T0 where A is F0, and F0 where it is T0. A may not depend on opt, alt or ε."],
  ["naf", "naf A", "The same as not."],
  ["=", "A = B", "The sides unify, or their arithmetic is equal. It solves for one unknown."],
  ["!=", "A != B", "The sides do not unify."],
  ["\\=", "A \\= B", "The sides do not unify."],
  ...["<", "<=", "=<", ">", ">="].map((sign): Line => [sign, `A ${sign} B`, "Compares two numbers, or two symbols."]),
];

const builtins: [usage: string, text: string][] = [
  ["EQUAL(A, B)", "A and B unify, with 2 equal to 2.0."],
  ["NOT_EQUAL(A, B)", "A and B do not unify, with 2 equal to 2.0."],
  ["EXACT_EQUAL(A, B)", "A and B unify, with 2 different from 2.0."],
  ["NOT_EXACT_EQUAL(A, B)", "A and B do not unify, with 2 different from 2.0."],
  ["LESS(A, B)", "A < B, for two numbers or two symbols."],
  ["LESS_EQUAL(A, B)", "A <= B, for two numbers or two symbols."],
  ["GREATER(A, B)", "A > B, for two numbers or two symbols."],
  ["GREATER_EQUAL(A, B)", "A >= B, for two numbers or two symbols."],
  ["ADD(A, B, C)", "A + B = C."],
  ["SUBTRACT(A, B, C)", "A - B = C."],
  ["MULTIPLY(A, B, C)", "A * B = C."],
  ["DIVIDE(A, B, C)", "A / B = C, exactly."],
  ["MODULUS(A, B, C)", "C is the remainder of A divided by B, with the sign of A."],
  ["REGEX(Symbol, Expression)", "The whole symbol matches the regular expression."],
  ["SAME_TYPE(A, B)", "Both are symbols, integers, decimals or function terms."],
  ["IS_STRING(A)", "A is a symbol."],
  ["IS_INTEGER(A)", "A is an integer."],
  ["IS_DECIMAL(A)", "A is a decimal."],
  ["IS_NUMERIC(A)", "A is an integer or a decimal."],
  ["TRUE", "Always T0."],
  ["FALSE", "Always F0."],
];

/** PrefLog's operators and built-ins, in the form of the engine's manual of Prolog. */
export const preflogReference: readonly ManualEntry[] = [
  ...operators.map(([name, usage, text]): ManualEntry => {
    return { name, usage, text, arity: usage.split(" ").length - 1, mark: "", topic: "Operators" };
  }),
  ...builtins.map(([usage, text]): ManualEntry => {
    const [name = usage, ...parts] = usage.split(/[(,]/);
    return { name, usage, text, arity: parts.length, mark: "", topic: "Built-ins" };
  }),
];
