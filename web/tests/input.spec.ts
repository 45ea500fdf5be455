import { expect, type Playground, test } from "./playground.ts";

const greeter = "greet(N) :- write('Name? '), read(N), write(hello(N)).";
const box = (app: Playground) => app.page.getByRole("textbox", { name: "Input" });

async function type(app: Playground, line: string) {
  await expect(box(app)).toBeFocused();
  await box(app).fill(line);
  await box(app).press("Enter");
}

test("a read prompts after the output so far, a line at a time, and echoes", async ({ app }) => {
  await app.write(greeter);
  await app.run("greet(N)");
  await expect(app.answers).toContainText("Name?");
  await type(app, "f('<b>',");
  await type(app, "two).");
  await app.expectAnswers([/^N = f\('<b>', ?two\)/]);
  await expect(app.answers.locator("pre")).toHaveText(["Name?", /f\('<b>',$/, /two\)\.$/, /^hello/]);
  await expect(box(app)).toBeHidden();
});

test("the button and Ctrl-D give the end of the file", async ({ app }) => {
  await app.run("read(X)");
  await app.press("End of file");
  await app.expectAnswers(["X = end_of_file"]);
  await app.run("get_char(C)");
  await box(app).press("Control+d");
  await app.expectAnswers(["C = end_of_file"]);
});

test("a directive may read, and Stop ends a wait", async ({ app }) => {
  await app.write(":- read(X), assertz(got(X)).");
  await app.run("got(X), read(Y)");
  await type(app, "one.");
  await expect(box(app)).toBeVisible();
  await app.press("Stop");
  await expect(box(app)).toBeHidden();
  await app.run("got(X)");
  await app.expectAnswers(["X = one"]);
});

test("the tracer shows the step that reads, and asks only once", async ({ app }) => {
  await app.trace(greeter, "greet(N)");
  await app.command("To the end");
  await expect(app.tracer.locator(".tracer-port")).toContainText(/read\(N\).*waiting for input/);
  await expect(app.tracer.getByRole("region", { name: "Output so far" })).toContainText("Name?");
  await expect(app.button("Step")).toBeDisabled();
  await type(app, "ada.");
  await expect(app.tracer.locator(".answer > code")).toHaveText("N = ada");
  await expect(app.tracer.getByRole("region", { name: "Lines typed" })).toContainText("ada.");
  await app.command("Retry");
  await app.expectStep(1);
  await app.command("To the end");
  await app.expectPort("Exit greet(ada)");
});

test("Stop ends a trace that is waiting", async ({ app }) => {
  await app.trace(greeter, "greet(N)");
  await app.command("To the end");
  await expect(box(app)).toBeVisible();
  await app.press("Stop");
  await expect(box(app)).toBeHidden();
  await expect(app.tracer).toContainText("stopped at");
});

test("halt ends the query and keeps what was asserted", async ({ app }) => {
  await app.run("assertz(kept(yes)), write(before), halt, write(after)");
  await expect(app.answers).toContainText("no more answers");
  await expect(app.answers.locator("pre")).toHaveText("before");
  await app.run("kept(X)");
  await app.expectAnswers(["X = yes"]);
});

test("long output is capped, and says so", async ({ app }) => {
  const query = "format('~*c~w', [50000, 0'x, last])";
  await app.run(query);
  await expect(app.answers).toContainText("let go of earlier output");
  await expect(app.answers.locator("pre")).toHaveText(/^x{19996}last$/);
  await app.trace("", query);
  await app.command("To the end");
  await expect(app.tracer).toContainText("only part of the output");
});
