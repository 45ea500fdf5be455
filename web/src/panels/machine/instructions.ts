import type { Assembly } from "../../../../wasm/src/protocol.ts";

export interface Instruction {
  address: number;
  name: string;
  operands: string;
  meaning: string;
}

/** Pairs each line of the code with its meaning. A line has an address, a tab, a name, and any operands after a space. */
export function instructionsOf({ code, meanings }: Assembly): Instruction[] {
  const lines = code.split("\n");
  return meanings.map((meaning, address) => {
    const [, name = "", operands = ""] = /\t(\S+) ?(.*)/s.exec(lines[address] ?? "") ?? [];
    return { address, name, operands, meaning };
  });
}
