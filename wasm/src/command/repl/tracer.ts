import type { Job } from "../../client.ts";
import type { MoveParams, View } from "../../protocol.ts";
import { portLines } from "../format.ts";
import type { Surroundings } from "../program.ts";
import { drained, type Screen } from "../screen.ts";
import type { Answers } from "./answers.ts";
import type { Keyboard } from "./keyboard.ts";
import { addedOutput } from "./output.ts";
import { isBlank, queryLength } from "./statement.ts";
import { Subterm } from "./subterm.ts";
import { type Action, actionOf, tracerHelp } from "./tracer-keys.ts";

type Move = MoveParams["command"];

export interface Desk extends Surroundings {
  screen: Screen;
  input: Keyboard;
}

// The engine brings a step within the record.
const lastStep = 2 ** 30;

/** The debugger at a prompt, for one query. It moves over the engine's record, so it can go back as well. */
export class TextTracer {
  private step = 0;
  /** The furthest step whose output has been printed, and the output that the record had there. */
  private printed = { step: 0, output: "" };
  private answersSeen = 0;

  constructor(
    private readonly desk: Desk,
    private readonly job: Job,
    private readonly answers: Answers,
    private readonly allPorts: boolean,
    private readonly interrupt: AbortSignal,
    /** Runs a nested top level, and returns whether the user is staying. */
    private readonly takeBreak: () => Promise<boolean>,
  ) {}

  /** Returns whether the query is to be run on from here, which is also how its end is learnt. */
  async run(): Promise<boolean> {
    const { client } = this.desk;
    const { supply } = client;
    // A question that the program has written must be seen before its reply is read.
    client.supply = async (want, job) => {
      await this.view(lastStep);
      this.interrupt.throwIfAborted();
      return supply?.(want, job);
    };
    return this.converse().finally(() => {
      client.supply = supply;
    });
  }

  private async converse(): Promise<boolean> {
    for (let move: Move = "creep"; ; ) {
      const view = await this.move(move);
      const answered = this.show(view, move);
      if (view.ended && view.step === view.steps) {
        if (view.full) this.desk.report.traceFull();
        return true;
      }
      const action = await this.ask(view, answered);
      if (action === "abort") return false;
      if (action === "notrace") return this.leave();
      move = action;
    }
  }

  private get at() {
    return { job: this.job.id, allPorts: this.allPorts };
  }

  /** "goto" leads to the next step, even in a record that has to be made again. */
  private async move(command: Move): Promise<View> {
    const { client } = this.desk;
    const from = command === "goto" ? this.step + 1 : this.step;
    for (;;) {
      const { status, step } = await client.call("move", { ...this.at, step: from, command });
      // Creeping shows the ports that leash/1 lets it pass.
      while (command === "creep" && this.step < step - 1) this.showPort(await this.view(++this.step));
      const view = await this.view(step);
      if (status === "arrived") {
        this.step = step;
        return view;
      }
    }
  }

  /** Also prints what the program has written up to the step, unless an earlier visit did. */
  private async view(step: number): Promise<View> {
    const view = await this.desk.client.call("view", { ...this.at, step });
    if (view.step >= this.printed.step) {
      this.desk.screen.write(addedOutput(this.printed.output, view.output));
      this.printed = { step: view.step, output: view.output };
    }
    await drained();
    return view;
  }

  /** Returns whether the step gives an answer that has not been shown. */
  private show(view: View, move: Move): boolean {
    const answered = view.answersBefore + view.answers.length > this.answersSeen;
    // A leap that ends at an answer was not looking for the port before it.
    if (!answered || (move !== "leap" && move !== "zip")) this.showPort(view);
    return this.showAnswers(view);
  }

  private showPort({ port }: View): void {
    if (port) this.desk.screen.start(portLines(port).join("\n"));
  }

  private showAnswers({ answers, answersBefore }: View): boolean {
    const fresh = answers.slice(Math.max(this.answersSeen - answersBefore, 0));
    this.answers.show(fresh);
    this.answersSeen = Math.max(this.answersSeen, answersBefore + answers.length);
    return fresh.length > 0;
  }

  /** Takes keys until one of them leaves this step. */
  private async ask(view: View, answered: boolean): Promise<Move | "notrace" | "abort"> {
    const { client, screen, input } = this.desk;
    const subterm = new Subterm((ref) => client.call("inspect", { ...this.at, step: view.step, ref }));
    for (let atAnswer = answered; ; atAnswer = false) {
      screen.write(atAnswer ? " " : " ? ");
      const key = await input.key();
      this.interrupt.throwIfAborted();
      // A script with no key for a port gets the trace as far as the first answer.
      const action = key === undefined ? (input.live || atAnswer ? "abort" : "creep") : actionOf(key, atAnswer);
      const reply = atAnswer && { abort: ".", creep: ";" }[action as string];
      screen.write(`${reply || action}\n`);
      switch (action) {
        case "help":
          screen.print(tracerHelp);
          break;
        case "write":
          screen.print(await subterm.lines());
          break;
        case "subterm":
          await this.chooseSubterm(subterm);
          break;
        case "spy":
        case "nospy":
          screen.print(await this.spy(action, view));
          break;
        case "unify":
          if (await this.unify(view)) return "goto";
          break;
        case "break":
          if (!(await this.takeBreak())) return "abort";
          break;
        default:
          return action;
      }
      this.interrupt.throwIfAborted();
      this.showPort(view);
    }
  }

  private async chooseSubterm(subterm: Subterm): Promise<void> {
    const { screen, input } = this.desk;
    const refusal = await subterm.choose((await input.restOfLine()) ?? "");
    screen.print(refusal ? [refusal] : await subterm.lines());
  }

  /** Returns whether the goal has been replaced. */
  private async unify(view: View): Promise<boolean> {
    const { client, screen } = this.desk;
    if (view.port?.port !== "call") {
      screen.print(["A goal can be unified only at its Call port. Press r to go back to it."]);
      return false;
    }
    const text = await this.readTerm();
    if (text === undefined) return false;
    const { error } = await client.call("replace", { ...this.at, step: view.step, text });
    if (error) {
      screen.print([error.message]);
      return false;
    }
    // What came after this step is gone, so the answers and output from here on are fresh.
    this.printed = { step: view.step, output: view.output };
    this.answersSeen = view.answersBefore + view.answers.length;
    return true;
  }

  /** Reads lines up to a full stop. An empty line before any of them gives up. */
  private async readTerm(): Promise<string | undefined> {
    let text = "";
    while (queryLength(text, "prolog") === undefined) {
      const line = await this.desk.input.line("|: ");
      if (line === undefined || isBlank(text + line, "prolog")) return undefined;
      text += line;
    }
    return text;
  }

  private async spy(action: Action, { predicate }: View): Promise<string[]> {
    const { client } = this.desk;
    const { spies, error } = await client.call("spy", { predicate, on: action === "spy" });
    return [error?.message ?? `Spy points: ${spies.join(", ") || "none"}`];
  }

  /** The engine may be a little ahead of the step in view, and what it found there must not be lost. */
  private async leave(): Promise<boolean> {
    const { client } = this.desk;
    const last = await this.view(lastStep);
    await client.call("spy", { predicate: "", on: false, traceMode: false });
    await client.call("untrace", { job: this.job.id });
    return !this.showAnswers(last) || last.ended || this.answers.wantsMore();
  }
}
