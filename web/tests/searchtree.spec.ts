import { expect, type Playground, test } from "./playground.ts";

async function open(app: Playground, program: string, query: string, step: number) {
  await app.trace(program, query);
  await app.page.getByRole("tab", { name: "Search tree" }).click();
  await app.stepTo(step);
  await expect(app.tracer.locator(`.figure-body[data-step="${step}"]`)).toBeVisible();
  return app.page.getByRole("application", { name: "Search tree" });
}

const sizes = "size(2). size(4). size(7).\nbig(X) :- size(X), X > 3.";

test("nodes are goal lists, and edges have a clause and a unifier", async ({ app }) => {
  const tree = await open(app, sizes, "big(X)", 10);
  await expect(tree.locator(".node text.goals")).toHaveText([
    "big(X)",
    "size(X), X>3",
    "2>3",
    "4>3",
    "clause 3",
    "X = 4",
  ]);
  await expect(tree.locator(".node .note")).toHaveText(["✗ dead end", "still to try", "✓ success"]);
  await expect(tree.getByText("clause 1 {X = 2}")).toBeVisible();
  await expect(tree.locator(".edge.live").getByText("clause 2 {X = 4}")).toBeVisible();
  await expect(tree.locator("[aria-current]")).toContainText("X = 4");
});

test("the choice points and the trail follow the step", async ({ app }) => {
  await open(app, sizes, "big(X)", 4);
  const choices = app.page.getByRole("region", { name: "Choice points" });
  const trail = app.page.getByRole("region", { name: "Trail" });
  await expect(choices.getByRole("listitem")).toHaveText([/size\(X\)clauses 2, 3/]);
  await expect(trail.locator("code")).toHaveText(["X = 2"]);
  await app.stepTo(8);
  await expect(choices.getByRole("listitem")).toHaveText([/size\(X\)clause 3/]);
  await expect(trail.locator("code")).toHaveText(["X = 4"]);
  await choices.getByRole("link").click();
  await app.expectStep(2);
  await expect(trail.locator("code")).toHaveCount(0);
});

test("a node leads to its step, by mouse or by keyboard", async ({ app }) => {
  const tree = await open(app, sizes, "big(X)", 10);
  await tree.getByRole("link", { name: "2>3" }).click();
  await app.expectStep(4);
  await expect(tree.locator("[aria-current]")).toHaveText("2>3");
  await tree.locator("[aria-current]").press("ArrowUp");
  await app.page.keyboard.press("Enter");
  await app.expectStep(2);
});

test("a cut turns the branches still to try into pruned ones", async ({ app }) => {
  const tree = await open(app, "n(1). n(2).\nfirst(X) :- n(X), !, X > 0.\nfirst(0).", "first(X)", 3);
  await expect(tree.getByText("still to try")).toHaveCount(2);
  await app.stepTo(4);
  await expect(tree.getByText("pruned by a cut")).toHaveCount(2);
  await expect(tree.getByText("still to try")).toHaveCount(0);
});

test("a negation fails where the goal inside it is solved", async ({ app }) => {
  const tree = await open(app, "p(1).\nq(X) :- \\+ p(X).\nq(_).", "q(1)", 6);
  await expect(tree.locator(".node", { hasText: "\\+p(1)" })).toContainText("✗ fails");
  await expect(tree.locator(".node", { hasText: "true in \\+" })).toContainText("✓ solved");
});

test("an exception ends its branch", async ({ app }) => {
  const tree = await open(app, "bad(Y) :- Y is a + 1.", "bad(Y)", 3);
  await expect(tree.locator(".node", { hasText: "is a+1" })).toContainText("exception");
});

test("the view follows the current node down an endless branch, and pans and zooms", async ({ app }) => {
  const tree = await open(app, "down(N) :- down(s(N)).", "down(z)", 30);
  const current = tree.locator("[aria-current]");
  await expect(current).toBeInViewport({ ratio: 1 });
  await tree.hover();
  await app.page.mouse.wheel(0, -900);
  await expect(current).not.toBeInViewport();
  await app.press("Find the current node");
  await expect(current).toBeInViewport({ ratio: 1 });
  await app.press("Fit the whole drawing");
  await expect(tree.getByText("down(z)", { exact: true })).toBeInViewport();
  await expect(current).toBeInViewport();
});

test("the tree stays after Stop", async ({ app }) => {
  const tree = await open(app, sizes, "big(X)", 4);
  await app.press("Stop");
  await expect(app.button("Step")).toBeDisabled();
  await expect(tree.locator("[aria-current]")).toHaveText("2>3");
});
