import { audit } from "./audit.ts";
import { expect, type Playground, test } from "./playground.ts";
import { pack, unpack } from "./saved.ts";

const sizes = "size(2). size(4). size(7).\nbig(X) :-\n  size(X),\n  X > 3.";

const clause = (app: Playground) => app.page.getByRole("region", { name: "Current clause" });
const isFullScreen = (app: Playground) => app.page.evaluate(() => document.fullscreenElement !== null);

async function expectPresented(app: Playground): Promise<void> {
  await expect(app.program).toBeHidden();
  expect(await app.tracer.boundingBox()).toEqual({ x: 0, y: 0, ...app.page.viewportSize() });
}

test("Present fills the screen with the diagram, the clause and the sentence, in large type", async ({ app }) => {
  await app.page.setViewportSize({ width: 1920, height: 1080 });
  await app.trace(sizes, "big(X)");
  await app.stepTo(4);
  await app.press("Present");
  await expectPresented(app);
  await expect.poll(() => isFullScreen(app)).toBe(true);
  await expect(clause(app)).toHaveText("big(X) :- size(X), X > 3.");
  await expect(clause(app).locator("mark")).toHaveText("X > 3");
  for (const text of [clause(app), app.tracer.locator(".tracer-sentence")]) {
    expect(await text.evaluate((it) => Number.parseFloat(getComputedStyle(it).fontSize))).toBeGreaterThan(24);
  }
  expect((await app.boxes.boundingBox())?.height).toBeGreaterThan(0.7 * 1080);
  await audit(app.page);
  // What the browser does at Esc.
  await app.page.evaluate(() => document.exitFullscreen());
  await expect(app.program).toBeVisible();
  await app.expectStep(4);
});

test("a clicker steps every diagram, wherever the keyboard is, and only in Present", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await app.keys("PageDown", "v");
  let step = 1;
  for (const tab of await app.tracer.getByRole("tab").all()) {
    await tab.click();
    const panel = app.tracer.getByRole("tabpanel", { name: await tab.innerText() });
    await panel.locator("input, [tabindex='0']").first().focus();
    await app.keys("PageDown", "PageDown", "PageDown", "PageUp");
    step += 2;
    await app.expectStep(step);
    await expectPresented(app);
  }
  await app.press("Leave");
  await expect.poll(() => isFullScreen(app)).toBe(false);
});

test("where the screen is refused Present fills the window, and Esc closes a menu before it leaves", async ({
  app,
}) => {
  await app.page.evaluate(() => {
    document.documentElement.requestFullscreen = () => Promise.reject(new TypeError("Refused"));
  });
  await app.trace(sizes, "big(X)");
  await app.press("Present");
  await app.press("More");
  await app.keys("Escape", "h");
  await expect(app.page.getByRole("dialog")).toBeVisible();
  await app.keys("Escape");
  // The browser reports a closed dialog a moment later, and until then the keys are still its own.
  await expect(app.page.locator("dialog")).toHaveCount(0);
  await app.keys("PageDown");
  await app.expectStep(2);
  await expectPresented(app);
  await app.keys("Escape");
  await expect(app.program).toBeVisible();
  await expect(app.button("Step")).toBeFocused();
});

test("a command that needs the rest of the page leaves Present", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await app.keys("v", "b");
  await expect(app.details.getByRole("textbox")).toBeFocused();
  await app.keys("Escape");
  await app.press("Present");
  await app.keys("n");
  await expect(app.program).toBeVisible();
  await app.press("Trace");
  await app.expectStep(1);
  await expect(app.program).toBeVisible();
});

test("the clause on show is the query, or one whose goal or head is marked", async ({ app }) => {
  const goals = Array.from({ length: 12 }, (_, index) => `  atom(a${index})`).join(",\n");
  await app.trace(`long('<b>') :-\n${goals}.`, "long(X)");
  await app.press("Present");
  await expect(clause(app)).toHaveText("?- long(X).");
  await app.stepTo(24);
  await expect(clause(app).locator("mark")).toHaveText("atom(a11)");
  await expect(clause(app).locator("mark")).toBeInViewport({ ratio: 0.9 });
  await app.stepTo(26);
  await expect(clause(app).locator("mark")).toHaveText("long('<b>')");
  await expect(clause(app).locator("mark")).toBeInViewport({ ratio: 0.9 });
});

test("a lecture link opens in Present, and Share's link does not", async ({ app, visit }) => {
  await app.trace(sizes, "big(X)");
  await app.stepTo(3);
  await app.command("Copy a lecture link");
  await expect(app.notice).toContainText(/link/i);
  const other = await visit(app.page.url());
  await other.expectStep(3);
  await expectPresented(other);
  await other.command("Fill the screen");
  await expect.poll(() => isFullScreen(other)).toBe(true);

  await app.press("Share");
  await expect
    .poll(() => unpack(app.page.url()))
    .toEqual({ language: "prolog", program: sizes, query: "big(X)", view: "boxes", step: 3 });
});

test("a link with no step has nothing to present", async ({ visit, site }) => {
  const app = await visit(site + pack({ program: sizes, query: "big(X)", present: true }));
  await app.press("Trace");
  await app.expectStep(1);
  await expect(app.program).toBeVisible();
});
