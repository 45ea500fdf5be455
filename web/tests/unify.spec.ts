import { expect, type Playground, test } from "./playground.ts";

function parts({ page }: Playground) {
  return {
    left: page.getByRole("textbox", { name: "First term" }),
    right: page.getByRole("textbox", { name: "Second term" }),
    trees: page.getByRole("application", { name: "The two terms" }),
    pairs: page.getByRole("region", { name: "Pairs compared" }).getByRole("link"),
    unifier: page.getByRole("region", { name: "Unifier" }).getByRole("listitem"),
    sentence: page.locator(".unify-sentence"),
  };
}

async function typed(app: Playground, left: string, right: string) {
  await app.press("Unify two terms");
  const all = parts(app);
  await all.left.fill(left);
  await all.right.fill(right);
  return all;
}

test("two typed terms are drawn as trees, and the unifier grows a pair at a time", async ({ app }) => {
  const { trees, pairs, unifier, sentence } = await typed(app, "p(X, g(b))", "p(h(Y), g(Y))");
  await expect(trees.locator(".name")).toHaveText(["p", "X", "g", "b", "p", "h", "g", "Y", "Y"]);
  await expect(sentence).toContainText("The terms unify.");
  await expect(unifier).toHaveText(["X = h(b)", "Y = b"]);

  await app.press("First pair");
  await expect(unifier).toHaveCount(0);
  await expect(trees.locator(".compared .name")).toHaveText(["p", "p"]);
  await expect(app.button("Earlier pair")).toBeDisabled();
  await app.press("Later pair");
  await expect(unifier).toHaveText(["X = h(Y)"]);
  await expect(trees.locator(".compared .name")).toHaveText(["X", "h"]);
  await expect(pairs).toHaveText([/match$/, "X = h(Y) bind"]);
  await expect(sentence).not.toContainText("The terms unify.");
  await pairs.first().click();
  await expect(unifier).toHaveCount(0);
});

test("a clash marks the pair that does not match", async ({ app }) => {
  const { trees, pairs, sentence } = await typed(app, "f(X, X)", "f(a, b)");
  await expect(pairs.last()).toHaveText("a = b clash");
  await expect(trees.locator(".compared.tone-fail .name")).toHaveText(["X", "b"]);
  await expect(sentence).toContainText("The terms do not unify.");
});

test("the occurs check refuses a cyclic term", async ({ app }) => {
  const { pairs, sentence } = await typed(app, "X", "f(X)");
  await expect(sentence).toContainText("only as an infinite, cyclic term");
  await app.page.getByRole("switch", { name: "Occurs check" }).check();
  await expect(pairs).toHaveText(["X = f(X) occurs"]);
  await expect(sentence).toContainText("The terms do not unify.");
});

test("a term that cannot be read is explained, with its place", async ({ app }) => {
  const { left, right, trees } = await typed(app, "f(a)", "f(a Oops)");
  const problem = app.page.locator(".unify").getByRole("alert");
  await expect(problem).toContainText("second term, at column 5");
  await expect(problem.locator("mark")).toHaveText("Oops");
  await right.fill(`[${Array(150).fill("a")}]`);
  await expect(problem).toContainText("too many to draw");
  await left.fill("");
  await expect(app.page.getByText("Type a term on each side.")).toBeVisible();
  await expect(trees).toHaveCount(0);
});

test("in a trace, the current goal is unified with any of its heads", async ({ app }) => {
  await app.trace("len([], z).\nlen([_|T], s(N)) :- len(T, N).", "len([a], L)");
  await app.page.getByRole("tab", { name: "Unification" }).click();
  const { left, right, sentence } = parts(app);
  await expect(left).toHaveValue("len([a], L)");
  await expect(right).toHaveValue(/^len\(\[_.*\|T.*s\(N/);
  await expect(sentence).toContainText("The terms unify.");
  await app.page.getByRole("combobox", { name: "Head" }).selectOption("Clause 1");
  await expect(sentence).toContainText("The terms do not unify.");

  // The debugger's keys are only letters here.
  await right.fill("");
  await right.pressSequentially("len(Cs, cons)");
  await expect(sentence).toContainText("L is an unbound variable, so it is bound to cons.");
  await app.stepTo(2);
  await expect(left).toHaveValue(/^len\(\[\], N/);
  await expect(right).toHaveValue("len([], z)");
});

test("what is left out of a large goal does not clash with the head", async ({ app }) => {
  await app.trace("same(X, X).", "numlist(1, 200, L), same(L, L)");
  await app.page.getByRole("tab", { name: "Unification" }).click();
  await app.stepTo(3);
  const { left, sentence } = parts(app);
  await expect(left).toHaveValue(/^same\(\[1, 2, .*_More\d\], \[1, 2, .*_More\d\]\)$/);
  await expect(sentence).toContainText("The terms unify.");
});
