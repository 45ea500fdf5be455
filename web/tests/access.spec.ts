import type { Page } from "@playwright/test";
import { audit, screens, showOn } from "./audit.ts";
import { expect, type Playground, test } from "./playground.ts";

/** Calls `check` on each view of the page. */
async function tour(app: Playground, check: (page: Page) => Promise<void>): Promise<void> {
  await expect(app.program).toBeVisible();
  await check(app.page);
  await app.press("Trace");
  await app.stepTo(4);
  await check(app.page);
  await app.stepTo(5);
  await app.keys("p", "+");
  for (const panel of ["Port log", "Term", "Spies", "Variables"]) {
    await app.tab(panel).click();
    await expect(app.details.getByRole("tabpanel", { name: panel })).toContainText(/parent/);
    await check(app.page);
  }
  await app.press("More");
  await check(app.page);
  await app.keys("h");
  await expect(app.page.getByRole("dialog")).toBeVisible();
  await check(app.page);
  await app.keys("Escape", "b");
  await expect(app.details.getByRole("textbox")).toBeFocused();
  await check(app.page);
  await app.choose("PrefLog");
  await app.press("Run");
  await expect(app.answers.getByRole("grid")).toBeVisible();
  await check(app.page);
  await app.answers.getByRole("row", { name: "hilltop" }).click();
  const tabs = { "Why this value": "second choice", Evaluation: "Round 1", Herbrand: "universe", Engine: "Strata" };
  for (const [tab, words] of Object.entries(tabs)) {
    await app.tab(tab).click();
    await expect(app.answers.getByRole("tabpanel")).toContainText(words);
    await check(app.page);
  }
  await app.choose("Prolog");
  await app.write("p(1). p(a).\nbroken(.");
  await app.run("p(X), write(X), Y is X + 1");
  await app.press("All");
  await expect(app.answers).toContainText("type_error");
  await app.press("Share");
  await expect(app.notice).toContainText(/link/i);
  await check(app.page);
}

/** Calls `check` on each thing that the editor, the answers and the appearance menu can open. */
async function tourOfTools(app: Playground, check: (page: Page) => Promise<void>): Promise<void> {
  const { page } = app;
  await app.write("pair(f(X, [1]), X) :- atom(a), missing.\npair(g(1), 2).\nbad :- 1 <= 2.\n% ?- pair(A, B).\n");
  await expect(app.button("Fix").first()).toBeVisible();
  await page.keyboard.type("at");
  await expect(page.getByRole("listbox")).toBeVisible();
  await app.keys("ArrowDown");
  await expect(page.locator(".explanation")).toBeVisible();
  await check(page);
  await app.keys("Escape", "Backspace", "Backspace", "ControlOrMeta+Home", "F1");
  await expect(page.locator(".explanation")).toContainText("2 clauses");
  await check(page);
  await app.keys("ControlOrMeta+f");
  await page.keyboard.type("pair");
  await app.press("Editing tools");
  await check(page);
  await app.query.fill("");
  await page.keyboard.type("pa");
  await app.keys("ArrowDown");
  await expect(page.getByRole("option", { selected: true, name: "pair" }).last()).toBeVisible();
  await check(page);
  await app.run("member(A-B, [f(1, [a])-2, g(x)-3])");
  await app.press("Table");
  await expect(app.answers.getByRole("table")).toBeVisible();
  await app.press("Appearance");
  await check(page);
  await app.keys("Escape");
  await app.press("Draw as a tree");
  await expect(page.getByRole("dialog").getByRole("application")).toBeVisible();
  await check(page);
}

for (const screen of screens) {
  test(`every view passes axe and fits the width, ${screen.name}`, async ({ app }) => {
    await showOn(app, screen);
    await tour(app, audit);
  });

  test(`every tool passes axe and fits the width, ${screen.name}`, async ({ app }) => {
    await showOn(app, screen);
    await tourOfTools(app, audit);
  });
}

test("the keyboard alone reaches the query, traces it and steps both ways", async ({ app }) => {
  const { keyboard } = app.page;
  await app.program.focus();
  await keyboard.press("Tab");
  await expect(app.query).toBeFocused();
  for (const key of ["Tab", "Tab", "Tab", "Enter"]) await keyboard.press(key);
  await app.expectStep(1);
  await expect(app.button("Step")).toBeFocused();
  for (const key of ["Space", "ArrowRight", "ArrowRight", "ArrowLeft"]) await keyboard.press(key);
  await app.expectStep(3);
});

test("each step is announced, except during Play", async ({ app }) => {
  await app.trace("loop :- loop.", "loop");
  const words = app.tracer.getByRole("status").filter({ hasText: /step \d/ });
  await app.stepTo(2);
  await expect(words).toContainText("Call loop");
  await expect(words).toHaveAttribute("aria-live", "polite");
  await app.keys("g");
  await expect(words).toHaveAttribute("aria-live", "off");
  await app.keys("g");
  await expect(words).toHaveAttribute("aria-live", "polite");
});

test("a drawing glides only for a user who has not asked for less motion", async ({ app }) => {
  await app.press("Trace");
  await app.stepTo(2);
  const glide = () =>
    app.boxes.locator(".world").evaluate((world) => {
      world.classList.add("gliding");
      return getComputedStyle(world).transitionDuration;
    });
  expect(await glide()).toBe("0s");
  expect(await app.boxes.evaluate((boxes) => boxes.getAnimations({ subtree: true }).length)).toBe(0);
  await app.page.emulateMedia({ reducedMotion: "no-preference" });
  expect(await glide()).not.toBe("0s");
});

test("a program's own words never become the name of a control", async ({ app }) => {
  await app.trace("run_step(s(Run)) :- run_step(Run), trace_stop_share.\ntrace_stop_share.", "run_step(Step)");
  await app.stepTo(12);
  await app.keys("p", "+");
  for (const panel of ["Variables", "Port log", "Term", "Spies"]) {
    await app.tab(panel).click();
    await expect(app.details).toContainText("run_step");
    await expectNames(app);
  }
  await app.press("More");
  await expectNames(app);
  await app.keys("u");
  await expect(app.details.getByRole("textbox")).toBeFocused();
  await expectNames(app);
  await app.keys("Escape", "b");
  await expect(app.details).toContainText("The trace waits");
  await expectNames(app);
});

async function expectNames(app: Playground): Promise<void> {
  const reserved = { name: /run|stop|trace|step|share|program|query/i };
  await expect(app.page.getByRole("button", reserved)).toHaveCount(5);
  await expect(app.page.getByRole("textbox", reserved)).toHaveCount(2);
  for (const name of ["Run", "Stop", "Trace", "Step", "Share"]) {
    await expect(app.button(name)).toHaveAccessibleName(name);
  }
  await expect(app.program).toHaveAccessibleName("Program");
  await expect(app.query).toHaveAccessibleName("Query");
}
