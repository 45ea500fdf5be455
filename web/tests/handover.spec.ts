import { expect, test } from "./playground.ts";

const sizes = "size(2). size(4). size(7).\nbig(X) :- size(X), X > 3.";

test("trace/0 opens the tracer from Run, with the output that came before", async ({ app }) => {
  await app.write(sizes);
  await app.run("write(before), trace, big(X)");
  await app.expectPort("Call big(X)");
  await expect(app.page.getByRole("region", { name: "Output so far" })).toContainText("before");
  await app.keys(";");
  await app.expectAnswers(["X = 4"]);
});

test("a query with no goal after trace/0 just gives its answers", async ({ app }) => {
  await app.write(sizes);
  await app.run("X = 1, trace");
  await expect(app.answers).toContainText("no more answers");
  await app.expectAnswers(["X = 1"]);
  await expect(app.tracer).toBeHidden();
});

test("a spy point opens the tracer, even after an answer and an edit", async ({ app }) => {
  await app.write(sizes);
  await app.run("spy(size/1)");
  await expect(app.page.getByText("The tracer will open at any call of size/1.")).toBeVisible();
  await app.write(`${sizes}\n% edited`);
  await app.run("X = 0 ; big(X)");
  await app.expectAnswers(["X = 0"]);
  await app.press("Next");
  await app.expectPort("Call size(X)");
  await expect(app.answers).toContainText("1 before the tracer opened");
  await app.keys("n");
  await app.expectAnswers(["X = 0", "X = 4"]);
  await app.press("Remove spy points");
  await app.run("size(X)");
  await app.expectAnswers(["X = 2"]);
});

test("trace. alone makes every query open the tracer, until notrace.", async ({ app }) => {
  const prompt = app.page.locator(".query-prompt");
  await app.write(sizes);
  await app.run("trace.");
  await expect(app.page.getByText("Trace mode is on")).toBeVisible();
  await expect(prompt).toHaveText("[trace] ?-");
  await app.run("big(X)");
  await app.expectPort("Call big(X)");
  await app.write("other(1).");
  await app.run("other(X)");
  await app.expectPort("Call other(X)");
  await app.run("notrace.");
  await expect(prompt).toHaveText("?-");
  await app.run("other(X)");
  await app.expectAnswers(["X = 1"]);
  await expect(app.tracer).toBeHidden();
});

test("n goes on untraced, and repeats no answer or output", async ({ app }) => {
  await app.trace(sizes, "size(X), write(X)");
  await app.keys(";", "ArrowLeft", "ArrowLeft");
  await app.expectStep(2);
  await app.keys("n");
  await app.expectAnswers(["X = 2", "X = 4"]);
  await app.press("All");
  await app.expectAnswers(["X = 2", "X = 4", "X = 7"]);
  await expect(app.answers.locator(".output")).toHaveText(["2", "4", "7"]);
});

test("a full record says so, and offers to go on untraced", async ({ app }) => {
  await app.trace("", "between(1, 600000, N), N >= 600000");
  await app.command("Next answer");
  await expect(app.tracer).toContainText(/The record is full at 2,000,\d{3} steps/);
  await expect(app.answers).not.toContainText("false");
  await app.press("Go on at full speed");
  await app.expectAnswers(["N = 600000"]);
});
