// Times one program on one engine. scripts/bench gives it an Entry on standard input, and reads what it prints.
import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { fourport } from "./engines.ts";
import { nativeSwipl, swiplWasm, trealla } from "./peers.ts";

/** scripts/bench/race.go describes the fields. */
interface Entry {
  Engine: keyof typeof engines;
  Peers: string;
  Program: string;
  Query: string;
  Dialect?: "iso" | "swi";
  Rounds: number;
  RoundTime: number;
  Reload: boolean;
}

/** The least time that an engine computes for before it is timed, in rounds. */
const warmingRounds = 4;

const entry: Entry = JSON.parse(readFileSync(0, "utf8"));
const engines = {
  prolog: () => fourport("prolog", entry.Dialect),
  preflog: () => fourport("preflog"),
  "swipl-wasm": () => swiplWasm(entry.Peers),
  trealla: () => trealla(entry.Peers),
  swipl: () => nativeSwipl(entry.Peers),
};
const engine = await engines[entry.Engine]();
const result = { Load: 0, Times: [] as number[], Answers: [] as string[], Bytes: 0 };

/** Returns the milliseconds that one repetition took. */
async function round(times: number): Promise<number> {
  // V8 hands over to optimised code only between calls, and compiles it in the background.
  await pause(50);
  const before = performance.now();
  if (entry.Reload) await engine.load(entry.Program);
  result.Answers.push(await engine.ask(entry.RoundTime ? `Times = ${times}, ${entry.Query}` : entry.Query));
  return (performance.now() - before) / times;
}

/** Warms the engine with short calls, and returns the repetitions that fill a round. */
async function calibrate(): Promise<number> {
  let times = 1;
  let each = 0;
  // A wrong answer may come at once however many repetitions are asked for, so the calls are bounded.
  for (let spent = 0, calls = 0; calls < 3 || (spent < warmingRounds * entry.RoundTime && calls < 20); calls++) {
    each = await round(times);
    spent += each * times;
    times = Math.min(Math.ceil(entry.RoundTime / 2 / each), 20 * times, 1e8);
  }
  return Math.min(Math.max(Math.round(entry.RoundTime / each), 1), 1e8);
}

await engine.load("");
const started = performance.now();
await engine.load(entry.Program);
result.Load = performance.now() - started;
const times = entry.RoundTime ? await calibrate() : 1;
for (let count = 0; count < entry.Rounds; count++) result.Times.push(await round(times));
result.Bytes = engine.bytes?.() ?? 0;
process.stdout.write(JSON.stringify(result), () => process.exit());
