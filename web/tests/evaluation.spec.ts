import { expect, test } from "./playground.ts";

const ring = `e(a, b). e(b, c). e(c, a).
way(X, Y) :- e(X, Y).
way(X, Y) :- way(X, Z) and e(Z, Y).`;

test("naive and semi-naive go round by round, each with its count", async ({ app }) => {
  await app.rank(ring, "way(X, Y)");
  await app.tab("Evaluation").click();
  const naive = app.answers.getByRole("region", { name: "Naive rounds", exact: true });
  const counts = app.answers.locator(".evaluator header p:last-child");
  await expect(naive.locator("code")).toHaveText(["way(a, b)", "way(b, c)", "way(c, a)"]);
  await app.press("Next round");
  await expect(counts).toHaveText(["9 of 30 derivations", "6 of 12 derivations"]);
  await app.press("All rounds");
  await expect(naive).toContainText(/Nothing changes.*Order 0 settles.*Finished in 4 rounds/);
  await app.press("Previous round");
  await expect(naive).not.toContainText("settles");
});

test("a value that climbs is shown being raised, up to the gap", async ({ app }) => {
  await app.rank("p :- ε p.", "p");
  await app.tab("Evaluation").click();
  await app.press("All rounds");
  await expect(app.answers.getByRole("region", { name: "Naive rounds", exact: true })).toContainText(
    /F2p was F1.*A gap/,
  );
});

test("the Herbrand base is listed if it is small, and leads to explanations", async ({ app }) => {
  await app.rank("p(X) :- alt q(X). q(a). r(b).", "p(X)");
  await app.tab("Herbrand base").click();
  await expect(app.answers.locator(".chips li")).toHaveText(["a", "b"]);
  await expect(app.answers.locator(".ground-atoms li")).toHaveCount(6);
  await app.answers.getByRole("link", { name: "p(b)" }).click();
  await expect(app.answers).toContainText("Missing: q(b)");
  await app.run("p(f(a))");
  await app.tab("Herbrand base").click();
  await expect(app.answers).toContainText("There are infinitely many");
});

test("the engine's view has the normal form, the strata and the magic sets", async ({ app }) => {
  await app.rank(`${ring}\nfar(X) :- e(X, _), not way(a, X).\nnice(X) :- e(X, b) and opt far(X).`, "way(a, Y)");
  await app.tab("Engine’s view").click();
  await expect(app.answers).toContainText("nice(X) :- e(X, b) and ε far(X).");
  await expect(app.answers.locator(".strata li")).toHaveText([/0 way\/2 recursive/, /1 far\/1/, /1 nice\/1/]);
  await app.answers.getByRole("link", { name: "line 4" }).first().click();
  await expect(app.program.locator(".pointed-at")).toContainText("far(X) :-");
  await expect(app.answers).toContainText("magic_way_bf(a).");
});
