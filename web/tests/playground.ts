import { type BrowserContext, test as base, expect, type Locator, type Page } from "@playwright/test";
import { serveSite } from "./server.ts";

/** The page as a user meets it: by roles and names. */
export class Playground {
  readonly program;
  readonly query;
  readonly answers;
  readonly notice;
  readonly tracer;
  readonly boxes;
  readonly details;

  constructor(
    readonly page: Page,
    readonly site: string,
  ) {
    this.program = page.getByRole("textbox", { name: "Program" });
    this.query = page.getByRole("textbox", { name: "Query" });
    this.answers = page.getByRole("region", { name: "Answers" });
    this.notice = page.getByRole("complementary", { name: "Notice" });
    this.tracer = page.getByRole("region", { name: "Box model" });
    this.boxes = page.getByRole("application", { name: "Boxes" });
    this.details = page.getByRole("region", { name: "Details" });
  }

  /** Matches loosely on purpose, so that a second button with the name inside its own fails the test. */
  button(name: string) {
    return this.page.getByRole("button", { name });
  }

  press(name: string): Promise<void> {
    return this.button(name).click();
  }

  /** Presses one of the tracer's commands, opening the menu if that is where it is. */
  async command(name: string): Promise<void> {
    const toolbar = this.tracer.getByRole("toolbar", { name: "Moves" });
    const button = toolbar.getByRole("button", { name, exact: true });
    if (!(await button.isVisible())) await toolbar.getByRole("button", { name: "More" }).click();
    await button.click();
  }

  /** Changes one of the settings in the tracer's menu, and closes the menu. */
  async setting(change: (menu: Locator) => Promise<unknown>): Promise<void> {
    await this.tracer.getByRole("button", { name: "More", exact: true }).click();
    await change(this.tracer.getByRole("toolbar", { name: "Moves" }));
    await this.keys("Escape");
  }

  toggleAllPorts(): Promise<void> {
    return this.setting((menu) => menu.getByRole("switch", { name: "All ports" }).click());
  }

  async keys(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  tab(name: string) {
    return this.page.getByRole("tab", { name });
  }

  choose(language: "Prolog" | "PrefLog"): Promise<void> {
    return this.page.getByRole("radio", { name: language }).check();
  }

  async write(program: string): Promise<void> {
    await this.program.press("ControlOrMeta+a");
    await this.page.keyboard.press("Delete");
    await this.page.keyboard.insertText(program);
  }

  async run(query: string): Promise<void> {
    await this.query.fill(query);
    await this.press("Run");
  }

  async rank(program: string, query: string): Promise<void> {
    await this.choose("PrefLog");
    await this.write(program);
    await this.run(query);
  }

  /** Each row's value and constants, without the reading in the last column. */
  async expectRows(rows: (string | RegExp)[][]): Promise<void> {
    await expect(this.answers.locator("tbody td:not(:last-child)")).toHaveText(rows.flat());
  }

  async trace(program: string, query: string): Promise<void> {
    await this.write(program);
    await this.query.fill(query);
    await this.press("Trace");
    await this.expectStep(1);
  }

  async stepTo(step: number): Promise<void> {
    const status = await this.tracer.locator(".tracer-port .muted").innerText();
    for (let at = Number(/step (\d+)/.exec(status)?.[1]); at < step; at++) await this.button("Step").press("Enter");
    await this.expectStep(step);
  }

  async expectStep(step: number): Promise<void> {
    await expect(this.tracer.locator(".tracer-port .muted")).toHaveText(
      new RegExp(`^step ${step.toLocaleString("en")}( |$)`),
    );
  }

  /** `line` is the port and its goal, as in "Call big(X)". */
  async expectPort(line: string): Promise<void> {
    await expect(this.tracer.locator(".tracer-port").locator("b, code")).toHaveText(line.split(/ (.*)/, 2));
  }

  async expectAnswers(answers: (string | RegExp)[]): Promise<void> {
    await expect(this.answers.locator(".answer > code")).toHaveText(answers);
  }

  async expectProgram(text: string): Promise<void> {
    await expect(this.program.locator(".cm-line")).toHaveText(text.split("\n"));
  }
}

/** Notes whatever a well-behaved page never does. */
function watch(context: BrowserContext, site: string, faults: string[]): void {
  context.on("request", (request) => {
    if (!request.url().startsWith(site)) faults.push(`requested ${request.url()}`);
  });
  context.on("weberror", (error) => faults.push(`threw ${error.error().message}`));
}

interface Fixtures {
  faults: string[];
  /** A first visit. */
  app: Playground;
  /** Opens an address in a profile of its own. */
  visit: (url: string) => Promise<Playground>;
}

export const test = base.extend<Fixtures, { site: string }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await serveSite();
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  faults: async ({ context, site }, use) => {
    const faults: string[] = [];
    watch(context, site, faults);
    await use(faults);
    expect(faults).toEqual([]);
  },
  app: async ({ page, site, faults: _ }, use) => {
    await page.goto(site);
    await use(new Playground(page, site));
  },
  visit: async ({ browser, site, faults }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async (url) => {
      const context = await browser.newContext();
      contexts.push(context);
      watch(context, site, faults);
      const page = await context.newPage();
      await page.goto(url);
      return new Playground(page, site);
    });
    for (const context of contexts) await context.close();
  },
});

export { expect };
