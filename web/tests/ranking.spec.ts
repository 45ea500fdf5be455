import { readFile } from "node:fs/promises";
import { expect, type Playground, test } from "./playground.ts";

const shop = `buy(X, P) :- price(X, P) and (near(X) or alt posted(X)) and opt fresh(X).
price(fig, 10). price(kale, 9). price('Pear, red', 2). price(yam, 4).
near(fig). near(kale). near(yam). posted('Pear, red').
fresh(fig). fresh(kale). fresh('Pear, red').`;
const [fig, kale, pear, yam] = [
  ["T0", "fig", "10"],
  ["T0", "kale", "9"],
  ["T1", "'Pear, red'", "2"],
  ["F1", "yam", "4"],
];

const numbers = (count: number) => Array.from({ length: count }, (_, index) => `n(${index}).`).join(" ");

async function exported(app: Playground): Promise<string> {
  const download = app.page.waitForEvent("download");
  await app.press("Export CSV");
  return readFile(await (await download).path(), "utf8");
}

test("a requirement, an alternative and an option are ranked", async ({ app }) => {
  await app.choose("PrefLog");
  await app.write(`?- trip(?t).
trip(?t) :- runs("oslo", "bern", ?t) and change(?t) and opt has(?t, "diner").
change(?t) :- via(?t, "basel") or alt via(?t, "ulm").
runs("oslo", "bern", "t1"). runs("oslo", "bern", "t2"). runs("oslo", "bern", "t3").
via("t1", "basel"). via("t2", "ulm"). via("t3", "basel").
has("t1", "trolley"). has("t2", "diner"). has("t3", "diner"). has("t9", "diner").`);
  await app.run("");
  await app.expectRows([
    ["T0", "t3"],
    ["T1", "t2"],
    ["F1", "t1"],
  ]);
  await expect(app.answers.getByRole("columnheader")).toHaveText(["Value", "t", "Meaning"]);
  await expect(app.button("Run")).toBeEnabled();
  await expect(app.button("Trace")).toBeDisabled();
});

test("0 ranks between true and false, and a row can stand for any other constant", async ({ app }) => {
  await app.choose("PrefLog");
  await app.write("p(a).\np(X) :- s(X) and opt p(X).\np(X) :- opt q(X).\ns(b). q(a).");
  await app.run("p(X)");
  await app.expectRows([
    ["T0", "a"],
    ["0", "b"],
    ["F1", "any other"],
  ]);
  await app.run("s(a)");
  await expect(app.answers).toContainText("No answers");
});

test("the axis counts the tuples at each value, and a press filters", async ({ app }) => {
  await app.rank(shop, "buy(Item, Price)");
  const axis = app.answers.getByRole("group", { name: "Truth scale" });
  await expect(axis.locator(".truth")).toHaveText(["F0", "F1", "0", "T1", "T0"]);
  await expect(axis.locator("b")).toHaveText(["1", "", "1", "2"]);
  await expect(app.answers.getByRole("row", { name: "yam" })).toContainText("false, but only an option is missing");
  await app.press("2 tuples at T0");
  await app.expectRows([fig, kale]);
  await expect(app.answers).toContainText("2 of 4 tuples");
  await app.press("2 tuples at T0");
  await app.expectRows([fig, kale, pear, yam]);
});

test("rows are sorted, filtered, and exported as they are shown", async ({ app }) => {
  await app.rank(shop, "buy(Item, Price)");
  const price = app.answers.getByRole("link", { name: "Price" });
  await price.click();
  await app.expectRows([pear, yam, kale, fig]);
  await price.click();
  await app.answers.getByRole("searchbox", { name: "Filter" }).fill("A");
  await app.expectRows([kale, yam, pear]);
  expect(await exported(app)).toBe('\ufeffvalue,Item,Price\r\nT0,kale,9\r\nF1,yam,4\r\nT1,"Pear, red",2\r\n');
  await app.answers.getByRole("link", { name: "Clear the filters" }).click();
  await app.expectRows([fig, kale, yam, pear]);
});

test("a long export has every row once", async ({ app }) => {
  await app.rank(numbers(110), "n(X), n(Y)");
  const lines = (await exported(app)).trimEnd().split("\r\n");
  expect([lines.length, new Set(lines).size, lines.at(-1)]).toEqual([12_101, 12_101, "T0,109,109"]);
});

test("any relation can be listed and explained", async ({ app }) => {
  await app.rank(shop, "buy(fig, Price)");
  const menu = app.answers.getByRole("combobox", { name: "Relation" });
  await menu.selectOption("buy/2");
  await app.expectRows([fig, kale, pear, yam]);
  await app.answers.getByRole("row", { name: "yam" }).click();
  await expect(app.answers).toContainText("Missing: fresh(yam)");
  await app.press("Back to the answers");
  await menu.selectOption("");
  await app.expectRows([["T0", "10"]]);
  await app.tab("Why this value").click();
  await expect(app.answers).toContainText("buy(fig, 10) is true");
});

test("a million rows can be reached by wheel, scroll bar and keys, with few drawn", async ({ app }) => {
  await app.rank(numbers(1000), "n(X), n(Y)");
  const grid = app.answers.getByRole("grid");
  const row = (index: number) => grid.locator(`[aria-rowindex="${index + 2}"]`);
  await expect(app.answers).toContainText("1,000,000 tuples");
  await grid.hover();
  await app.page.mouse.wheel(0, 720);
  await expect(row(21)).toBeInViewport();
  await grid.evaluate((list) => list.scrollTo({ top: (list.scrollHeight - list.clientHeight) / 2 }));
  await expect(row(500_000)).toBeInViewport();
  expect(await grid.getByRole("row").count()).toBeLessThan(150);
  await grid.press("End");
  await expect(row(999_999)).toBeInViewport({ ratio: 0.9 });
  await app.keys("ArrowUp", "Enter");
  await expect(app.answers.getByRole("heading")).toContainText("n(999) and n(998)");
  await app.keys("Escape");
  await expect(grid).toBeFocused();
  await expect(row(999_998)).toBeInViewport();
  await expect(app.button("Stop")).toBeDisabled();
});

test("Stop ends an evaluation, or any later work of the panel", async ({ app }) => {
  const endless = "slow(A) :- n(A), n(B), n(C), n(D), A + B + C + D < 0.";
  await app.rank(`${numbers(1000)} ${endless}`, "slow(X)");
  await expect(app.answers).toContainText("Searching");
  await app.press("Stop");
  await expect(app.answers).toContainText("Stopped.");

  await app.run("n(7)");
  await app.answers.getByRole("combobox", { name: "Relation" }).selectOption("slow/1");
  await app.press("Stop");
  await expect(app.button("Try again")).toBeVisible();
  await app.tab("Why this value").click();
  await app.answers.getByRole("textbox", { name: "Tuple" }).fill("slow(X)");
  await app.press("Explain");
  await app.press("Stop");
  await app.press("Try again");
  await app.press("Stop");
  await expect(app.answers).toContainText("Stopped.");
  await expect(app.button("Stop")).toBeDisabled();
  await app.answers.getByRole("textbox", { name: "Tuple" }).fill("n(8)");
  await app.press("Explain");
  await expect(app.answers).toContainText("n(8) is true");
});

test("the count of tuples rises while a query runs", async ({ app }) => {
  await app.rank(`${numbers(1000)} p(A, B) :- n(A), n(B), n(C), n(D), A + B + C + D < 9.`, "p(X, Y)");
  await expect(app.answers).toContainText(/About [\d,]+ tuples? derived so far/);
  await app.press("Stop");
  await expect(app.answers).toContainText("Stopped.");
});

test("switching language swaps an untouched example", async ({ app }) => {
  await app.choose("PrefLog");
  await app.press("Run");
  await app.expectRows([
    ["T0", "marina"],
    ["T1", "hilltop"],
    ["F1", "dunes"],
  ]);
  await app.choose("Prolog");
  await expect(app.query).toHaveValue("grandparent(ada, Who)");
});

test("switching language keeps the user's text, and the example on offer can be taken back", async ({ app }) => {
  await app.write("mine(1).");
  await app.query.fill("mine(N)");
  await app.choose("PrefLog");
  await app.expectProgram("mine(1).");
  await app.press("Open an example instead");
  await expect(app.query).toHaveValue("stay(Hotel)");
  await app.press("Bring my text back");
  await app.press("Run");
  await app.expectRows([["T0", "1"]]);
});
