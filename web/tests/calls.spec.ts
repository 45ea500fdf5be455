import type { Locator } from "@playwright/test";
import { audit, screens, showOn } from "./audit.ts";
import { pictures } from "./pictures.ts";
import { expect, type Playground, test } from "./playground.ts";

const digits = `size(N, small) :- N >= 0, N < 3.
size(N, large) :- N >= 3.
digit(1).
digit(4).
digit(7).
odd_large(N) :- digit(N), size(N, large), N mod 2 =:= 1.`;

const list = (app: Playground) => app.page.getByRole("tree", { name: "Calls" });
const row = (app: Playground, text: string) => list(app).getByRole("treeitem").filter({ hasText: text });
const current = (app: Playground) => list(app).getByRole("treeitem", { selected: true });
const goals = (app: Playground, which = "") => list(app).locator(`.call-line${which} .call-goal`);
const topOf = async (element: Locator) => (await element.boundingBox())?.y;

async function open(app: Playground, program: string, query: string, move?: string): Promise<void> {
  await app.trace(program, query);
  await app.tab("Calls").click();
  await expect(current(app)).toBeVisible();
  if (move) await app.command(move);
}

test("at an answer the outline is the proof, and what was backtracked over opens on a click", async ({ app }) => {
  await open(app, digits, "odd_large(N)", "Next answer");
  await expect(goals(app, ".exited")).toHaveText(["odd_large(N)", "digit(N)", "size(7,large)", "7>=3", "7 mod 2=:=1"]);
  await expect(row(app, "odd_large(N)")).toContainText("N = 7 answer 1 clause 1");
  await expect(row(app, "digit(N)").locator(".call-solution")).toHaveText([
    "N = 1 (undone)",
    "N = 4 (undone)",
    "N = 7",
  ]);
  await expect(row(app, "digit(N)").locator(".call-port")).toHaveText([..."CERERE"]);

  await row(app, "backtracked over 5 calls").click();
  await expect(goals(app, '[aria-level="3"]')).toHaveText(["size(1,large)", "size(4,large)", "4 mod 2=:=1", "7>=3"]);
  await row(app, "size(7,large)").getByRole("link", { name: "clause 2" }).click();
  await expect(app.program.locator(".pointed-at")).toContainText("size(N, large) :- N >= 3");
});

test("a click goes to a step, moves no row, and leaves a way forward", async ({ app }) => {
  await open(app, digits, "odd_large(N)", "Next answer");
  await app.expectStep(24);
  await expect(goals(app)).toHaveCount(6);
  const top = await topOf(row(app, "7 mod 2"));
  await row(app, "digit(N)").locator(".call-goal").click();
  await app.expectPort("Call digit(N)");
  await expect(goals(app, ".ahead")).toHaveCount(4);
  expect(await topOf(row(app, "7 mod 2"))).toBe(top);

  await app.keys("ArrowRight");
  await app.expectPort("Exit digit(1)");
  await row(app, "size(7,large)").getByRole("link", { name: "Exit" }).click();
  await app.expectPort("Exit size(7,large)");
  await app.tracer.getByRole("link", { name: "Return to step 24" }).click();
  await app.expectStep(24);
  await expect(goals(app, ".ahead")).toHaveCount(0);

  await row(app, "digit(N)").getByRole("link", { name: "Call" }).click();
  await app.tracer.getByRole("link", { name: "Hide them" }).click();
  await expect(goals(app)).toHaveText(["odd_large(N)", "digit(N)"]);
});

test("the keyboard folds rows and goes to their steps", async ({ app }) => {
  await open(app, digits, "odd_large(N)", "Next answer");
  await expect(goals(app)).toHaveCount(6);
  await list(app).press("End");
  await app.keys("ArrowUp", "ArrowLeft", "ArrowLeft");
  await expect(row(app, "size(7,large)")).toHaveAttribute("aria-expanded", "false");
  await app.keys("ArrowRight");
  await expect(row(app, "7>=3")).toBeVisible();
  await app.keys("ArrowRight", "Enter");
  await app.expectPort("Call 7>=3");
  await app.keys("*");
  await expect(goals(app, ":not(.run)")).toHaveCount(10);
});

test("findall shows what it collects, and the pure model its further ports", async ({ app }) => {
  await open(app, digits, "findall(N, (digit(N), N > 2), Ns)");
  await app.stepTo(9);
  await expect(row(app, "findall")).toContainText("so far [4]");
  await app.command("Next answer");
  await expect(list(app).locator(".call-use")).toHaveText(["answer 1", "collects 4", "collects 7"]);
  await expect(row(app, "4>2").locator(".call-port")).toHaveText([..."CE"]);
  await app.toggleAllPorts();
  await expect(row(app, "4>2").locator(".call-port")).toHaveText([..."CERF"]);
});

test("through a search, the current call is in view and rows above it move only by scrolling", async ({ app }) => {
  const { program, query } = pictures.backtracking;
  await open(app, program, query);
  const faults = await app.button("Step").evaluate(async (button: HTMLElement) => {
    const tree = document.querySelector(".call-list") as HTMLElement;
    const faults: string[] = [];
    let scrolled = 0;
    for (let step = 2; step <= 200; step++) {
      button.click();
      do await new Promise(requestAnimationFrame);
      while (!tree.closest(`[data-step="${step}"][aria-busy="false"]`));
      const frame = tree.getBoundingClientRect();
      const line = tree.querySelector('[aria-selected="true"]') as HTMLElement;
      const { top, bottom, height } = line.getBoundingClientRect();
      if (top < frame.top || bottom > frame.bottom + 1) faults.push(`step ${step} is out of view`);
      const index = Number(line.id.split("-").at(-1));
      if (Math.abs(top - frame.top + tree.scrollTop - index * height) > 1) faults.push(`step ${step} is misplaced`);
      // Where the row would be, had the list not scrolled.
      const unmoved = top + tree.scrollTop - scrolled;
      const wasInView = unmoved >= frame.top + height && unmoved <= frame.bottom - 2 * height;
      if (wasInView && tree.scrollTop !== scrolled) faults.push(`step ${step} scrolled for nothing`);
      scrolled = tree.scrollTop;
    }
    return faults;
  });
  expect(faults).toEqual([]);
});

test("of 150,000 rows only those in sight are drawn, and the deepest are still readable", async ({ app }) => {
  await open(app, "down(0).\ndown(N) :- N > 0, M is N - 1, down(M).", "down(50000)", "Next answer");
  await expect(current(app)).toContainText("answer 1", { timeout: 60_000 });
  await list(app).press("End");
  await expect(row(app, "down(0)")).toContainText("depth 50,001");
  await expect(row(app, "down(0)").locator(".call-goal")).toBeInViewport({ ratio: 1 });
  await list(app).evaluate((tree) => tree.scrollTo(0, tree.scrollHeight / 2));
  await expect(row(app, "down(24998)")).toBeInViewport();
  expect(await goals(app).count()).toBeLessThan(60);
});

test("a link opens in Calls", async ({ app, visit }) => {
  await open(app, digits, "odd_large(N)");
  await app.stepTo(4);
  await app.press("Share");
  await expect(app.notice).toContainText(/link/i);
  await expect(current(await visit(app.page.url()))).toContainText("size(1,large)");
});

for (const screen of screens) {
  test(`the outline passes axe ${screen.name}`, async ({ app }) => {
    await showOn(app, screen);
    await open(app, digits, "odd_large(N)", "Next answer");
    await row(app, "backtracked over").click();
    await expect(row(app, "size(4,large)").last()).toHaveAttribute("aria-level", "3");
    await audit(app.page);
    await row(app, "digit(N)").getByRole("link", { name: "Redo" }).first().click();
    await expect(goals(app, ".ahead").first()).toBeAttached();
    await audit(app.page);
  });
}
