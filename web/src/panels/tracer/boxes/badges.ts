import type { Box } from "../../../../../wasm/src/protocol.ts";

export interface Badge {
  text: string;
  tone: string;
  hint: string;
}

export function badgesOf({ solutions, choice, cut, state }: Box, roomy: boolean): Badge[] {
  const given = `${solutions} ${solutions === 1 ? "solution" : "solutions"}`;
  return [
    solutions > 0 && { text: roomy ? `✓${given}` : `✓${solutions}`, tone: "exit", hint: `${given} so far` },
    choice && { text: roomy ? "choice left" : "choice", tone: "redo", hint: "Backtracking has more to try in here" },
    cut &&
      !choice && { text: roomy ? "choices cut" : "cut", tone: "plain", hint: "A cut has removed the choices in here" },
    state === "failed" &&
      !cut && { text: solutions > 0 ? "no more" : "failed", tone: "fail", hint: "There is no solution left in here" },
  ].filter((badge) => badge !== false);
}

/** An estimate, since badges are set in a proportional font. */
export function badgesWidth(badges: readonly Badge[]): number {
  return Math.ceil(badges.reduce((sum, { text }) => sum + 8 + text.length * 7.5, 0));
}
