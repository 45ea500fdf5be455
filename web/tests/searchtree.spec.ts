import { readFile } from "node:fs/promises";
import type { Locator } from "@playwright/test";
import { audit, screens, showOn } from "./audit.ts";
import { pictures } from "./pictures.ts";
import { expect, type Playground, test } from "./playground.ts";

async function open(app: Playground, program: string, query: string, step: number) {
  await app.trace(program, query);
  await app.page.getByRole("tab", { name: "Search tree" }).click();
  await app.stepTo(step);
  await expect(app.tracer.locator(`.figure-body[data-step="${step}"]`)).toBeVisible();
  return app.page.getByRole("application", { name: "Search tree" });
}

async function goTo(app: Playground, step: number) {
  await app.tracer.getByRole("slider", { name: "Timeline" }).fill(String(step));
  await expect(app.tracer.locator(`.figure-body[data-step="${step}"]`)).toBeVisible();
}

/** Traces a query until its box fails, and shows the tree there. */
async function openAtEnd(app: Playground, program: string, query: string) {
  const tree = await open(app, `${program}\nall :- ${query}, fail.`, "all", 1);
  await app.button("Skip").press("Enter");
  await app.expectPort("Fail all");
  await expect(app.tracer.locator('.figure[aria-busy="false"] .figure-body:not([data-step="1"])')).toBeVisible();
  return tree;
}

/** What is wrong with the text of a drawing: too small, out of view or overlapping. */
function faultsOf(tree: Locator, isWhole: boolean): Promise<string[]> {
  return tree.evaluate((svg, isWhole) => {
    const sheet = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll("text")].filter((text) => !text.closest(".peek"));
    const rects = texts.map((text) => text.getBoundingClientRect());
    return texts.flatMap((text, i) => {
      const a = rects[i] as DOMRect;
      const overlaps = (b: DOMRect) =>
        Math.min(a.right, b.right) > Math.max(a.left, b.left) &&
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
      const pixels = Number.parseFloat(getComputedStyle(text).fontSize) * (text.getScreenCTM()?.a ?? 0);
      const isInside = a.left >= sheet.left && a.right <= sheet.right && a.top >= sheet.top && a.bottom <= sheet.bottom;
      const faults = [
        pixels < 11 && "is too small",
        isWhole && !isInside && "is out of view",
        rects.slice(0, i).some(overlaps) && "overlaps other text",
      ];
      return faults.flatMap((fault) => (fault ? `${text.textContent} ${fault}` : []));
    });
  }, isWhole);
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
  await expect(tree.locator(".edge-label.live").getByText("clause 2 {X = 4}")).toBeVisible();
  await expect(tree.locator("[aria-current]")).toContainText("X = 4");
});

test("the choice points and the trail follow the step", async ({ app }) => {
  await open(app, sizes, "big(X)", 4);
  const choices = app.page.getByRole("region", { name: "Choice points" });
  await expect(choices).toHaveCount(0);
  await app.press("Choices and trail");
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

test("a chain is one edge, which says how much it holds and can be opened", async ({ app }) => {
  const tree = await open(app, "down(N) :- down(s(N)).", "down(z)", 20);
  await expect(tree.locator(".node")).toHaveCount(3);
  await expect(tree.locator("[aria-current]")).toBeInViewport({ ratio: 1 });
  await tree.getByText("+17 steps").click();
  await expect(tree.getByText("+17 steps")).toHaveCount(0);
  for (let i = 0; i < 4; i++) await app.press("Zoom in");
  await expect(tree.getByText("clause 1").nth(4)).toBeVisible();
  await app.press("Fold again");
  await app.press("Fit the whole drawing");
  await tree.locator("[aria-current]").press("ArrowUp");
  await expect(tree.getByRole("tooltip")).toContainText("17 steps without a choice");
  await app.keys("+");
  await expect(app.button("Fold again")).toBeVisible();
});

test("four queens have both their solutions, on the page and in the file, and no variable of the library's", async ({
  app,
}) => {
  const { program, query } = pictures.backtracking;
  const tree = await open(app, program, query, 1);
  const solutions = ["Rows = [3, 1, 4, 2]", "Rows = [2, 4, 1, 3]"];
  for (const count of [1, 2]) {
    await app.button("Next answer").press("Enter");
    await expect(app.tracer.getByRole("list", { name: "Marks" })).toContainText(`${count} solution`);
  }
  for (const text of solutions) await expect(tree.getByText(text, { exact: true })).toBeInViewport({ ratio: 1 });
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.press("Save as SVG")]);
  const file = await readFile(await download.path(), "utf8");
  for (const text of solutions) expect(file).toContain(text);
  for (let i = 0; i < 6; i++) await app.press("Zoom in");
  await expect(tree.getByText(/built-in \{Row/).first()).toBeVisible();
  await expect(tree).not.toContainText("_G");
});

test("the lesson on lists opens on three branches and six solutions", async ({ app }) => {
  await app.page.setViewportSize({ width: 1366, height: 768 });
  await app.page.goto(`${app.site}#learn1/lessons/lists`);
  await app.page.locator(".block", { hasText: "?- permutation([1, 2, 3], P)." }).getByRole("button").click();
  const tree = app.page.getByRole("application", { name: "Search tree" });
  for (const order of ["1, 2, 3", "1, 3, 2", "2, 1, 3", "2, 3, 1", "3, 1, 2", "3, 2, 1"]) {
    await expect(tree.getByText(`P = [${order}]`, { exact: true })).toBeInViewport({ ratio: 1 });
  }
  for (const first of [1, 2, 3]) await expect(tree.getByText(`X₁ = ${first}`)).toBeVisible();
});

for (const screen of screens) {
  test(`${screen.name}, text is legible and does not overlap, whole or zoomed`, async ({ app }) => {
    test.slow();
    await showOn(app, screen);
    for (const [name, { program, query }] of Object.entries(pictures)) {
      const tree = await open(app, program, query, 1);
      const isEndless = name.includes("never");
      if (isEndless) await app.stepTo(40);
      else await app.button("Next answer").press("Enter");
      await expect(app.tracer.locator('.figure-body:not([data-step="1"])')).toBeVisible();
      const steps = Number(await app.tracer.getByRole("slider", { name: "Timeline" }).inputValue());
      for (const share of [0.3, 0.6, 1]) {
        await goTo(app, Math.ceil(share * steps));
        await expect(tree.locator("[aria-current]")).toBeInViewport();
        expect.soft(await faultsOf(tree, true), name).toEqual([]);
      }
      for (let i = 0; i < 4; i++) {
        await tree.dispatchEvent("wheel", { deltaY: -25, ctrlKey: true, clientX: 300, clientY: 300 });
        await expect.poll(() => faultsOf(tree, false), name).toEqual([]);
      }
      await app.tab("Boxes").click();
    }
    await open(app, sizes, "big(X)", 10);
    await app.press("Choices and trail");
    await audit(app.page);
  });
}

const grid = "cell(X, Y) :- between(1, 40, X), between(1, 40, Y), X * Y =:= 1111.";

test("from afar a large tree is a few paths, whose marks can be read and clicked", async ({ app }) => {
  const tree = await openAtEnd(app, grid, "cell(_, _)");
  await expect(app.tracer.getByRole("list", { name: "Marks" })).toContainText("1,600 dead ends");
  expect(await tree.locator("*").count()).toBeLessThan(100);
  const leaves = await tree.locator(".mark.failed").boundingBox();
  if (!leaves) throw new Error("no dead end is drawn");
  await app.page.mouse.move(leaves.x - 2, leaves.y + leaves.height / 2);
  await expect(tree.getByRole("tooltip")).toContainText("1*1=:=1111");
  await app.page.mouse.down();
  await app.page.mouse.up();
  await app.expectPort("Call 1*1=:=1111");
});

test("a zoom keeps the point under the pointer, brings out the text, and outlasts a step", async ({ app }) => {
  const tree = await openAtEnd(app, grid, "cell(_, _)");
  const leaves = await tree.locator(".mark.failed").boundingBox();
  if (!leaves) throw new Error("no dead end is drawn");
  const [x, y] = [Math.round(leaves.x + leaves.width * 0.31), Math.round(leaves.y + leaves.height / 2)];
  await app.page.mouse.move(x, y);
  const goal = /\d+\*\d+=:=1111/;
  await expect(tree.getByRole("tooltip")).toContainText(goal);
  const [pointed = ""] = goal.exec((await tree.getByRole("tooltip").textContent()) ?? "") ?? [];
  await app.page.keyboard.down("Control");
  for (let i = 0; i < 34; i++) await app.page.mouse.wheel(0, -100);
  await app.page.keyboard.up("Control");
  const node = tree.getByRole("link", { name: new RegExp(`^${pointed.replace("*", "\\*")}`) });
  await expect(node).toBeInViewport();
  await node.click();
  await app.expectPort(`Call ${pointed}`);
  await expect(node).toHaveAttribute("aria-current", "step");
  const before = await tree.locator(".world").getAttribute("style");
  await app.button("Step").press("Enter");
  await expect(node).toContainText("dead end");
  expect(await tree.locator(".world").getAttribute("style")).toBe(before);
});

test("what is folded says how much it holds, and can be opened", async ({ app }) => {
  const tree = await openAtEnd(app, "", "between(1, 20000, _)");
  const marks = app.tracer.getByRole("list", { name: "Marks" });
  await expect(marks).toContainText("nodes folded");
  const before = await marks.innerText();
  await tree.locator("[aria-current]").press("ArrowDown");
  await app.keys("ArrowDown");
  await expect(tree.getByRole("tooltip")).toContainText(/\d+ nodes/);
  await app.keys("Enter");
  await expect(marks).not.toHaveText(before, { useInnerText: true });
  await app.press("Fold again");
  await expect(marks).toHaveText(before, { useInnerText: true });
});

test("the tree stays after Stop", async ({ app }) => {
  const tree = await open(app, sizes, "big(X)", 4);
  await app.press("Stop");
  await expect(app.button("Step")).toBeDisabled();
  await expect(tree.locator("[aria-current]")).toHaveText("2>3");
});
