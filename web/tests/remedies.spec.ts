import { expect, test } from "./playground.ts";

test("a fix edits the program and runs again, and can be undone either way", async ({ app }) => {
  const faulty = "small(X) :- X <= 3.\nother(X) :- X != 3.";
  await app.write(faulty);
  await app.run("small(2)");
  const fix = app.page.getByRole("region", { name: "Problems" }).getByRole("button", { name: "Fix" });
  await fix.first().click();
  await app.expectAnswers(["true"]);
  await app.press("Undo");
  await app.expectProgram(faulty);
  await expect(fix).toHaveCount(3);
  await fix.nth(1).click();
  await app.expectProgram("small(X) :- X <= 3.\nother(X) :- X \\= 3.");
  await app.program.press("ControlOrMeta+z");
  await app.expectProgram(faulty);
  await expect(app.button("Undo")).toBeHidden();
  await expect(fix).toHaveCount(3);
});

test("a name with a capital letter is offered as an atom before it is silenced", async ({ app }) => {
  await app.write("male(Peter).");
  const problems = app.page.getByRole("region", { name: "Problems" });
  await expect(problems).toContainText("the fact is true whatever Peter is");
  await expect(problems.locator(".offer")).toContainText(["“peter”", "“'Peter'”", "“_Peter”, if any value will do"]);
  await problems.getByRole("button", { name: "Fix" }).nth(1).click();
  await app.expectProgram("male('Peter').");
});

test("an error in the query is shown and fixed in the query box", async ({ app }) => {
  await app.run("X = 'e\u0301', 1 <= 2");
  await app.answers.getByRole("link", { name: "Error in the query" }).click();
  await expect(app.query).toBeFocused();
  const selected = (box: HTMLTextAreaElement) => box.value.slice(box.selectionStart, box.selectionEnd);
  expect(await app.query.evaluate(selected)).toBe("<=");
  await app.press("Fix");
  await expect(app.query).toHaveValue("X = '\u00e9', 1 =< 2");
  await app.expectAnswers(["X = \u00e9"]);
});

test("an uncaught error leads to its place in the program", async ({ app }) => {
  await app.write("ok.\nbad(X) :- ok, X is foo + 1.");
  await app.run("bad(X)");
  await expect(app.answers).toContainText("type_error(evaluable,foo/0)");
  await app.answers.getByRole("link", { name: "Error on line 2" }).click();
  await expect(app.program.locator(".pointed-at")).toContainText("foo + 1");
});

test("a consulted file's problems name that file", async ({ app }) => {
  const consult = "tell(notes), write('a(1). b(1 <= 2).'), nl, told, consult(notes)";
  await app.run(`${consult}, a(X)`);
  await app.expectAnswers(["X = 1"]);
  await expect(app.answers).toContainText("Error in “notes”, line 1");
  await expect(app.button("Fix")).toBeHidden();
  await app.write(`:- ${consult}.`);
  await app.run("a(X)");
  await expect(app.page.getByRole("region", { name: "Problems" })).toContainText("Error in “notes”, line 1");
  await expect(app.program.locator(".cm-lintRange-error")).toHaveCount(0);
});

test("the dialect is offered, switched and shared", async ({ app, visit }) => {
  await app.run('string_concat("a", "b", S)');
  await expect(app.answers).not.toContainText("--dialect");
  await app.press("Switch to SWI");
  await app.expectAnswers(['S = "ab"']);
  await app.query.fill("X is 4/2");
  await app.press("Share");
  await expect(app.notice).toContainText(/link/i);
  const other = await visit(app.page.url());
  await other.press("Run");
  await other.expectAnswers(["X = 2"]);
  await other.page.getByRole("radio", { name: "ISO" }).check();
  await other.press("Run");
  await other.expectAnswers(["X = 2.0"]);
});

test("the memory limit decides whether a large list fits", async ({ app }) => {
  await app.run("\\+ \\+ length(_, 2000000)");
  await app.expectAnswers(["true"]);
  await app.press("Editing tools");
  await app.page.getByRole("combobox", { name: "Memory limit" }).selectOption("16");
  await app.press("Run");
  await expect(app.answers).toContainText("resource_error");
});

test("a broken declaration is flagged at its port", async ({ app }) => {
  await app.trace(":- pred half(int::in, int::out).\nhalf(_, 1).", "half(4, _), half(a, _)");
  await expect(app.tracer).not.toContainText("Declaration broken");
  await app.stepTo(3);
  await expect(app.tracer).toContainText("Declaration broken");
  await app.tab("Port log").click();
  const flagged = app.details.getByRole("option", { name: "Declaration broken" });
  await expect(flagged.first()).toContainText("Call: half(a");
});
