import { expect, type Playground, test } from "./playground.ts";

const sizes = "size(2). size(4). size(7).\nbig(X) :- size(X), X > 3.";

const box = (app: Playground, id: number) => app.boxes.locator(`[data-box="${id}"]`);

/** The lit port is the named one of that box, in view, with the marker touching it. */
async function expectPort(app: Playground, id: number, port: string) {
  await expect(app.boxes.locator(".port.active")).toHaveText([port]);
  const tab = box(app, id).locator(".port.active");
  await expect(tab).toBeInViewport({ ratio: 0.9 });
  const [a, b] = [await tab.boundingBox(), await app.boxes.locator(".marker").boundingBox()];
  if (!a || !b) throw new Error("the port or the marker is not drawn");
  const apart = Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height);
  expect(apart).toBeLessThan(2);
}

test("Step goes through all four ports, and Back returns", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  const ports = ["1 Call", "2 Call", "2 Exit", "3 Call", "3 Fail", "2 Redo", "2 Exit", "4 Call", "4 Exit", "1 Exit"];
  for (const [index, line] of ports.entries()) {
    const [id, port = ""] = line.split(" ");
    await app.stepTo(index + 1);
    await expectPort(app, Number(id), port);
    await expect(app.tracer.locator(".tracer-port b")).toHaveText(port);
    await expect(app.tracer.locator(".tracer-sentence")).not.toBeEmpty();
  }
  await app.expectAnswers(["X = 4"]);
  await expect(box(app, 2)).toContainText("✓2");
  await expect(box(app, 2).getByText("choice")).toBeVisible();

  await app.press("Back");
  await expectPort(app, 4, "Exit");
  await app.expectAnswers([]);
  await app.stepTo(16);
  await app.expectAnswers(["X = 4", "X = 7"]);
  await expect(app.answers).toContainText("no more answers");
  await expect(app.button("Step")).toBeDisabled();
});

test("boxes nest, with a port at each corner", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await app.stepTo(4);
  const at = async (id: number, port: string) => {
    const rect = await box(app, id).locator(".port", { hasText: port }).boundingBox();
    if (!rect) throw new Error(`box ${id} has no ${port}`);
    return rect;
  };
  const ascending = (values: number[]) => expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));
  const forward = await Promise.all([at(1, "Call"), at(2, "Call"), at(2, "Exit"), at(3, "Call"), at(1, "Exit")]);
  const backward = await Promise.all([at(1, "Fail"), at(2, "Fail"), at(2, "Redo"), at(3, "Fail"), at(1, "Redo")]);
  ascending(forward.map(({ x }) => x));
  ascending(backward.map(({ x }) => x));
  ascending((await Promise.all([at(1, "Call"), at(2, "Exit"), at(2, "Redo"), at(1, "Fail")])).map(({ y }) => y));
});

test("the editor shows the current clause and goal until the text changes", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await app.stepTo(4);
  await expect(app.program.locator(".current-clause")).toHaveText("big(X) :- size(X), X > 3.");
  await expect(app.program.locator(".current-goal")).toHaveText("X > 3");
  await app.program.pressSequentially(" ");
  await expect(app.program.locator(".current-goal")).toHaveCount(0);
});

test("a finished box folds, and opens on a click", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await app.stepTo(4);
  await expect(app.boxes.getByText("size(7)")).toHaveCount(0);
  await app.press("Unfold box 2");
  await expect(app.boxes.getByText("size(7)")).toBeVisible();
  await app.button("Fold box 2").press("Enter");
  await expect(app.boxes.getByText("size(7)")).toHaveCount(0);
});

test("a cut closes its gate and removes the later clause", async ({ app }) => {
  await app.trace("n(1). n(2).\nfirst(X) :- n(X), !, X > 1.\nfirst(0).", "first(X)");
  await app.stepTo(3);
  await expect(app.boxes.locator(".gate:not(.passed)")).toHaveCount(1);
  await app.stepTo(6);
  await expectPort(app, 1, "Fail");
  await expect(app.boxes.locator(".gate.passed")).toHaveCount(1);
  await expect(app.boxes.locator(".head", { hasText: "first(0)" })).toContainText("cut away");
});

test("an exception leaves by a fifth port, after the output so far", async ({ app }) => {
  await app.trace("bad(Y) :- write(before), Y is a + 1.", "bad(Y)");
  await app.stepTo(5);
  await expectPort(app, 3, "Exception");
  await expect(app.page.getByRole("region", { name: "Output so far" })).toContainText("before");
  await app.stepTo(6);
  await expectPort(app, 1, "Exception");
  await expect(app.answers).toContainText("type_error");
});

test("endless recursion is followed at a readable size, with a breadcrumb back out", async ({ app }) => {
  await app.trace("down(N) :- down(s(N)).", "down(z)");
  const portHeight = async () => (await app.boxes.locator(".port.active").boundingBox())?.height;
  const height = await portHeight();
  await app.stepTo(30);
  await expectPort(app, 30, "Call");
  expect(await portHeight()).toBeCloseTo(height ?? 0, 0);
  await app.page.getByRole("button", { name: "Show from box 1", exact: true }).click();
  await expect(box(app, 1).getByText("down(z)")).toBeInViewport();
  await app.stepTo(31);
  await expectPort(app, 31, "Call");
  await app.press("Stop");
  await expect(app.button("Step")).toBeDisabled();
});

test("the diagram pans and zooms, and finds the current box again", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  const tab = app.boxes.locator(".port.active");
  const before = await tab.boundingBox();
  await app.press("Zoom in");
  expect((await tab.boundingBox())?.width).toBeCloseTo((before?.width ?? 0) * 1.25, 0);
  await app.boxes.hover();
  await app.page.mouse.wheel(0, 2000);
  await expect(tab).not.toBeInViewport();
  await app.press("Find the current box");
  await expectPort(app, 1, "Call");
});

test("a query that cannot be read is explained in place of the boxes", async ({ app }) => {
  await app.query.fill("parent(ada Who)");
  await app.press("Trace");
  await expect(app.tracer.locator("mark")).toHaveText("Who");
  await expect(app.button("Step")).toBeDisabled();
});
