// Reads the lines of compile.Disassemble, and says in plain words what engine/internal/prolog/compile/instr.go
// says of each instruction.

export interface Instruction {
  address: number;
  name: string;
  operands: string[];
}

// Only a quoted atom can hold a space.
const word = /'(?:\\.|[^'\\])*'\S*|\S+/g;

export function readCode(code: string): Instruction[] {
  return code
    .split("\n")
    .filter((line) => line !== "")
    .map((line) => {
      const [address, name = "", ...operands] = line.match(word) ?? [];
      return { address: Number(address), name, operands };
    });
}

/** A jump is written "@12", or "fail" if it backtracks. */
const goTo = (jump: string) => (jump === "fail" ? "fail" : `go to ${jump.slice(1)}`);

const count = (n: number, noun: string) => `${n} ${noun}${n === 1 ? "" : "s"}`;

const arityOf = (functor: string) => Number(functor.slice(functor.lastIndexOf("/") + 1));

function listed(items: string[], last: string): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

function registers(first: string, many: number): string {
  const from = Number(first.slice(1));
  if (many > 2) return `X${from} to X${from + many - 1}`;
  return many === 2 ? `X${from} and X${from + 1}` : first;
}

function withArguments(functor: string, first = "X0"): string {
  return arityOf(functor) === 0 ? functor : `${functor} on ${registers(first, arityOf(functor))}`;
}

function bits(mask: string): number[] {
  return [...BigInt(mask).toString(2)].reverse().flatMap((bit, at) => (bit === "1" ? [at] : []));
}

const isFunctor = (constant: string) => /.\/\d+$/.test(constant);
const isListCell = (functor: string) => functor === "'.'/2" || functor === "'[|]'/2";

function key(constant: string): string {
  if (isListCell(constant)) return "a list with a head and a tail";
  if (isFunctor(constant)) return `a structure ${constant}`;
  return constant.startsWith("0x") ? "the float, big integer or string with this hash" : constant;
}

// By the set that compile.TypeTest gives, less the bit for attributed variables.
const attributed = 0x40;
const kinds = new Map([
  [0x1, "unbound"],
  [0x33e, "bound"],
  [0x8, "an atom"],
  [0x130, "a number"],
  [0x30, "an integer"],
  [0x100, "a float"],
  [0x338, "atomic"],
  [0x6, "a compound term"],
  [0xe, "an atom or a compound term"],
]);

const relations: Record<string, string> = {
  "<": "less than",
  "=<": "at most",
  "=:=": "equal to",
  "=\\=": "different from",
  ">": "greater than",
  ">=": "at least",
};

const pointees: Record<string, string> = {
  ref: "a variable",
  struct: "a structure",
  list: "a list cell",
  box: "a float, big integer or string",
};

function pointer(kind: string, distance: string): string {
  const cells = Number(distance);
  if (cells === 0) return "Add a new variable to the heap.";
  return `Add a pointer to ${pointees[kind] ?? "a term"}, ${count(Math.abs(cells), "cell")} ${cells > 0 ? "further on" : "back"}.`;
}

const arithmetic = (sign: string) => (to: string, left: string, right: string) =>
  `Work out ${left} ${sign} ${right}, and put the result in ${to}.`;

const meanings: Record<string, (...operands: string[]) => string> = {
  move: (to, from) => `Copy ${from} to ${to}.`,
  load: (to, slot) => `Fetch the saved ${slot} into ${to}.`,
  store: (slot, from) => `Save ${from} in ${slot}, where it outlasts a call.`,

  get_value: (left, right) => `Unify ${left} with ${right}.`,
  get_const: (register, constant) => `Unify ${register} with ${constant}.`,
  get_list: (register) => `Take the list in ${register} apart, or build one if ${register} is unbound.`,
  get_struct: (register, functor) =>
    `Take the ${functor} in ${register} apart, or build one if ${register} is unbound.`,
  unify_var: (to) => `Put its next part in ${to}.`,
  unify_value: (from) => `Unify its next part with ${from}.`,
  unify_const: (constant) => `Unify its next part with ${constant}.`,
  unify_void: (many) => `Pass over ${count(Number(many), "part")} that nothing uses.`,

  put_var: (to) => `Put a new variable in ${to}.`,
  put_const: (to, constant) => `Put ${constant} in ${to}.`,
  put_list: (to) => `Start a list cell on the heap, and point ${to} at it.`,
  put_struct: (to, functor) => `Start a structure ${functor} on the heap, and point ${to} at it.`,
  put_box: (to) => `Start a float, big integer or string on the heap, and point ${to} at it.`,
  set_var: (to) => `Add a new variable to the heap, and keep it in ${to}.`,
  set_value: (from) => `Add the term in ${from} to the heap.`,
  set_const: (constant) => {
    if (constant.startsWith("0x")) return "Start an inner float, big integer or string.";
    return isFunctor(constant) ? `Start an inner structure ${constant}.` : `Add ${constant} to the heap.`;
  },
  set_raw: () => "Add 64 bits of its value.",
  set_pointer: pointer,
  reserve: (cells) => `Make room for ${count(Number(cells), "cell")} on the heap.`,

  allocate: (slots) =>
    `Push an environment, to keep the way back${slots === "0" ? "" : ` and ${count(Number(slots), "Y slot")}`}.`,
  deallocate: () => "Pop the environment, which is no longer needed.",
  call: (functor) => `Call ${withArguments(functor)}, and come back here.`,
  execute: (functor) => `Go to ${withArguments(functor)}. It is the last goal, so there is no coming back.`,
  proceed: () => "Succeed, and return to the caller.",
  builtin: (functor, first, jump) =>
    `Run the built-in ${withArguments(functor, first)}.${jump === "fail" ? "" : ` If it fails, ${goTo(jump)}.`}`,
  live: (group, mask) => {
    const slots = bits(mask).map((bit) => `Y${64 * Number(group) + bit}`);
    return `A note for the garbage collector: keep ${listed(slots, "and") || "no slot"}.`;
  },

  switch: (jump) =>
    `Look for the first argument among the cases. If it is unbound, pass them all. If none fits, ${goTo(jump)}.`,
  case: (constant, jump) => `If it is ${key(constant)}, ${goTo(jump)}.`,
  try: (jump) => `Leave a choice point, and ${goTo(jump)}.`,
  retry: (jump) => `On backtracking, keep the choice point and ${goTo(jump)}.`,
  trust: (jump) => `On backtracking, drop the choice point and ${goTo(jump)}, the last choice.`,
  try_else: (jump) => `Leave a choice point: on backtracking, ${goTo(jump)}.`,
  trust_else: () => "Drop that choice point, and take the other branch.",
  jump: (jump) => `Skip ahead: ${goTo(jump)}.`,
  fail: () => "Backtrack to the newest choice point.",

  get_level: (slot) => `Note in ${slot} how far back a cut in this clause reaches.`,
  get_choice: (slot) => `Note the newest choice point in ${slot}.`,
  neck_cut: () => "Cut: drop the choice points made since this predicate was called.",
  cut: (slot) => `Cut: drop the choice points newer than the one in ${slot}.`,
  commit: (slot) => `The condition holds: drop the choice point in ${slot}, and all newer ones.`,
  soft_cut: (slot) => `The condition holds: drop only the choice point in ${slot}, so that it can give more answers.`,

  eval: (to, from) => `Work out the value of ${from}, and put it in ${to}.`,
  add: (to, left, right) =>
    right.startsWith("-") ? arithmetic("-")(to, left, right.slice(1)) : arithmetic("+")(to, left, right),
  subtract: arithmetic("-"),
  multiply: arithmetic("*"),
  divide: arithmetic("//"),
  modulo: arithmetic("mod"),
  apply: (to, functor, left, right) =>
    `Work out ${functor} of ${arityOf(functor) === 2 ? `${left} and ${right}` : left}, and put the result in ${to}.`,
  compare: (left, relation, right, jump) =>
    `Go on if ${left} is ${relations[relation] ?? relation} ${right}. Otherwise ${goTo(jump)}.`,

  test: (register, set, jump) =>
    `Go on if ${register} is ${kinds.get(Number(set) & ~attributed) ?? "of the right type"}. Otherwise ${goTo(jump)}.`,
  same: (left, right, jump) => `Go on if ${left} and ${right} are identical. Otherwise ${goTo(jump)}.`,
  not_same: (left, right, jump) => `Go on unless ${left} and ${right} are identical. If they are, ${goTo(jump)}.`,

  enter: (register) => `The head of the clause that is built in ${register} has unified.`,
  put_arg: (to, slot, part) => `Put part ${part} of the clause that is built in ${slot} in ${to}.`,
};

export const explainedNames = Object.keys(meanings);

export function explanation({ name, operands }: Instruction): string {
  return meanings[name]?.(...operands) ?? "";
}
