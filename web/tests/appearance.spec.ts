import { expect, type Playground, test } from "./playground.ts";

const root = (app: Playground) => app.page.locator("html");
const editorBox = async (app: Playground) =>
  (await app.page.locator(".editor-panel").boundingBox()) ?? { width: 0, height: 0 };

async function choose(app: Playground, name: string): Promise<void> {
  await app.press("Appearance");
  await app.page.getByRole("radio", { name }).check();
  await app.keys("Escape");
}

test("the theme follows the system until one is chosen, and it and the type size are remembered", async ({ app }) => {
  await expect(root(app)).toHaveCSS("color-scheme", "light");
  await app.page.emulateMedia({ colorScheme: "dark" });
  await expect(root(app)).toHaveCSS("color-scheme", "dark");
  await choose(app, "Light");
  await choose(app, "Large");
  await app.page.reload();
  await expect(root(app)).toHaveCSS("color-scheme", "light");
  await expect(root(app)).toHaveCSS("font-size", /^21\./);
  await app.press("Trace");
  await app.expectStep(1);
  expect(await root(app).evaluate((html) => [html.scrollWidth, html.scrollHeight])).toEqual([1366, 768]);
});

test("the panes are resized by pointer and keyboard, and remembered", async ({ app }) => {
  const width = app.page.getByRole("separator", { name: "Editor width" });
  const usual = (await editorBox(app)).width;
  const grip = await width.boundingBox();
  await width.hover();
  await app.page.mouse.down();
  await app.page.mouse.move((grip?.x ?? 0) + 205, 400);
  await app.page.mouse.up();
  expect((await editorBox(app)).width).toBeCloseTo(usual + 200, -1);
  await width.press("ArrowLeft");
  await app.page.reload();
  expect((await editorBox(app)).width).toBeCloseTo(usual + 160, -1);
  await width.press("Enter");
  expect((await editorBox(app)).width).toBe(usual);

  await app.press("Trace");
  await app.expectStep(1);
  const before = await editorBox(app);
  await app.page.getByRole("separator", { name: "Editor height" }).press("ArrowDown");
  await width.press("ArrowRight");
  const after = await editorBox(app);
  expect(after.height).toBeGreaterThan(before.height);
  expect(after.width).toBeGreaterThan(before.width);
  await app.expectStep(1);
});

test("damaged or blocked storage leaves the defaults, and choices still apply", async ({ app }) => {
  await app.page.evaluate(() =>
    localStorage.setItem("fourport.appearance", '{"version":1,"theme":"pink","shares":null}'),
  );
  await app.page.reload();
  await expect(root(app)).toHaveAttribute("data-theme", "light");
  await app.page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    });
  });
  await app.page.reload();
  await choose(app, "Dark");
  await expect(root(app)).toHaveCSS("color-scheme", "dark");
});
