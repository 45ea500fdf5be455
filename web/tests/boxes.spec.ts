import { pictures, walk } from "./pictures.ts";
import { expect, type Playground, test } from "./playground.ts";

const queens = `queens(N, Qs) :- numlist(1, N, Ns), place(Ns, [], Qs).
place([], Qs, Qs).
place(Ns, Placed, Qs) :- select(Q, Ns, Rest), safe(Q, 1, Placed), place(Rest, [Q|Placed], Qs).
safe(_, _, []).
safe(Q, D, [P|Ps]) :- Q =\\= P + D, Q =\\= P - D, E is D + 1, safe(Q, E, Ps).`;

const screens = {
  "a laptop": { width: 1366, height: 768, type: "normal", levels: 8 },
  "a laptop in large type": { width: 1366, height: 768, type: "large", levels: 4 },
  "a phone": { width: 390, height: 844, type: "normal", levels: 5 },
};

for (const [screen, { width, height, type, levels }] of Object.entries(screens)) {
  test(`on ${screen}, every open call is in view and legible at every step, and no labels overlap`, async ({ app }) => {
    test.slow();
    await app.page.setViewportSize({ width, height });
    await app.page.evaluate((type) => document.documentElement.setAttribute("data-type", type), type);
    let walked = 0;
    for (const [name, { program, query }] of Object.entries(pictures)) {
      await app.trace(program, query);
      const { steps, faults } = await walk(app, { steps: name.includes("never") ? 120 : 600, levels });
      expect.soft(faults, name).toEqual([]);
      walked += steps;
    }
    expect(walked).toBeGreaterThan(500);
  });
}

const frame = (app: Playground, id: number) => app.boxes.locator(`.frame[data-box="${id}"]`);
const chip = (app: Playground, id: number) => app.boxes.locator(`[data-chip="${id}"]`);

test("a list grows in every frame on the way down, and each shows the binding that it made", async ({ app }) => {
  const { program, query } = pictures["a result built on the way down"];
  await app.trace(program, query);
  await app.stepTo(4);
  await expect(frame(app, 0)).toContainText("All = [p,q,r|Zs₃]");
  await expect(frame(app, 1).locator("text")).toHaveText([
    "#1 join([p,q,r],[s],[p,q,r|Zs₃])",
    "clause 2",
    "All = [p|Zs₁]",
  ]);
  await expect(frame(app, 2).locator(".fresh")).toHaveText([",r", "Zs₃"]);
  await expect(app.boxes.locator('[data-box="4"]')).toContainText("clause 2 cannot match: join([X|Xs], Ys, [X|Zs])");
});

test("the work that waits for a recursive call is filled in on the way up", async ({ app }) => {
  const { program, query } = pictures["a result built on the way up"];
  await app.trace(program, query);
  await app.stepTo(19);
  await expect(frame(app, 1)).toContainText("then P is 2*Half₁");
  await expect(frame(app, 4)).toContainText("then Half₁ is 2*2");
  await expect(chip(app, 10)).toContainText("Half₇ = 1");
});

test("a goal that is still to be called shows its variables' values", async ({ app }) => {
  await app.trace(queens, "queens(4, Qs)");
  await app.stepTo(6);
  await expect(app.boxes.locator(".chip.uncalled").first()).toContainText("safe(1,1,[])");
});

test("findall's list is seen to grow, and a negation turns its goal's outcome round", async ({ app }) => {
  await app.trace(pictures.collecting.program, "passed(Names)");
  for (const [step, list] of [
    [2, "[]"],
    [9, "[]"],
    [10, "[jo]"],
    [14, "[jo,kit]"],
  ] as const) {
    await app.stepTo(step);
    await expect(app.boxes.locator(".stop").last()).toContainText(`collected ${list}`);
  }
  await app.trace(pictures.negation.program, "\\+ lent(drill)");
  await app.stepTo(4);
  await expect(chip(app, 2)).toContainText("✓");
  await expect(app.boxes.locator(".port.active")).toHaveText("Fail");
  await expect(app.boxes.getByText("a solution: undo it, and fail")).toBeVisible();
});

/** Presses Step many times without waiting for each to be drawn. */
async function hurryTo(app: Playground, step: number): Promise<void> {
  await app.button("Step").evaluate((button: HTMLElement, presses) => {
    for (let press = 0; press < presses; press++) button.click();
  }, step - 1);
  await expect(app.tracer.locator(`.box-view[data-step="${step}"]`)).toBeVisible();
}

test("eight queens fits a laptop's width at every step, with no text over other text", async ({ app }) => {
  await app.trace(queens, "queens(8, Qs)");
  expect(await walk(app, { steps: 70, levels: 8 })).toEqual({ steps: 70, faults: [] });
});

test("a long body breaks into lines, and the trail follows it forth and back", async ({ app }) => {
  const goals = Array.from({ length: 8 }, (_, index) => `${index} < 100`);
  await app.trace(`n(1). n(2).\nlong :- n(X), ${goals.join(", ")}, X > 1.`, "long");
  const top = async (id: number) => (await chip(app, id).boundingBox())?.y ?? 0;
  expect(await walk(app, { steps: 21, levels: 8 })).toEqual({ steps: 21, faults: [] });
  expect(await top(11)).toBeGreaterThan((await top(2)) + 40);
  await app.stepTo(22);
  await expect(app.boxes.locator('[data-box="2"] .port.active')).toHaveText("Redo");
  const gap = await app.boxes.evaluate((svg) => {
    const start = svg.querySelector<SVGPathElement>(".trail")?.getPointAtLength(0);
    const fail = svg.querySelector<SVGGElement>('[data-chip="11"] [data-mark="Fail"]')?.getBBox();
    return start && fail && Math.hypot(start.x - fail.x, start.y - fail.y - fail.height / 2);
  });
  expect(gap).toBeLessThan(1);
});

test("recursion 1,000 deep is readable, and the fold opens on the boxes between", async ({ app }) => {
  await app.trace("down(N) :- down(s(N)).", "down(z)");
  await hurryTo(app, 1000);
  await expect(app.boxes.locator('[data-box="1000"] .port.active')).toBeInViewport();
  await expect(frame(app, 0)).toBeInViewport();
  await expect(app.boxes.locator(".frame.folded")).toHaveText(/^99\d more calls of down\/1$/);
  await app.press("Open the folded calls");
  await expect(app.boxes.locator(".face").last()).toHaveAttribute("data-box", /^4\d\d$/);
  await expect(app.boxes.locator(".face").last().locator('[data-port="Call"]')).toBeInViewport();
  await app.press("Find the current box");
  await expect(app.boxes.locator('[data-box="1000"] .port.active')).toBeInViewport();
});

test("a cut takes the choice from the box before it, and bars its Redo", async ({ app }) => {
  await app.trace("n(1). n(2).\nfirst(X) :- n(X), !, X > 0.", "first(X)");
  const before = app.boxes.locator('[data-box="2"]');
  await app.stepTo(3);
  await expect(before.locator(".badge").last()).toHaveText("choice left");
  await expect(before.locator(".bar")).toHaveCount(0);
  await app.stepTo(4);
  await expect(chip(app, 2).locator(".badge").last()).toHaveText("cut");
  await app.press("Open box 2");
  await expect(before.locator('[data-port="Redo"] .bar')).toHaveCount(1);
});

for (const [reducedMotion, journeys] of [
  ["no-preference", 1],
  ["reduce", 0],
] as const) {
  test(`the marker makes ${journeys} journeys a step when motion is set to ${reducedMotion}`, async ({ app }) => {
    await app.page.emulateMedia({ reducedMotion });
    await app.trace("p :- q.\nq.", "p");
    // Counted as they begin, since one may be over before the test can look.
    const begun = await app.page.evaluateHandle(() => {
      const targets: Element[] = [];
      const { animate } = Element.prototype;
      Element.prototype.animate = function (...args) {
        targets.push(this);
        return animate.apply(this, args);
      };
      return targets;
    });
    await app.stepTo(2);
    await expect(app.boxes.locator(".marker")).toBeVisible();
    expect(await begun.evaluate((targets) => targets.filter((each) => each.matches(".marker")).length)).toBe(journeys);
  });
}
