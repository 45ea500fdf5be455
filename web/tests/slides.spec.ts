import { audit } from "./audit.ts";
import { expect, type Playground, test } from "./playground.ts";

const sizes = "size(2). size(4). size(7).\nbig(X) :- size(X), X > 3.";

const dialog = (app: Playground) => app.page.getByRole("dialog", { name: "Print slides" });
const report = (app: Playground) => dialog(app).getByRole("status");
const printButton = (app: Playground) => dialog(app).getByRole("button", { name: "Print" });
const slides = (app: Playground) => app.page.locator(".slides > *");

async function choose(app: Playground, from: string, to: string): Promise<void> {
  if (!(await dialog(app).isVisible())) await app.command("Print slides…");
  await dialog(app).getByLabel("From step").fill(from);
  await dialog(app).getByLabel("to step").fill(to);
}

async function print(app: Playground, from: number, to: number): Promise<void> {
  await choose(app, String(from), String(to));
  await printButton(app).click();
}

// The browser's own dialog would hold the page, which could then not be printed to a file.
test.beforeEach(({ app }) =>
  app.page.evaluate(() => {
    window.print = () => {
      document.title = `printed ${document.querySelectorAll(".slides > *").length}`;
    };
  }),
);

/** The width and height of each page that the browser prints, in points. */
async function printedPages(app: Playground): Promise<number[][]> {
  const pdf = await app.page.pdf({ preferCSSPageSize: true });
  return [...pdf.toString("latin1").matchAll(/\/MediaBox \[0 0 (\S+) (\S+)\]/g)].map((box) => box.slice(1).map(Number));
}

for (const width of [1366, 390]) {
  test(`from a window ${width} wide, each step prints as a landscape page, and the trace stays put`, async ({
    app,
  }) => {
    await app.page.setViewportSize({ width, height: 768 });
    await app.page.emulateMedia({ colorScheme: "dark" });
    await app.trace(sizes, "big(X)");
    await app.stepTo(4);
    await app.press("Open box 2");
    await print(app, 7, 10);
    await expect(app.page).toHaveTitle("printed 4");
    await expect(slides(app).locator(".tracer-port .muted")).toHaveText(["step 7", "step 8", "step 9", "step 10"]);
    await expect(slides(app).locator(".port.active")).toHaveText(["Exit", "Call", "Exit", "Exit"]);
    await expect(slides(app).locator(".tracer-clause mark")).toHaveText(["size(4)", "X > 3", "X > 3", "big(X)"]);
    await expect(slides(app).last().locator(".answer > code")).toHaveText("X = 4");
    await audit(app.page);
    expect(await printedPages(app)).toEqual(Array(4).fill([960, 540]));

    await app.press("Close");
    await expect(slides(app)).toHaveCount(0);
    await app.expectStep(4);
    await expect(app.button("Return to box 3")).toBeVisible();
    await expect(app.button("Step")).toBeInViewport();
  });
}

// With each, what it shows at step 4 and not at step 2.
for (const [diagram, later] of Object.entries({ Calls: "2>3", "Search tree": "2>3", Unification: "big(X)" })) {
  test(`${diagram} prints from Present, drawn afresh for each step`, async ({ app }) => {
    await app.trace(sizes, "big(X)");
    await app.tab(diagram).click();
    await app.press("Present");
    await print(app, 2, 4);
    await expect(report(app)).toHaveText("3 pages ready.");
    const drawn = slides(app).locator(".tracer-diagram");
    await expect(drawn.first()).toContainText("size");
    await expect(drawn.first()).not.toContainText(later);
    await expect(drawn.last()).toContainText(later);
    expect(await printedPages(app)).toHaveLength(3);
  });
}

test("a range that makes no sense or is too long is refused, and one past the end is cut short", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  const refused = [
    ["", "3", "whole numbers"],
    ["1.5", "3", "whole numbers"],
    ["5", "3", "comes before"],
    ["1", "201", "That is 201 pages, and the most is 200."],
  ] as const;
  for (const [from, to, reason] of refused) {
    await choose(app, from, to);
    await expect(report(app)).toContainText(reason);
    await expect(printButton(app)).toBeDisabled();
  }
  await print(app, 15, 200);
  await expect(report(app)).toHaveText("The trace ends at step 16. 2 pages ready.");
  await print(app, 17, 18);
  await expect(report(app)).toHaveText("The trace ends at step 16. There is nothing to print.");
  await expect(slides(app)).toHaveCount(0);
});

for (const means of ["Cancel", "Escape"]) {
  test(`${means} gives up a step that never arrives, and keeps the trace`, async ({ app }) => {
    await app.trace("circle(L) :- L = [a|L], member(b, L).", "circle(L)");
    await app.stepTo(2);
    await print(app, 3, 9);
    await expect(app.tracer).toContainText("working…");
    await (means === "Cancel" ? app.press(means) : app.keys(means));
    await app.expectStep(2);
    await expect(slides(app)).toHaveCount(0);
    await expect(app.page.locator(".editor-panel")).toBeVisible();
  });
}

test("a query that waits for input ends the printing, and says so", async ({ app }) => {
  await app.trace("ask(X) :- read(X).", "ask(X)");
  await print(app, 1, 4);
  await expect(report(app)).toContainText("waits for input");
  await app.press("Close");
  await app.page.getByRole("textbox", { name: "Input" }).fill("yes.");
  await app.press("Send");
  await app.expectPort("Exit read(yes)");
});
