import { expect, type Playground, test } from "./playground.ts";

const program = `max(X, Y, X) :- X >= Y.
max(X, Y, Y) :- Y >= X.
top(M) :- max(1, 2, A), max(A, 2, M).
spin :- spin.
`;

// Twenty pigeons and nineteen holes take hours, and all of that is between two ports.
const grind = "grind :- length(L, 20), L ins 1..19, all_different(L), label(L).\n";

const region = (app: Playground, name: string) => app.page.getByRole("region", { name, exact: true });
const goals = (app: Playground) => app.page.getByRole("tree", { name: "Proof" }).locator(".call-goal");

test("an answer shows its proof, and a repeated one where its proofs part", async ({ app }) => {
  await app.write(program);
  await app.run("top(M)");
  await app.press("Next");
  await app.expectAnswers(["M = 2", "M = 2"]);
  await app.answers.getByRole("button", { name: "Why?" }).last().click();
  const why = region(app, "Why");
  await expect(goals(app)).toHaveText(["top(2)", "max(1,2,2)", "2>=1", "max(2,2,2)", "2>=2"]);
  await expect(why).toContainText("This repeats answer 1");
  await expect(why.locator(".why-excerpt pre")).toHaveText([/X >= Y/, /Y >= X/]);
  await expect(why.getByRole("treeitem", { selected: true })).toContainText("max(2,2,2)");
  await expect(app.program.locator(".blamed")).toHaveCount(2);
  await why.getByRole("link", { name: "clause 1, on line 3" }).click();
  await expect(app.program.locator(".pointed-at")).toContainText("top(M)");
  await app.keys("Escape");
  await expect(app.answers).toBeFocused();
  await app.expectAnswers(["M = 2", "M = 2"]);
  await expect(app.program.locator(".blamed")).toHaveCount(0);
});

test("an earlier query stays, and is explained against the text and the clauses that it ran on", async ({ app }) => {
  const earlier = region(app, "Earlier queries");
  await app.write(":- dynamic(seen/1).\nknown(X) :- seen(X).\n");
  await app.run("assertz(seen(a))");
  await app.expectAnswers(["true"]);
  await app.run("known(X)");
  await app.expectAnswers(["X = a"]);
  await expect(earlier).not.toContainText("program changed since");
  await app.write("known(b).\nother(c).\nmore(d).\nlast(e).\nand(some, further, text).\n");
  await app.run("known(X)");
  await app.expectAnswers(["X = b"]);
  await expect(earlier.locator(".exchange").last()).toContainText(/known\(X\) program changed since.*X = a/);
  await earlier.getByRole("button", { name: "Why?" }).last().click();
  await expect(goals(app)).toHaveText(["known(a)", "seen(a)"]);
  await expect(app.program.locator(".blamed")).toHaveCount(0);
  await expect(region(app, "Why").getByRole("link")).toHaveCount(0);
  await app.press("Close");
  await app.press("Clear");
  await expect(earlier).toHaveCount(0);
});

test("a long search offers its diagnosis and goes on, and each kind of ending has a Why?", async ({ app }) => {
  await app.write(program);
  await app.run("spin");
  await app.answers.getByRole("link", { name: "Why does it not stop?" }).click();
  await expect(region(app, "Why").locator(".why-lead")).toBeVisible();
  await app.press("Close");
  await expect(app.answers).toContainText("Searching…");
  await app.press("Stop");
  for (const query of ["max(1, 2, 3)", "max(a, 2, M)", "true"]) {
    await expect(app.answers.getByRole("button", { name: "Why?" })).toHaveCount(1);
    await app.run(query);
  }
  await expect(region(app, "Earlier queries").getByRole("button", { name: "Why?" })).toHaveCount(3);
});

test("Stop ends a hunt, which can then be taken up again", async ({ app }) => {
  await app.write(grind);
  await app.run("member(X, [1,2]), (X = 1 -> true ; grind)");
  await app.answers.getByRole("button", { name: "Why?" }).click();
  await app.press("I expected another answer");
  const why = region(app, "Why");
  await why.getByRole("textbox", { name: "Expected answer" }).fill("X = 3");
  await app.keys("Enter");
  await app.press("Stop");
  await expect(why).toContainText("Stopped.");
  await why.getByRole("button", { name: "Try again" }).click();
  await expect(why).not.toContainText("Stopped.");
  await app.press("Stop");
  await expect(why).toContainText("Stopped.");
});

test("Stop ends an explanation, and leaves the query that waits behind it", async ({ app }) => {
  // The time at which its session began tells the query that it is being run again, and then it takes hours.
  await app.write(grind);
  await app.run("statistics(epoch, E)");
  const epoch = await app.answers.locator(".answer > code").innerText();
  await app.run(`statistics(epoch, _E), (_${epoch} -> true ; grind), member(X, [1,2])`);
  await app.expectAnswers(["X = 1"]);
  await app.answers.getByRole("button", { name: "Why?" }).click();
  await app.press("Stop");
  await expect(region(app, "Why")).toContainText("Stopped.");
  await app.press("Close");
  await app.press("Next");
  await app.expectAnswers(["X = 1", "X = 2"]);
});
