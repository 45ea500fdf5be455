import { expect, type Playground, test } from "./playground.ts";

const sizes = "size(2). size(4). size(7).\nbig(X) :- size(X), X > 3.";

const box = (app: Playground, id: number) => app.boxes.locator(`[data-box="${id}"]`);

/** The lit port is the named one of that box, in view, with the marker touching it or its mark on the box's chip. */
async function expectPort(app: Playground, id: number, port: string) {
  await expect(app.boxes.locator(".port.active")).toHaveText([port]);
  const tab = box(app, id).locator(".port.active");
  await expect(tab).toBeInViewport({ ratio: 0.9 });
  const mark = app.boxes.locator(`[data-chip="${id}"] [data-mark="${port}"]`);
  const target = /Call|Redo/.test(port) && (await mark.count()) > 0 ? mark : tab;
  const [a, b] = [await target.boundingBox(), await app.boxes.locator(".marker").last().boundingBox()];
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
  await expect(app.boxes.locator('[data-chip="2"]')).toContainText("X = 4choice");

  await app.press("Back");
  await expectPort(app, 4, "Exit");
  await app.expectAnswers([]);
  await app.stepTo(16);
  await app.expectAnswers(["X = 4", "X = 7"]);
  await app.button("Step").press("Enter");
  await expect(app.answers).toContainText("no more answers");
  await expect(app.button("Step")).toBeDisabled();
});

test("boxes nest, with a port at each corner", async ({ app }) => {
  await app.trace(sizes, "big(X)");
  await app.stepTo(4);
  const at = async (id: number, port: string) => {
    const marks = `[data-box="${id}"] [data-port="${port}"], [data-chip="${id}"] [data-mark="${port}"]`;
    const rect = await app.boxes.locator(marks).first().boundingBox();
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
  await app.press("Open box 2");
  await expect(app.boxes.getByText("size(7)")).toBeVisible();
  await app.button("Return to box 3").press("Enter");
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

test("endless recursion is followed at a readable size, and an outer box opens on a click", async ({ app }) => {
  await app.trace("down(N) :- down(s(N)).", "down(z)");
  const portHeight = async () => (await app.boxes.locator(".port.active").boundingBox())?.height;
  const height = await portHeight();
  await app.stepTo(30);
  await expectPort(app, 30, "Call");
  expect(await portHeight()).toBeGreaterThan(0.79 * (height ?? 0));
  await app.page.getByRole("button", { name: "Open box 1", exact: true }).click();
  await expect(app.boxes.locator('.face[data-box="1"]').getByText("down(z)")).toBeInViewport();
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
  const found = await tab.boundingBox();
  await app.boxes.press("ArrowLeft");
  expect((await tab.boundingBox())?.x).toBeGreaterThan(found?.x ?? 0);
});

test("a query that cannot be read is explained in place of the boxes", async ({ app }) => {
  await app.query.fill("parent(ada Who)");
  await app.press("Trace");
  await expect(app.tracer.locator("mark")).toHaveText("Who");
  await expect(app.button("Step")).toBeDisabled();
});

test("Stop gives up a step that never arrives, and keeps the trace", async ({ app }) => {
  await app.trace("circle(L) :- L = [a|L], member(b, L).", "circle(L)");
  await app.stepTo(4);
  await app.press("Step");
  await expect(app.tracer).toContainText("working…");
  await app.press("Stop");
  await app.expectStep(4);
  await app.press("Back");
  await expectPort(app, 2, "Exit");
});

test("the trail always joins the port before to this one", async ({ app }) => {
  const program = `n(1). n(2). n(3).
odd(X) :- n(X), \\+ X = 2.
kind(X, K) :- ( X < 2 -> K = low ; K = high ; K = top ).
pick(_) :- fail.
pick(X) :- odd(X), kind(X, K), K = top, !, fail.
pick(0).`;
  await app.trace(program, "findall(X, odd(X), _), ( pick(Y) ; Y = none ), !");
  const active = app.boxes.locator(".face:has(.port.active)");
  let joined = 0;
  for (let step = 2; (await app.answers.locator(".answer").count()) === 0; step++) {
    const before = { id: await active.getAttribute("data-box"), port: await active.locator(".active").textContent() };
    await app.stepTo(step);
    const gap = await app.boxes.evaluate((svg, { id, port }) => {
      const marks = `[data-box="${id}"] [data-port="${port}"], [data-chip="${id}"] [data-mark="${port}"]`;
      // The current box has each port twice: on its chip, and in full.
      const tabs = [...svg.querySelectorAll<SVGGElement>(marks)].map((each) => each.getBBox());
      const start = [...svg.querySelectorAll<SVGPathElement>(".trail")].at(-1)?.getPointAtLength(0);
      if (tabs.length === 0) return undefined;
      if (!start) return Number.POSITIVE_INFINITY;
      const apart = ({ x, y, width, height }: DOMRect) =>
        Math.max(x - start.x, start.x - x - width, y - start.y, start.y - y - height);
      return Math.min(...tabs.map(apart));
    }, before);
    // The box before may lie outside what is drawn.
    if (gap === undefined) continue;
    expect.soft(gap, `step ${step}`).toBeLessThan(1);
    joined++;
  }
  expect(joined).toBeGreaterThan(50);
  await app.expectAnswers(["Y = none"]);
});

test("on a phone, Trace brings the controls and the current port into sight", async ({ app }) => {
  await app.page.setViewportSize({ width: 390, height: 750 });
  await app.press("Trace");
  await app.expectStep(1);
  await app.stepTo(6);
  await expectPort(app, 2, "Redo");
  await expect(app.button("Step")).toBeInViewport();
});
