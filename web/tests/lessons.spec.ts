import { audit, screens, showOn } from "./audit.ts";
import { expect, type Playground, test } from "./playground.ts";

const pane = (app: Playground) => app.page.getByRole("complementary", { name: "Lessons" });
const link = (app: Playground, name: string) => app.page.getByRole("link", { name });
const exercise = (app: Playground, name: string) => pane(app).getByRole("region", { name, exact: true });
const title = (app: Playground) => pane(app).getByRole("heading", { level: 2 });

async function read(app: Playground, path: string): Promise<void> {
  await app.page.goto(`${app.site}#learn1/lessons/${path}`);
  await expect(pane(app).getByRole("article")).toBeVisible();
}

function open(app: Playground, query: string): Promise<void> {
  return pane(app).locator(".block", { hasText: query }).getByRole("button").click();
}

async function answer(app: Playground, name: string, clauses: string): Promise<void> {
  await app.program.press("ControlOrMeta+End");
  await app.page.keyboard.insertText(clauses);
  await exercise(app, name).getByRole("button", { name: "Check" }).click();
}

test("a first visitor goes from the welcome through lesson 1, which is fetched only then", async ({ app }) => {
  await expect(link(app, "Browse the gallery")).toBeVisible();
  const fetched = () => app.page.evaluate(() => performance.getEntries().some(({ name }) => /tutorials/.test(name)));
  expect(await fetched()).toBe(false);
  await link(app, "Take lesson 1").click();
  await open(app, "?- parent(omar, Child).");
  await app.press("All");
  await app.expectAnswers(["Child = quinn", "Child = rosa"]);
  expect(await fetched()).toBe(true);
  await link(app, "Next Terms and matching").click();
  await expect(app.page).toHaveURL(/#learn1\/lessons\/terms$/);
  await link(app, "Previous Facts").click();
  await expect(title(app)).toHaveText("Facts, rules and queries");
  await app.page.goBack();
  await expect(title(app)).toHaveText("Terms and matching");
});

test("a block opens in the tracer, the unifier or the panel", async ({ app }) => {
  await read(app, "boxes");
  await open(app, "?- pick(F).");
  await app.expectStep(1);
  await app.stepTo(5);
  await app.expectPort("Fail in_reach(plum)");

  await read(app, "search");
  await open(app, "?- quick(S, H).");
  await expect(app.tab("Search tree")).toHaveAttribute("aria-selected", "true");
  await app.expectPort("Exit quick(green,grey)");
  await expect(app.page.getByText("trace is shorter")).toHaveCount(0);

  await read(app, "terms");
  await open(app, "pair(X, X)");
  await expect(app.page.getByRole("textbox", { name: "Second term" })).toHaveValue("pair(tea, milk)");
  await open(app, "?- X = box(X).");
  await expect(app.page.getByRole("region", { name: "Two terms" })).toContainText("occurs check refuses");

  await read(app, "preferences");
  await open(app, "?- good(F).");
  await expect(app.answers.getByRole("tabpanel")).toContainText(/good\(noon\)\s*is true, by a second choice/);
});

test("a check shows the case that failed, and success is remembered", async ({ app }) => {
  await read(app, "facts/siblings");
  const siblings = exercise(app, "Siblings");
  await expect(siblings).toBeInViewport();
  await expect(siblings.getByText("A solution")).toHaveCount(0);
  await siblings.getByRole("button", { name: "Start" }).click();
  await answer(app, "Siblings", "sibling(A, B) :- parent(P, A), parent(P, B)");
  await expect(siblings.getByRole("status")).toContainText("Line 8 has an error");
  await answer(app, "Siblings", ".");
  await expect(siblings.getByRole("status")).toContainText(/Case 2 of 3 fails.*sibling\(rosa, Who\)/);
  await expect(siblings.getByRole("definition")).toHaveText([/^\s*Who = quinn$/, /Who = quinn\s*Who = rosa/]);
  await app.program.press("Backspace");
  await expect(siblings.getByRole("status")).toContainText("edited your answer since");
  await answer(app, "Siblings", ", A \\= B.");
  await expect(siblings.getByRole("status")).toContainText("All 3 cases pass");
  await app.page.reload();
  await expect(siblings).toContainText("✓ Done");
  await link(app, "Contents").click();
  await expect(link(app, "1. Facts")).toContainText("1 of 3 exercises done");
});

test("an exercise hands over the keyboard, and its failed case is asked in one click", async ({ app }) => {
  await read(app, "facts/child");
  const child = exercise(app, "Child");
  await child.getByRole("button", { name: "Start" }).click();
  await expect(app.program).toBeFocused();
  await child.getByRole("button", { name: "Check" }).click();
  await expect(child.getByRole("status")).toContainText("no predicate child/2");
  await expect(child.getByRole("definition").last()).toHaveText("an error");
  await answer(app, "Child", "child(omar, ines).");
  await expect(child.getByRole("status")).toContainText("Case 2 of 3 fails");
  await app.press("Try this case");
  await expect(app.answers).toContainText("?- child(C, omar)");
  await app.press("Reset");
  await expect(app.program).toBeFocused();
  await app.page.keyboard.type("child(C, P) :- parent(P, C).");
  await expect(app.program.locator(".cm-line").last()).toHaveText("child(C, P) :- parent(P, C).");
});

test("the lesson is resized and remembered, and always leaves room for the tracer", async ({ app }) => {
  await read(app, "boxes");
  const grip = app.page.getByRole("separator", { name: "Lesson width" });
  const width = async () => (await pane(app).boundingBox())?.width ?? 0;
  const usual = await width();
  await grip.hover();
  await app.page.mouse.down();
  await app.page.mouse.move(((await grip.boundingBox())?.x ?? 0) + 105, 400);
  await app.page.mouse.up();
  expect(await width()).toBeCloseTo(usual + 100, -1);
  await grip.press("ArrowLeft");
  await app.page.reload();
  expect(await width()).toBeCloseTo(usual + 60, -1);
  await open(app, "?- pick(F).");
  await app.expectStep(1);
  await grip.press("End");
  expect((await app.tracer.boundingBox())?.width).toBeGreaterThan(430);
  await audit(app.page);
  await app.press("Run");
  await grip.press("Enter");
  expect(await width()).toBe(usual);
  await app.page.setViewportSize({ width: 1000, height: 768 });
  await expect(grip).toBeHidden();
});

test("an endless loop is a failed case, and the open query goes on", async ({ app }) => {
  await read(app, "boxes/mend-the-loop");
  const mend = exercise(app, "Mend the loop");
  await mend.getByRole("button", { name: "Start" }).click();
  await app.run("on(X, _)");
  await app.expectAnswers(["X = cup"]);
  await mend.getByRole("button", { name: "Check" }).click();
  await expect(mend.getByRole("status")).toContainText(/Look for a recursive call.*a search without end/);
  await app.press("All");
  await app.expectAnswers(["X = cup", "X = book", "X = desk"]);
});

test("an attempt outlasts other blocks and a reload, until it is reset", async ({ app }) => {
  await read(app, "facts/child");
  const child = exercise(app, "Child");
  await child.getByRole("button", { name: "Start" }).click();
  await answer(app, "Child", "child(half, done).");
  await open(app, "?- parent(Who, sami).");
  await expect(app.program).not.toContainText("half");
  await app.page.reload();
  await child.getByRole("button", { name: "Continue" }).click();
  await expect(app.program).toContainText("child(half, done).");
  await app.page.reload();
  await child.getByRole("button", { name: "Reset" }).click();
  await expect(app.program).not.toContainText("half");
  await app.press("Bring my text back");
  await expect(app.program).toContainText("half");
});

test("the user's own text outlasts any number of blocks", async ({ app }) => {
  await app.write("mine(1).");
  await link(app, "Lessons").click();
  await link(app, "1. Facts").click();
  await app.expectProgram("mine(1).");
  await open(app, "?- parent(Who, sami).");
  await open(app, "?- ancestor(petra, Who).");
  await app.expectAnswers(["Who = sami"]);
  await app.press("Bring my text back");
  await app.expectProgram("mine(1).");
});

test("a lesson that is put away comes back at the same place", async ({ app }) => {
  await read(app, "lists");
  await open(app, "?- join(");
  await app.press("Put away the lessons");
  await expect(app.page).toHaveURL(app.site);
  await expect(link(app, "Lessons")).toBeFocused();
  await app.keys("Enter");
  await expect(pane(app).getByText("?- join(")).toBeInViewport();
});

test("addresses that lead nowhere say so", async ({ app }) => {
  await app.page.goto(`${app.site}#learn2/lessons/cut`);
  await expect(app.notice).toContainText("newer version");
  await app.page.goto(`${app.site}#learn1/less`);
  await expect(app.notice).toContainText("cut short");
  await app.page.goto(`${app.site}#learn1/lessons/none`);
  await expect(app.notice).toContainText("not one of the lessons");
  await expect(pane(app).getByRole("listitem")).toHaveCount(18);
  await read(app, "cut).");
  await expect(title(app)).toContainText("Cut");
});

test("a failed fetch can be tried again, and blocked storage is reported", async ({ app }) => {
  await app.page.evaluate(() => {
    const { fetch } = window;
    window.fetch = () => {
      window.fetch = fetch;
      return Promise.reject(new TypeError("offline"));
    };
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await link(app, "Take lesson 1").click();
  await app.press("Try again");
  await exercise(app, "Child").getByRole("button", { name: "Start" }).click();
  await answer(app, "Child", "child(C, P) :- parent(P, C).");
  await expect(exercise(app, "Child")).toContainText("✓ Done");
  await expect(app.page.getByText("would not save which exercises are done")).toBeVisible();
});

test("no lesson takes the name of a main control, or is wider than a phone", async ({ app }) => {
  await app.page.setViewportSize({ width: 390, height: 844 });
  await read(app, "facts");
  for (let number = 1; number <= 18; number++) {
    await expect(pane(app)).toContainText(`Lesson ${number} of 18`);
    await expect(pane(app).getByRole("button", { name: /run|stop|trace|step|share|program|query/i })).toHaveCount(0);
    const body = pane(app).locator(".guide-body");
    expect(await body.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
    if (number < 18) await link(app, "Next").click();
  }
});

for (const screen of screens) {
  test(`lessons pass axe, ${screen.name}`, async ({ app }) => {
    await showOn(app, screen);
    await link(app, "Lessons").click();
    await expect(link(app, "3. The box model")).toBeVisible();
    await audit(app.page);
    await link(app, "3. The box model").click();
    await open(app, "?- pick(F).");
    await app.expectStep(1);
    await audit(app.page);
    await read(app, "preferences");
    const room = exercise(app, "A room");
    await room.getByRole("button", { name: "Start" }).click();
    await answer(app, "A room", "stay(R) :- quiet(R).");
    await expect(room.getByRole("status")).toContainText("Case 1 of 2 fails");
    await room.getByText("A solution").click();
    await audit(app.page);
  });
}
