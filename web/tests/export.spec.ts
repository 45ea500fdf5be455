import { readFile } from "node:fs/promises";
import { expect, type Playground, test } from "./playground.ts";

const markup = "'<b>&amp;</b>'";

/** Saves the diagram on show, and opens the file by itself in a new tab. */
async function saved(app: Playground, { isWhole = true } = {}) {
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.press("Save as SVG")]);
  const text = await readFile(await download.path(), "utf8");
  const page = await app.page.context().newPage();
  await page.route("**/saved.svg", (route) => route.fulfill({ contentType: "image/svg+xml", body: text }));
  await page.goto(`${app.site}saved.svg`);
  await expect(page.locator("parsererror, script, style, b, [class], [style]")).toHaveCount(0);
  expect(text).not.toMatch(/var\(|color\(|currentcolor|href/i);
  const outside = await page.evaluate(() => {
    const frame = document.documentElement.getBoundingClientRect();
    return [...document.querySelectorAll("text")].flatMap((text) => {
      const { left, right, top, bottom } = text.getBoundingClientRect();
      const inside = left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom;
      return inside || !text.textContent ? [] : text.textContent;
    });
  });
  if (isWhole) expect(outside).toEqual([]);
  return { name: download.suggestedFilename(), page };
}

test("the boxes are saved with their colours, and the user's text stays text", async ({ app }) => {
  await app.trace(`p(${markup}).\nq(X) :- p(X).`, "q(X)");
  await app.stepTo(3);
  const colour = await app.boxes.locator(".port.active rect").evaluate((rect) => getComputedStyle(rect).fill);
  const { name, page } = await saved(app);
  expect(name).toBe("boxes-3.svg");
  await expect(page).toHaveTitle("The boxes of q(X), at step 3");
  await expect(page.getByText(`p(${markup})`)).toHaveCount(2);
  await expect(page.locator(`rect[fill="${colour}"] + text`)).toHaveText("Exit");
  await expect(page.getByText("q(X)", { exact: true })).toHaveCSS("font-family", /monospace/);
});

test("the search tree is saved", async ({ app }) => {
  await app.trace("down(T, N) :- down(T, s(N)).", `down(${markup}, z)`);
  await app.page.getByRole("tab", { name: "Search tree" }).click();
  await app.stepTo(20);
  await expect(app.tracer.getByText("+17 steps")).toBeVisible();
  const { name, page } = await saved(app);
  expect(name).toBe("search-tree-20.svg");
  await expect(page.getByText("+17 steps")).toBeVisible();
  await expect(page.getByText(`down(${markup},z)`, { exact: true })).toBeVisible();
});

test("the file is framed as the sheet is", async ({ app }) => {
  await app.trace("p(1).\nq(X) :- p(X).", "q(X)");
  await app.stepTo(2);
  await app.press("Zoom in");
  await app.boxes.press("ArrowUp");
  const sheet = await app.boxes.boundingBox();
  const port = await app.boxes.locator(".port.active rect").last().boundingBox();
  const colour = await app.boxes
    .locator(".port.active rect")
    .last()
    .evaluate((rect) => getComputedStyle(rect).fill);
  if (!sheet || !port) throw new Error("the boxes are not drawn");
  const { page } = await saved(app, { isWhole: false });
  const near = (value: number) => expect.closeTo(value, 0);
  expect(await page.locator("svg").boundingBox()).toMatchObject({
    width: near(sheet.width),
    height: near(sheet.height),
  });
  expect(await page.locator(`rect[fill="${colour}"]:has(+ text)`).last().boundingBox()).toMatchObject({
    x: near(port.x - sheet.x),
    y: near(port.y - sheet.y),
    width: near(port.width),
  });
});

test("a character that XML forbids does not spoil the file", async ({ app }) => {
  await app.trace("p('a\u0001b').", "p(X)");
  const { page } = await saved(app);
  await expect(page.getByText("p('a\ufffdb')")).toBeVisible();
});

test("a unification is saved", async ({ app }) => {
  await app.press("Unify two terms");
  await app.page.getByRole("textbox", { name: "First term" }).fill("X");
  await app.page.getByRole("textbox", { name: "Second term" }).fill(markup);
  await expect(app.page.locator(".terms .name")).toHaveText(["X", markup]);
  const { page } = await saved(app);
  await expect(page.getByText(`= ${markup}`, { exact: true })).toBeVisible();
});
