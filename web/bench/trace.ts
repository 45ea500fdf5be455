// Records a million ports by skipping over one goal, then jumps about the record with the timeline, as a user would.
import type { Locator, Page } from "@playwright/test";
import { engineBytes, inFreshPage } from "./browser.ts";

const freshPages = 3;
const jumpsPerDiagram = 40;

/** In each, the goal `go` takes just over a million ports. */
const programs = {
  "naive reverse": `app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
nrev([], []).
nrev([H|T], R) :- nrev(T, S), app(S, [H], R).
go :- numlist(1, 30, L), between(1, 1005, _), nrev(L, _), fail.`,
  queens: `place([], Qs, Qs).
place(Ns, Placed, Qs) :- select(Q, Ns, Rest), safe(Placed, Q, 1), place(Rest, [Q|Placed], Qs).
safe([], _, _).
safe([P|Ps], Q, D) :- Q =\\= P + D, Q =\\= P - D, E is D + 1, safe(Ps, Q, E).
go :- between(1, 7, _), place([1,2,3,4,5,6,7,8], [], _), fail.`,
  "deep recursion": `down(0).
down(N) :- N > 0, M is N - 1, down(M).
go :- down(166667).`,
};

/** Presses a button, or sets a slider to `value`, and times until a frame shows the diagram at its new step. */
function timeUntilDrawn(control: Locator, value?: number): Promise<{ ms: number; step: number }> {
  return control.evaluate(async (element: HTMLInputElement, value) => {
    const stepDrawn = () => Number(document.querySelector<HTMLElement>("#diagram [data-step]")?.dataset.step);
    const before = stepDrawn();
    const start = performance.now();
    await new Promise<void>((resolve, reject) => {
      const observer = new MutationObserver(() => {
        if (value === undefined ? stepDrawn() === before : stepDrawn() !== value) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(document.body, { subtree: true, attributeFilter: ["data-step"] });
      setTimeout(() => reject(new Error("The diagram did not reach its step within two minutes.")), 120_000);
      if (value === undefined) return element.click();
      element.value = String(value);
      element.dispatchEvent(new Event("input", { bubbles: true }));
    });
    // A task queued from a frame's callback runs once that frame has been laid out and painted.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return { ms: performance.now() - start, step: stepDrawn() };
  }, value);
}

async function record(page: Page, program: string, leastPorts = 1_000_000) {
  await page.getByRole("textbox", { name: "Program" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(program);
  await page.getByRole("textbox", { name: "Query" }).fill("go");
  await page.getByRole("button", { name: "Trace" }).click();
  await page.locator('#diagram [data-step="1"]').waitFor();
  const { ms, step } = await timeUntilDrawn(page.getByRole("button", { name: "Skip" }));
  if (step < leastPorts) throw new Error(`Only ${step} ports were recorded of:\n${program}`);
  return { ms, ports: step };
}

async function jump(page: Page, diagram: string, ports: number) {
  await page.getByRole("tab", { name: diagram }).click();
  await page.locator("#diagram [data-step]").waitFor();
  const timeline = page.getByRole("slider", { name: "Timeline" });
  const times: number[] = [];
  // Seeded, so that every run visits the same steps.
  let seed = 1;
  while (times.length < jumpsPerDiagram) {
    seed = (seed * 48271) % 2147483647;
    times.push((await timeUntilDrawn(timeline, 1 + (seed % ports))).ms);
    // Lets the camera and the marker come to rest.
    await page.waitForTimeout(350);
  }
  return { diagram, times };
}

/** A search whose tree has 2,026 nodes, all of them drawn. */
const wideSearch = "go :- between(1, 44, X), between(1, 45, Y), X * Y < 0.";
const framesPerAction = 60;

/** Turns the wheel over a drawing once a frame, and gives the time from each frame to the next. */
function timeFrames(
  drawing: Locator,
  wheel: { deltaX?: number; deltaY?: number; ctrlKey?: boolean },
): Promise<number[]> {
  return drawing.evaluate(
    async (svg, { wheel, count }) => {
      const { x, y, width, height } = svg.getBoundingClientRect();
      const frame = () => new Promise<number>((resolve) => requestAnimationFrame(() => resolve(performance.now())));
      const times: number[] = [];
      for (let last = await frame(); times.length < count; ) {
        const at = { clientX: x + width / 2, clientY: y + height * 0.6 };
        svg.dispatchEvent(new WheelEvent("wheel", { ...wheel, ...at, bubbles: true, cancelable: true }));
        const now = await frame();
        times.push(now - last);
        last = now;
      }
      return times;
    },
    { wheel, count: framesPerAction },
  );
}

async function exploreTree(page: Page) {
  await record(page, wideSearch, 7000);
  await page.getByRole("tab", { name: "Search tree" }).click();
  await page.getByText("1,980 dead ends").waitFor();
  const tree = page.getByRole("application", { name: "Search tree" });
  const steps: number[] = [];
  while (steps.length < framesPerAction)
    steps.push((await timeUntilDrawn(page.getByRole("button", { name: "Back" }))).ms);
  return [
    { action: "step", times: steps },
    { action: "frame of a pan from afar", times: await timeFrames(tree, { deltaX: 4 }) },
    { action: "frame of a zoom", times: await timeFrames(tree, { deltaY: -6.5, ctrlKey: true }) },
    { action: "frame of a pan up close", times: await timeFrames(tree, { deltaX: 25 }) },
  ];
}

const results = [];
for (const [name, program] of Object.entries(programs)) {
  const runs = [];
  for (let run = 0; run < freshPages; run++) {
    runs.push(
      await inFreshPage(async (page) => {
        const { ms, ports } = await record(page, program);
        const bytes = await engineBytes(page);
        const jumps =
          run === 0
            ? [
                await jump(page, "Boxes", ports),
                await jump(page, "Calls", ports),
                await jump(page, "Search tree", ports),
              ]
            : [];
        return { ms, ports, bytes, jumps };
      }),
    );
  }
  results.push({
    name,
    ports: runs[0]?.ports,
    recording: runs.map(({ ms }) => ms),
    bytes: runs.map(({ bytes }) => bytes),
    jumps: runs.flatMap(({ jumps }) => jumps),
  });
}
console.log(JSON.stringify({ runs: results, tree: await inFreshPage(exploreTree) }));
