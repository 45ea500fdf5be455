import { expect, type Playground, test } from "./playground.ts";

async function ask(app: Playground, tuple: string): Promise<void> {
  await app.tab("Why this value").click();
  await app.answers.getByRole("textbox", { name: "Tuple" }).fill(tuple);
  await app.keys("Enter");
}

async function starter(app: Playground): Promise<void> {
  await app.choose("PrefLog");
  await app.press("Run");
}

const goals = (app: Playground, within = "li") =>
  app.answers.locator(`${within} > .inference > :is(.truth, .inference-text)`);

test("a row opens its derivation, with the deciding branch marked and linked to the source", async ({ app }) => {
  await starter(app);
  await app.answers.getByRole("row", { name: "hilltop" }).click();
  await expect(app.answers.getByRole("heading")).toHaveText("T1 stay(hilltop) is true, by a second choice");
  await expect(goals(app, ".deciding")).toHaveText([
    ...["T1", "rule on line 3", "T1", "and", "T1", "near_beach(hilltop)"],
    ...["T1", "rule on line 7", "T1", "or", "T1", "alt", "T0", "bus(hilltop)"],
  ]);
  await expect(goals(app, "li:not(.deciding)")).toHaveText(["F0", "walk(hilltop)", "T0", "opt", "T0", "wifi(hilltop)"]);
  await app.answers.getByRole("link", { name: "alt", exact: true }).click();
  await expect(app.program.locator(".pointed-at")).toHaveText("alt bus(X)");

  await app.button("Derivation").last().click();
  await expect(app.answers.getByRole("link", { name: "fact on line 12" })).toBeVisible();
  await app.button("Derivation").first().click();
  await expect(app.answers).not.toContainText("rule on line 7");
});

test("a typed tuple is explained even if it is F0, and a bad one is marked", async ({ app }) => {
  await starter(app);
  await ask(app, "stay(igloo)");
  await expect(app.answers.getByRole("heading")).toHaveText("F0 stay(igloo) is false");
  await expect(app.answers).toContainText("Missing: near_beach(igloo)");
  await ask(app, "stay(igloo))");
  await expect(app.answers.locator(".error-card mark")).toHaveText(")");
  await ask(app, "stay(dunes)");
  await expect(app.answers).toContainText("Missing: wifi(dunes)");
});

test("a query with no answers leads to what it lacks", async ({ app }) => {
  await app.rank("p(X) :- q(X), r(X). q(1).", "p(X)");
  await app.answers.getByRole("link", { name: "See why" }).click();
  await expect(app.answers).toContainText("Missing: r(1)");
});

test("a 0 shows its cycle", async ({ app }) => {
  await app.rank("wants(ada) :- opt wants(ben).\nwants(ben) :- opt wants(ada).", "wants(Who)");
  await app.answers.getByRole("row", { name: "ben" }).click();
  await expect(app.answers).toContainText("Cycle: wants(ben) → wants(ada) → wants(ben)");
  await expect(app.answers).toContainText("the same as above");
});

test("a deep derivation can start again from one of its atoms", async ({ app }) => {
  await app.rank("a :- ε b. b :- c. c :- ε d. d :- ε e. e.", "a");
  await app.answers.getByRole("row", { name: "T3" }).click();
  await app.button("Derivation").nth(2).click();
  await app.answers.getByRole("link", { name: "Start from here" }).click();
  await expect(app.answers.getByRole("heading")).toContainText("T1 d is true");
});

test("a link carries the tab, and the tuple being explained", async ({ app, visit }) => {
  await starter(app);
  await ask(app, "stay(dunes)");
  await expect(app.answers).toContainText("Missing");
  await app.press("Share");
  await expect(app.notice).toContainText(/link/i);
  const other = await visit(app.page.url());
  await expect(other.tab("Why this value")).toHaveAttribute("aria-selected", "true");
  await expect(other.answers).toContainText("Missing: wifi(dunes)");
});
