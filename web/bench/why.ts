// Times each kind of explanation of a computation of 10,000 ports, from the click to the first frame that shows it.
import type { Page } from "@playwright/test";
import { inFreshPage } from "./browser.ts";

const freshPages = 3;

// Each of the 1,667 levels passes six ports, before the query's last goal decides how it turns out.
const program = `down(0) :- !.
down(N) :- N > 0, M is N - 1, down(M).
colour(red).
twice(X, Y) :- Y is 2 * Z, Z = X.
spin :- spin.`;

const cases = [
  { name: "an answer", last: "colour(C)" },
  { name: "a failure", last: "colour(blue)" },
  { name: "an error", last: "twice(1, Y)" },
  { name: "a loop", last: "spin", endless: true },
];

async function timeWhy(page: Page, last: string, endless = false): Promise<number> {
  await page.getByRole("textbox", { name: "Program" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(program);
  await page.getByRole("textbox", { name: "Query" }).fill(`down(1667), ${last}`);
  await page.getByRole("button", { name: "Run" }).click();
  const offer = page.getByRole(endless ? "link" : "button", { name: /^Why/ });
  const ms = await offer.evaluate(async (element: HTMLElement) => {
    const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    element.click();
    while (!document.querySelector(".why-lead") || document.querySelector('.why-panel [aria-busy="true"]')) {
      if (performance.now() - start > 120_000) throw new Error("No explanation came within two minutes.");
      await frame();
    }
    await frame();
    return performance.now() - start;
  });
  if ((await page.locator(".cm-content .blamed").count()) === 0) throw new Error(`No clause was marked for ${last}.`);
  return ms;
}

const runs = [];
for (const { name, last, endless } of cases) {
  const times: number[] = [];
  while (times.length < freshPages) times.push(await inFreshPage((page) => timeWhy(page, last, endless)));
  runs.push({ name, times });
}
console.log(JSON.stringify(runs));
