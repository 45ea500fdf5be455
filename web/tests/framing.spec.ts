import { expect, type Playground, test } from "./playground.ts";
import { pack, unpack } from "./saved.ts";

// Never change these: links like them are in people's course notes.
const toStep =
  "#v1.eJwlijsOgzAQBa-yehWWNi4I1RY5h4s0RlqtLAEGO-QDyt0jQjczmh1DnGyNphDMJQ_ZwAdYiSMENW3atM7THzrn71OfrAmO5HK24JgC3ejqwVhWLR8IzgeMZ9LX4fmtFYz60BnSfX-0QSQI";
const toFramedLecture =
  "#v1.eJwlijsOwjAQBa9ivSqWFguZ0GzBOVzQBGmJXDg2tgP5KHdHSbqZ0axIOfa5C2AUv0hjtVEHtNo8h5fvG6cVX87mNCmnHupmQPiMkmcwzgeEr5ff7nGSAkKpksAt7QFsCe_cBQGvmMBXY--E-QDCEmMA242QshQZKrjmUbY_Y30ujw";

const sizes = "size(2). size(4). size(7).\nbig(X) :- size(X), X > 3.";

/** The point of the drawing in the middle of the sheet, and the scale. */
function cameraOf(app: Playground) {
  return app.tracer.getByRole("application").evaluate((sheet) => {
    const { a, e, f } = new DOMMatrix(sheet.querySelector<SVGElement>(".world")?.style.transform);
    const [x, y] = [(sheet.clientWidth / 2 - e) / a, (sheet.clientHeight / 2 - f) / a];
    return { x: Math.round(x), y: Math.round(y), scale: Number(a.toFixed(2)) };
  });
}

/** Gives the fields of the link that Share makes. */
async function shared(app: Playground) {
  await app.page.evaluate(() => history.replaceState(null, "", location.pathname));
  await app.press("Share");
  await expect(app.page).toHaveURL(/#v1/);
  await app.press("Dismiss");
  return unpack(app.page.url());
}

test("a link to a step opens there, with the rest of the page", async ({ visit, site }) => {
  const app = await visit(site + toStep);
  await app.expectStep(4);
  await app.expectPort("Call 2>3");
  await expect(app.program).toBeVisible();
});

test("a link opens in Present, at its box and with its framing", async ({ visit, site }) => {
  const app = await visit(site + toFramedLecture);
  await app.expectStep(4);
  await expect(app.program).toBeHidden();
  await expect(app.button("Return to box 3")).toBeVisible();
  await app.keys("Escape");
  const { frame } = await shared(app);
  expect(frame).toEqual({ x: expect.closeTo(0.25), y: expect.closeTo(0.2), zoom: expect.closeTo(2) });
});

for (const [diagram, zoom] of [
  ["Boxes", "Zoom in"],
  ["Boxes", "Zoom out"],
  ["Search tree", "Zoom in"],
] as const) {
  test(`a link to ${diagram} carries ${zoom} and a pan, to a window of any size`, async ({ app }) => {
    await app.trace(sizes, "big(X)");
    await app.stepTo(8);
    await app.tab(diagram).click();
    const sheet = app.tracer.getByRole("application");
    await expect(sheet).toBeVisible();
    expect(await shared(app)).not.toHaveProperty("frame");
    await app.press(zoom);
    await app.press(zoom);
    await sheet.hover();
    await app.page.mouse.wheel(70, 90);
    const unpanned = await cameraOf(app);
    await sheet.press("ArrowDown");
    await expect.poll(() => cameraOf(app)).not.toEqual(unpanned);
    const before = await cameraOf(app);
    const { frame } = await shared(app);

    await app.page.reload();
    await expect.poll(() => cameraOf(app)).toEqual(before);
    await app.page.setViewportSize({ width: 1700, height: 1000 });
    await app.page.reload();
    await app.expectStep(8);
    const near = { x: expect.closeTo(frame.x), y: expect.closeTo(frame.y), zoom: expect.closeTo(frame.zoom) };
    await expect.poll(async () => (await shared(app)).frame).toEqual(near);

    await app.press("Find the current");
    expect((await shared(app)).frame).not.toEqual(near);
  });
}

test("a link carries the box that was opened, and the next step leaves its framing", async ({ app, visit }) => {
  await app.trace(sizes, "big(X)");
  await app.stepTo(4);
  await app.press("Open box 2");
  await expect(app.button("Return to box 3")).toBeVisible();
  const fields = await shared(app);
  const other = await visit(app.site + pack({ ...fields, frame: { x: 5, y: 5 } }));
  await expect(other.button("Return to box 3")).toBeVisible();
  await expect(other.boxes.getByText("size(7)")).not.toBeInViewport();
  await other.press("Step");
  await expect(other.boxes.locator(".port.active")).toBeInViewport();
});

test("a bad box, frame or present is named, and the step still opens", async ({ app }) => {
  const text = { program: sizes, query: "big(X)", step: 4 };
  for (const frame of [null, "wide", { x: 1 }, { x: 0, y: 0, zoom: 0 }, { x: 1e300, y: 0 }]) {
    await app.page.goto(app.site + pack({ ...text, box: -1, frame, present: "yes" }));
    await expect(app.notice).toContainText("“box” and “frame” and “present” could not be read");
    await app.expectStep(4);
    await app.press("Dismiss");
  }
  await app.page.goto(app.site + pack({ ...text, box: 99 }));
  await expect(app.notice).toContainText("box 99, which has not been called");
});
