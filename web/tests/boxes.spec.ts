import { expect, type Playground, test } from "./playground.ts";

const queens = `queens(N, Qs) :- numlist(1, N, Ns), place(Ns, [], Qs).
place([], Qs, Qs).
place(Ns, Placed, Qs) :- select(Q, Ns, Rest), safe(Q, 1, Placed), place(Rest, [Q|Placed], Qs).
safe(_, _, []).
safe(Q, D, [P|Ps]) :- Q =\\= P + D, Q =\\= P - D, E is D + 1, safe(Q, E, Ps).`;

/** What is wrong with the picture on show. */
function faultsOf(app: Playground): Promise<string[]> {
  return app.boxes.evaluate((svg) => {
    const faults: string[] = [];
    const canvas = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll("text")].filter((text) => text.textContent);
    const rects = texts.map((text) => text.getBoundingClientRect());
    for (const [i, a] of rects.entries()) {
      const name = texts[i]?.textContent;
      if (a.left < canvas.left || a.right > canvas.right) faults.push(`${name} is off the side`);
      if (a.height < 10) faults.push(`${name} is too small to read`);
      const overlaps = (b: DOMRect) =>
        Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
      if (rects.slice(0, i).some(overlaps)) faults.push(`${name} overlaps other text`);
    }
    return faults;
  });
}

/** Presses Step many times without waiting for each to be drawn. */
async function hurryTo(app: Playground, step: number): Promise<void> {
  await app.button("Step").evaluate((button: HTMLElement, presses) => {
    for (let press = 0; press < presses; press++) button.click();
  }, step - 1);
  await expect(app.tracer.locator(`.box-view[data-step="${step}"]`)).toBeVisible();
}

test("eight queens fits a laptop's width at every step, with no text over other text", async ({ app }) => {
  await app.trace(queens, "queens(8, Qs)");
  for (let step = 2; step <= 70; step++) {
    await app.stepTo(step);
    expect.soft(await faultsOf(app), `step ${step}`).toEqual([]);
    await expect(app.boxes.locator(".port.active")).toBeInViewport({ ratio: 0.9 });
  }
});

test("a long body breaks into lines, and the trail follows it forth and back", async ({ app }) => {
  const goals = Array.from({ length: 10 }, (_, index) => `${index} < 100`);
  await app.trace(`n(1). n(2).\nlong :- n(X), ${goals.join(", ")}, X > 1.`, "long");
  const top = async (id: number) => (await app.boxes.locator(`[data-box="${id}"]`).boundingBox())?.y ?? 0;
  await app.stepTo(25);
  expect(await top(13)).toBeGreaterThan((await top(2)) + 60);
  expect(await faultsOf(app)).toEqual([]);
  await app.stepTo(26);
  await expect(app.boxes.locator('[data-box="2"] .port.active')).toHaveText("Redo");
  const gap = await app.boxes.evaluate((svg) => {
    const start = svg.querySelector<SVGPathElement>(".trail")?.getPointAtLength(0);
    const fail = svg.querySelector<SVGGElement>('[data-box="13"] [data-port="Fail"]')?.getBBox();
    return start && fail && Math.hypot(start.x - fail.x, start.y - fail.y - fail.height / 2);
  });
  expect(gap).toBeLessThan(1);
});

test("recursion 1,000 deep is readable, and the breadcrumb reaches the boxes between", async ({ app }) => {
  await app.trace("down(N) :- down(s(N)).", "down(z)");
  await hurryTo(app, 1000);
  await expect(app.boxes.locator('[data-box="1000"] .port.active')).toBeInViewport();
  expect(await faultsOf(app)).toEqual([]);
  const between = app.page.getByRole("combobox", { name: "Boxes between" });
  await expect(between.locator("option").first()).toHaveText(/^99\d more$/);
  const id = await between.locator("option").nth(1).getAttribute("value");
  await between.selectOption({ index: 1 });
  await expect(app.boxes.locator(`[data-box="${id}"] [data-port="Call"]`)).toBeInViewport();
  await app.press("Find the current box");
  await expect(app.boxes.locator('[data-box="1000"] .port.active')).toBeInViewport();
});

test("a cut takes the choice from the box before it, and bars its Redo", async ({ app }) => {
  await app.trace("n(1). n(2).\nfirst(X) :- n(X), !, X > 0.", "first(X)");
  const before = app.boxes.locator('[data-box="2"]');
  await app.stepTo(3);
  await expect(before.locator(".badges tspan").last()).toHaveText(/choice left$/);
  await expect(before.locator(".bar")).toHaveCount(0);
  await app.stepTo(4);
  await expect(before.locator(".badges tspan").last()).toHaveText(/cut$/);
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
