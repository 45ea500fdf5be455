import { expect, type Playground, test } from "./playground.ts";

// Its 16 steps have answers at 10 and 16, and size/1 is at 2, 3, 6, 7, 12 and 13.
const sizes = "size(2). size(4). size(7).\nbig(X) :-\n  size(X),\n  X > 3.";

const lineNumber = (app: Playground, line: number) =>
  app.page.locator(".cm-lineNumbers .cm-gutterElement:visible", { hasText: new RegExp(`^${line}$`) });

const journey: [button: string, key: string, step: number][] = [
  ["Step", "c", 2],
  ["Skip", "s", 3],
  ["Retry", "r", 2],
  ["Out", "o", 10],
  ["Back", "ArrowLeft", 9],
  ["Next answer", ";", 10],
  ["Spy on this predicate", "+", 10],
  ["Leap", "l", 11],
  ["Zip", "z", 16],
  ["Retry", "r", 1],
  ["Remove this spy point", "-", 1],
  ["Leap", "l", 10],
  ["Leap", "l", 16],
  ["Retry", "r", 1],
  ["To the end", "e", 16],
];

for (const means of ["button", "key"]) {
  test(`each move works as a ${means}`, async ({ app }) => {
    await app.trace(sizes, "big(X)");
    let spied = false;
    for (const [button, key, step] of journey) {
      await (means === "key" ? app.keys(key) : app.command(button));
      await app.expectStep(step);
      spied = key === "+" || (spied && key !== "-");
      await expect(app.tracer.getByText("spy point", { exact: true })).toHaveCount(spied ? 1 : 0);
    }
  });
}

test("keys are left to a text box, and to the browser when Ctrl is held", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await app.query.press("End");
  await app.keys("c", "a");
  await expect(app.query).toHaveValue("big(X)ca");
  await app.program.press("ControlOrMeta+End");
  await app.keys("c", "n");
  await app.expectProgram(`${sizes}cn`);
  await app.tab("Spies").click();
  await app.details.getByRole("textbox").pressSequentially("can");
  await app.button("Step").press("Control+c");
  await app.keys("c");
  await app.expectStep(2);
});

test("Help lists the keys, and holds them while it is open", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await app.keys("h");
  const help = app.page.getByRole("dialog");
  expect(await help.locator("kbd").allTextContents()).toEqual(expect.arrayContaining([..."csolzr+-w^pubnah"]));
  await app.keys("c", "Escape");
  await expect(help).toBeHidden();
  await app.keys("c");
  await app.expectStep(2);
});

test("the timeline marks the answers, and drags through the record without repeating output", async ({ app }) => {
  await app.trace("n(1). n(2). n(3).", "n(X), write(X)");
  await app.keys("e");
  await app.expectStep(12);
  await expect(app.tracer.locator(".track-mark")).toHaveCount(3);
  const timeline = app.page.getByRole("slider", { name: "Timeline" });
  const track = await timeline.boundingBox();
  const mark = await app.tracer.locator(".track-mark").first().boundingBox();
  if (!track || !mark) throw new Error("the timeline is not drawn");
  const { mouse } = app.page;
  await mouse.move(track.x + track.width - 8, track.y + track.height / 2);
  await mouse.down();
  await mouse.move(mark.x, track.y + track.height / 2, { steps: 8 });
  await mouse.up();
  await app.expectStep(4);
  await app.expectAnswers(["X = 1"]);
  await timeline.press("ArrowRight");
  await app.expectStep(5);
  await timeline.press("End");
  await app.expectStep(12);
  await expect(app.page.getByRole("region", { name: "Output so far" }).locator("pre")).toHaveText("123");
});

test("Play steps at the chosen speed until it is paused or reaches the end", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  const { clock } = app.page;
  await clock.install({ time: 0 });
  await clock.pauseAt(60_000);
  await app.setting((menu) => menu.getByRole("combobox", { name: "Speed" }).selectOption("0.5"));
  await app.press("Play");
  await app.expectStep(2);
  await clock.runFor(1900);
  await app.expectStep(2);
  await clock.runFor(200);
  await app.expectStep(3);
  await app.press("Pause");
  await clock.runFor(10_000);
  await app.keys("c");
  await app.expectStep(4);

  await clock.resume();
  await app.setting((menu) => menu.getByRole("combobox", { name: "Speed" }).selectOption("10"));
  await app.press("Play");
  await app.expectStep(16);
  await expect(app.button("Play")).toBeVisible();
});

test("Stop pauses a trace that is playing, and keeps it", async ({ app }) => {
  await app.trace("loop :- loop.", "loop");
  await app.keys("g");
  await expect(app.button("Pause")).toBeVisible();
  await app.press("Stop");
  await expect(app.button("Play")).toBeEnabled();
  await expect(app.button("Step")).toBeEnabled();
});

test("All ports keeps the place, and then redoes a box that has no choice", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await app.stepTo(14);
  const allPorts = app.page.getByRole("switch", { name: "All ports" });
  await app.toggleAllPorts();
  await app.expectStep(16);
  await app.expectPort("Call 7>3");
  await app.keys("c", "c", "c", "c");
  await app.expectPort("Redo 7>3");
  await app.keys("r");
  await app.toggleAllPorts();
  await app.expectStep(14);
  await app.press("More");
  await expect(allPorts).not.toBeChecked();
});

test("Leap stops at a breakpoint, which keeps to its line as the text is edited", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await lineNumber(app, 4).click();
  await app.keys("l");
  await app.expectPort("Call 2>3");
  await app.keys("z");
  await app.expectPort("Call 4>3");

  await app.program.press("ControlOrMeta+Home");
  await app.keys("Enter", "Enter");
  await expect(app.page.locator(".breakpoint")).toHaveText(["6"]);
  await app.press("Trace");
  await app.expectStep(1);
  await app.keys("l");
  await app.expectPort("Call 2>3");

  await app.program.press("ControlOrMeta+End");
  await app.keys("F9");
  await expect(app.page.locator(".breakpoint")).toHaveCount(0);
  await app.command("Leap");
  await app.expectStep(10);
  await lineNumber(app, 5).click();
  await app.write("other(1).\nother(2).");
  await expect(app.page.locator(".breakpoint")).toHaveCount(0);
});

test("u unifies the goal with a typed term in place of running it", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await app.keys("e", "u");
  await expect(app.details).toContainText("only at its Call port");
  await app.keys("r");
  await expect(app.details.getByRole("textbox", { name: "Term" })).toHaveValue("big(X)");
  await app.command("Step");
  const term = app.details.getByRole("textbox", { name: "Term" });
  await expect(term).toHaveValue("size(X)");
  await term.fill("size(99");
  await term.press("Enter");
  await expect(app.details.getByRole("alert")).toContainText("Syntax error");
  await term.fill("size(99)");
  await term.press("Enter");
  await app.expectPort("Exit size(99)");
  await expect(app.button("Step")).toBeFocused();
  await app.keys("e");
  await app.expectAnswers(["X = 99"]);
});

test("b asks a nested query of the same clauses, and Stop ends only that", async ({ app }) => {
  await app.trace(":- dynamic(seen/1).\nloop :- loop.", "assertz(seen(1)), assertz(seen(2)), seen(X)");
  await app.stepTo(5);
  await app.keys("b");
  const goal = app.details.getByRole("textbox");
  const results = app.page.getByRole("region", { name: "Nested results" });
  await goal.press("Enter");
  await expect(app.details.getByRole("alert")).toHaveText("Type a goal first.");
  await goal.fill("seen(N)");
  await goal.press("Enter");
  await app.press("Look for another");
  await expect(results.locator(".answer > code")).toHaveText(["N = 1", "N = 2"]);
  await goal.fill("loop");
  await goal.press("Enter");
  await expect(results).toContainText("Searching");
  await app.press("Stop");
  await expect(results).toContainText("Stopped");
  await goal.press("Escape");
  await expect(app.button("Step")).toBeFocused();
  await app.keys("c");
  await app.expectPort("Exit seen(1)");
});

test("a ends the query, and leaves its last step in view", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await app.stepTo(4);
  await app.keys("a");
  await expect(app.tracer).toContainText("stopped at step 4");
  await expect(app.button("Step")).toBeDisabled();
  await expect(app.button("Stop")).toBeDisabled();
});

test("the diagrams and the panels stay on one step", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await app.stepTo(4);
  await app.tab("Port log").click();
  await app.tab("Boxes").press("ArrowRight");
  await expect(app.tracer.getByRole("tabpanel", { name: "Calls" })).toContainText("2>3");
  await app.tab("Calls").press("ArrowRight");
  await expect(app.tracer.getByRole("tabpanel", { name: "Search tree" })).toContainText("2>3");
  await app.keys("c", "c", "c");
  await expect(app.details.getByRole("option", { name: "size(4)", selected: true })).toBeVisible();
  await app.press("Unify two terms");
  await expect(app.tracer.getByRole("tabpanel", { name: "Unification" })).toBeVisible();
  await app.tab("Boxes").click();
  await expect(app.boxes.locator(".port.active")).toHaveText("Exit");
});

test("two terms can be unified with no trace, even after PrefLog has run", async ({ app }) => {
  await app.choose("PrefLog");
  await app.press("Run");
  await expect(app.answers.getByRole("grid")).toBeVisible();
  await app.choose("Prolog");
  await app.press("Unify two terms");
  const panel = app.page.getByRole("region", { name: "Two terms" });
  await panel.getByRole("textbox").first().fill("pair(apple, Y)");
  await panel.getByRole("textbox").last().fill("pair(X, pear)");
  await expect(panel.locator("svg text", { hasText: "pear" }).first()).toBeVisible();
  await app.press("Close");
  await expect(panel).toBeHidden();
});
