// The little that the page must know before the engine has loaded is checked against the engine here.
import { expect, test } from "@playwright/test";
import { memoryLimits } from "../src/state/draft/draft.ts";
import { coloured } from "../src/ui/syntax.ts";
import { preflogManual, withEngine } from "./engine.ts";

test("each of PrefLog's operators is coloured", async () => {
  const operators = (await preflogManual()).filter(({ topic }) => topic === "Operators");
  expect(operators.length).toBeGreaterThan(0);
  const isColoured = (name: string) =>
    coloured("preflog", `p :- a ${name} b.`).some(({ text, classes }) => text.includes(name) && classes !== "");
  expect(operators.map(({ name }) => name).filter((name) => !isColoured(name))).toEqual([]);
  expect(isColoured("other")).toBe(false);
});

test("the memory limits on offer are allowed, and the last is the most", async () => {
  await withEngine(async (client) => {
    const load = (memoryMB: number) => client.load({ language: "prolog", memoryMB, files: [] });
    for (const limit of memoryLimits) await load(limit);
    await expect(load(Math.max(...memoryLimits) + 1)).rejects.toThrow(/memory/i);
  });
});
