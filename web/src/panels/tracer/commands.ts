import type { View } from "../../../../wasm/src/protocol.ts";
import type { App } from "../../state/app.ts";
import type { Prompt } from "../../state/trace/aside.ts";
import { lastStep, type Trace } from "../../state/trace/trace.ts";
import { fillScreen } from "./present/screen.ts";

export interface Context {
  app: App;
  trace: Trace;
  view: View;
}

/** One thing that the debugger does. The buttons, the keys and the help are all made from these. */
export interface Command {
  name: string;
  /** As KeyboardEvent.key has them. The first is the one shown on the button. */
  keys: readonly [string, ...string[]];
  does: string;
  /** Whether it makes sense now, given that the trace is live. */
  applies?(context: Context): boolean;
  act(context: Context): unknown;
}

const hasMore = ({ trace }: Context) => !trace.atEnd.value;
const isSpied = ({ app, view }: Context) => app.workspace.spies.covers(view.predicate);

// A key is not checked against `applies`: the view may lag behind presses that are still queued.
const forward = (move: Parameters<Trace["move"]>[0]) => ({
  applies: hasMore,
  act: ({ trace }: Context) => trace.move(move),
});

// A prompt opens among the text panels, which Present covers.
const prompting =
  (prompt: Prompt) =>
  ({ app, trace }: Context) => {
    app.layout.present(false);
    trace.aside.open(prompt);
  };

export const commands = {
  creep: { name: "Step", keys: ["c", "ArrowRight"], does: "Creep to the next port.", ...forward("creep") },
  back: {
    name: "Back",
    keys: ["ArrowLeft"],
    does: "Go to the port before. Nothing is run again.",
    applies: ({ view }) => view.step > 1,
    act: ({ trace }) => trace.move("back"),
  },
  skip: {
    name: "Skip",
    keys: ["s"],
    does: "Pass over the inside of this box, to its Exit or Fail.",
    ...forward("skip"),
  },
  out: { name: "Out", keys: ["o"], does: "Go to the Exit or Fail of the box around this one.", ...forward("out") },
  leap: { name: "Leap", keys: ["l"], does: "Go to the next spy point, breakpoint or answer.", ...forward("leap") },
  zip: { name: "Zip", keys: ["z"], does: "Leap, but stop at a spy point only for its Call.", ...forward("zip") },
  retry: {
    name: "Retry",
    keys: ["r"],
    does: "Go back to this box's Call.",
    applies: ({ view }) => view.port?.port !== "call",
    act: ({ trace }) => trace.move("retry"),
  },
  answer: { name: "Next answer", keys: [";"], does: "Go to the next answer.", ...forward("answer") },
  end: {
    name: "To the end",
    keys: ["e"],
    does: "Record every remaining port, and go to the last.",
    applies: hasMore,
    act: ({ trace }) => trace.goTo(lastStep),
  },
  play: {
    name: "Play",
    keys: ["g"],
    does: "Step at a steady pace, or pause.",
    act: ({ trace }) => trace.player.toggle(),
  },
  spy: {
    name: "Spy on this predicate",
    keys: ["+"],
    does: "Set a spy point, where Leap stops and Run opens the tracer.",
    applies: (context) => !isSpied(context),
    act: ({ app, view }) => app.workspace.spies.set(view.predicate, true),
  },
  nospy: {
    name: "Remove this spy point",
    keys: ["-"],
    does: "Remove the spy point from this box's predicate.",
    applies: isSpied,
    act: ({ app, view }) => app.workspace.spies.set(view.predicate, false),
  },
  write: {
    name: "Write the goal in full",
    keys: ["w"],
    does: "Show the goal with nothing left out.",
    act: ({ app, trace }) => {
      trace.inspector.widenTo(1);
      app.showDetail("term");
    },
  },
  focus: {
    name: "Focus on an argument",
    // On many keyboards ^ is a dead key, which sends nothing by itself.
    keys: ["^", "f"],
    does: "Look into the goal: 1 to 9 then pick a part, and 0 goes back out.",
    act: ({ app }) => app.showDetail("term"),
  },
  pin: {
    name: "Pin the term",
    keys: ["p"],
    does: "Watch the goal, or the part in focus, fill in as you move.",
    act: ({ app, trace }) => {
      const term = trace.inspector.focused;
      if (term) trace.inspector.togglePin(term);
      app.showDetail("variables");
    },
  },
  replace: {
    name: "Unify with a term",
    keys: ["u"],
    does: "At a Call, unify the goal with a term that you type, in place of running it.",
    applies: ({ view }) => view.port?.port === "call",
    act: prompting("replace"),
  },
  break: {
    name: "Break",
    keys: ["b"],
    does: "Ask another query, then come back here.",
    act: prompting("break"),
  },
  notrace: {
    name: "Go on at full speed",
    keys: ["n"],
    does: "Leave the tracer, and let the query go on as under Run (notrace).",
    act: ({ app, trace }) => {
      app.workspace.spies.leaveTraceMode();
      trace.release();
    },
  },
  abort: { name: "Abort", keys: ["a"], does: "End the query.", act: ({ trace }) => trace.end() },
  present: {
    name: "Present",
    keys: ["v"],
    does: "Fill the screen with the diagram. PageDown and PageUp then step, and Esc leaves.",
    act: ({ app, trace }) => {
      trace.aside.close();
      app.layout.present(true);
      fillScreen();
    },
  },
  help: { name: "Help", keys: ["h", "?"], does: "Show this list.", act: ({ app }) => app.layout.showDialog("help") },
} satisfies Record<string, Command>;

const keyLabels: Record<string, string> = { ArrowLeft: "←", ArrowRight: "→" };

export function keyLabel(key: string): string {
  return keyLabels[key] ?? key;
}

/** What `command` would act on, or undefined if there is no step to act on. */
export function contextFor(command: Command, app: App, trace: Trace): Context | undefined {
  const view = trace.view.value;
  // A move that is waiting for input has to be answered or ended before any other.
  const free = trace.live.value && (!trace.input.wanted || command === commands.abort);
  const movesNothing = command === commands.help || command === commands.present;
  return view?.port && (free || movesNothing) ? { app, trace, view } : undefined;
}
