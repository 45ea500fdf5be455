import type { Locator } from "@playwright/test";
import { audit, showOn } from "./audit.ts";
import { pictures } from "./pictures.ts";
import { expect, type Playground, test } from "./playground.ts";
import { pack } from "./saved.ts";

const sorting = pictures["two recursive calls"];
const laptop = { width: 1366, height: 768 };
const whole = { ratio: 1 };

async function rectOf(locator: Locator) {
  const rect = await locator.boundingBox();
  if (!rect) throw new Error(`${locator} is not drawn`);
  return rect;
}

/** Every control of the toolbar is in sight, on one line, and clear of the one before. */
async function expectOneRow(app: Playground): Promise<void> {
  const controls = await app.tracer.getByRole("toolbar").locator("button, input").all();
  const names = ["Back", "Step", "Skip", "Next answer", "Play", "Timeline", "More", "Present"];
  expect(controls).toHaveLength(names.length);
  const first = await rectOf(app.button("Back"));
  let edge = 0;
  for (const [index, control] of controls.entries()) {
    await expect(control).toHaveAccessibleName(names[index] ?? "");
    await expect(control).toBeInViewport(whole);
    const { x, y, width, height } = await rectOf(control);
    expect(Math.abs(y + height / 2 - first.y - first.height / 2)).toBeLessThan(2);
    expect(x).toBeGreaterThanOrEqual(edge);
    edge = x + width;
  }
}

for (const type of ["Normal", "Large"] as const) {
  test(`under one row of controls, the diagram has half of a laptop's window in ${type} type`, async ({ app }) => {
    await showOn(app, { colorScheme: "light", type, ...laptop });
    await app.trace(sorting.program, sorting.query);
    await expectOneRow(app);
    const { width, height } = await rectOf(app.boxes);
    expect(width * height).toBeGreaterThanOrEqual((laptop.width * laptop.height) / 2);
    for (const part of [app.query, app.button("Stop"), app.tab("Spies"), app.button("Save as SVG")]) {
      await expect(part).toBeInViewport(whole);
    }
  });
}

for (const size of [laptop, { width: 390, height: 667 }]) {
  test(`no sentence, answer, output or error resizes the diagram, ${size.width} wide`, async ({ app }) => {
    await app.page.setViewportSize(size);
    const name = "a_name_long_enough_to_carry_a_sentence_over_its_line".repeat(2);
    await app.trace(`n(1). n(a).\n${name}(Y) :- n(X), write(X), nl, Y is X + 1.`, `${name}(Y)`);
    const { width, height } = await rectOf(app.boxes);
    for (let step = 2; await app.button("Step").isEnabled(); step++) {
      await app.stepTo(step);
      expect(await rectOf(app.boxes), `step ${step}`).toMatchObject({ width, height });
    }
    await app.expectAnswers(["Y = 2"]);
    await expect(app.answers.locator(".error-card")).toBeVisible();
  });
}

test("the line of results keeps to the latest, and unfolds to show them all", async ({ app }) => {
  await app.trace("", "between(1, 15, Number)");
  await app.keys("e");
  const answers = app.answers.locator(".answer");
  await expect(answers).toHaveCount(15);
  await expect(answers.last()).toBeInViewport(whole);
  await expect(answers.first()).not.toBeInViewport();
  await app.press("Unfold the results");
  await expect(answers.first()).toBeInViewport(whole);
  await expect(answers.last()).toBeInViewport(whole);
  await audit(app.page);
});

for (const height of [844, 667]) {
  test(`on a phone ${height} high, the diagram has over half, between the clause and Step`, async ({ app }) => {
    await app.page.setViewportSize({ width: 390, height });
    await app.trace(sorting.program, sorting.query);
    await app.stepTo(2);
    const clause = app.page.getByRole("region", { name: "Current clause" });
    await expect(clause.locator("mark")).toHaveText("split(Xs, Pivot, Low, High)");
    for (const part of [app.boxes, clause.locator("mark").first(), app.button("Step"), app.button("Stop")]) {
      await expect(part).toBeInViewport({ ratio: 0.95 });
    }
    expect((await rectOf(app.boxes)).height).toBeGreaterThan(height / 2);
    expect((await rectOf(app.button("Step"))).y).toBeGreaterThan(height - 70);
    await app.press("More");
    for (const name of ["Leap", "Abort", "Print slides"]) await expect(app.button(name)).toBeInViewport(whole);
    await app.keys("Escape", "v");
    await app.press("Leave");
    await expect(app.button("Step")).toBeInViewport(whole);
  });
}

test("beside a lesson the diagram is 750 wide, with the program in sight", async ({ app }) => {
  await app.page.goto(`${app.site}#learn1/lessons/boxes`);
  const block = app.page.locator(".block", { hasText: "?- pick(F)." });
  await block.getByRole("button").click();
  await app.stepTo(2);
  await expectOneRow(app);
  expect((await rectOf(app.boxes)).width).toBeGreaterThanOrEqual(750);
  await expect(app.program.locator(".current-goal")).toBeInViewport(whole);
  await expect(block).toBeInViewport({ ratio: 0.5 });
  await app.press("Present");
  await app.keys("Escape");
  await expect(block).toBeVisible();
  await expect(block).toBeInViewport({ ratio: 0.5 });
});

test("a frame of 760 by 560 shows the program and the diagram together", async ({ app }) => {
  await app.page.setViewportSize({ width: 760, height: 560 });
  await app.page.goto(`${app.site}?embed${pack({ ...sorting, step: 2 })}`);
  await app.expectStep(2);
  await expectOneRow(app);
  for (const part of [app.boxes, app.program.locator(".current-goal").first(), app.query]) {
    await expect(part).toBeInViewport(whole);
  }
  expect((await rectOf(app.boxes)).height).toBeGreaterThan(560 / 2);
  expect(await app.page.evaluate(() => document.documentElement.scrollHeight)).toBe(560);
  await audit(app.page);
});

test("stored pane sizes apply", async ({ app }) => {
  const stored = '{"version":1,"theme":"system","type":"normal","shares":{"tracer":40,"details":30}}';
  await app.page.evaluate((text) => localStorage.setItem("fourport.appearance", text), stored);
  await app.page.reload();
  await app.press("Trace");
  await app.expectStep(1);
  const [editor, panes] = [await rectOf(app.page.locator(".editor-panel")), await rectOf(app.page.getByRole("main"))];
  expect(editor.width / panes.width).toBeCloseTo(0.4);
  expect(editor.height / panes.height).toBeCloseTo(0.3);
});
