// Times one program on one engine. scripts/bench gives it an Entry on standard input, and reads what it prints.
import { readFileSync } from "node:fs";
import { fourport, swiplWasm, trealla } from "./engines.ts";

interface Entry {
  Engine: "prolog" | "preflog" | "swipl-wasm" | "trealla";
  Peers: string;
  Program: string;
  Query: string;
  Rounds: number;
}

const entry: Entry = JSON.parse(readFileSync(0, "utf8"));
const engine =
  entry.Engine === "swipl-wasm"
    ? await swiplWasm(entry.Peers)
    : entry.Engine === "trealla"
      ? await trealla(entry.Peers)
      : fourport(entry.Engine);

await engine.load("");
const started = performance.now();
await engine.load(entry.Program);
const result = { Load: performance.now() - started, Times: [] as number[], Answers: [] as string[], Bytes: 0 };
for (let round = 0; round < entry.Rounds; round++) {
  // V8 hands over to optimised code only between calls, and compiles it in the background.
  await new Promise((resume) => setTimeout(resume, 50));
  const before = performance.now();
  result.Answers.push(await engine.ask(entry.Query));
  result.Times.push(performance.now() - before);
}
result.Bytes = engine.bytes?.() ?? 0;
process.stdout.write(JSON.stringify(result), () => process.exit());
