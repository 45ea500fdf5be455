// Follows "Your first ten minutes" in docs/students/README.md, and prints each screenshot in Base64 under its file's name.
import type { Page } from "@playwright/test";
import { inFreshPage } from "../../web/bench/browser.ts";

/** Wide enough for a lesson to stand beside the editor. */
const width = 1200;

const program = `ripe(plum).
ripe(pear).
ripe(fig).

in_reach(pear).
in_reach(fig).

pick(F) :-
    ripe(F),
    in_reach(F).
`;

const press = (page: Page, name: string) => page.getByRole("button", { name }).first().click();
const shown = (page: Page, text: string) => page.getByText(text).first().waitFor();

async function write(page: Page, text: string, query = "pick(F)"): Promise<void> {
  await page.getByRole("textbox", { name: "Program" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
  await page.getByRole("textbox", { name: "Query" }).fill(query);
}

async function traceTo(page: Page, last: number): Promise<void> {
  await press(page, "Trace");
  for (let step = 1; step < last; step++) {
    await page.locator(`#diagram [data-step="${step}"]`).waitFor();
    await press(page, "Step");
  }
}

const quicksort = `quick([], []).
quick([P|Xs], S) :-
    split(Xs, P, Lo, Hi),
    quick(Lo, L),
    quick(Hi, H),
    append(L, [P|H], S).

split([], _, [], []).
split([X|T], P, [X|L], H) :-
    X =< P,
    split(T, P, L, H).
split([X|T], P, L, [X|H]) :-
    X > P,
    split(T, P, L, H).
`;

interface Scene {
  height: number;
  /** Starts from a first visit, and returns once the page shows what the picture is for. */
  stage(page: Page): Promise<void>;
}

const scenes: Record<string, Scene> = {
  "run.png": {
    height: 480,
    async stage(page) {
      await write(page, program);
      await press(page, "Run");
      await shown(page, "F = pear");
    },
  },
  "mistake.png": {
    height: 540,
    async stage(page) {
      await write(page, program.replace("ripe(F),", "ripe (F),"));
      await page.getByRole("button", { name: "Fix" }).waitFor();
    },
  },
  "tracer.png": {
    height: 720,
    async stage(page) {
      await write(page, program);
      await traceTo(page, 5);
      await shown(page, "in_reach(plum) fails");
    },
  },
  "recursion.png": {
    height: 720,
    async stage(page) {
      await write(page, quicksort, "quick([5,2,8,3], S)");
      await traceTo(page, 26);
      await shown(page, "step 26");
    },
  },
  "ranking.png": {
    height: 580,
    async stage(page) {
      await write(page, program);
      await page.getByRole("radio", { name: "PrefLog" }).check();
      await press(page, "Open an example instead");
      await press(page, "Run");
      await page.getByRole("row", { name: "hilltop" }).waitFor();
    },
  },
  "exercise.png": {
    height: 620,
    async stage(page) {
      await page.goto(`${page.url()}#learn1/lessons/facts/child`);
      const exercise = page.getByRole("region", { name: "Child", exact: true });
      await exercise.getByRole("button", { name: "Start" }).click();
      await page.getByRole("textbox", { name: "Program" }).press("ControlOrMeta+End");
      await page.keyboard.insertText("child(C, P) :- parent(C, P).\n");
      await exercise.getByRole("button", { name: "Check" }).click();
      await exercise.getByRole("button", { name: "Try this case" }).waitFor();
    },
  },
};

const pictures: Record<string, string> = {};
for (const [name, { height, stage }] of Object.entries(scenes)) {
  pictures[name] = await inFreshPage(async (page) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce", colorScheme: "light" });
    await stage(page);
    // The editor colours a predicate's name only once the engine has read the text.
    await page.waitForTimeout(1000);
    await page.mouse.move(0, 0);
    return (await page.screenshot()).toString("base64");
  });
}
console.log(JSON.stringify(pictures));
