import { expect, type Playground, test } from "./playground.ts";

/** Each row's value and constants, without the reading in the last column. */
async function expectRows(app: Playground, rows: (string | RegExp)[][]) {
  await expect(app.answers.locator("tbody td:not(:last-child)")).toHaveText(rows.flat());
}

const symbol = (name: string) => new RegExp(`^'?${name}'?$`);

test("a requirement, an alternative and an option are ranked", async ({ app }) => {
  await app.choose("PrefLog");
  await app.write(`?- trip(?t).
trip(?t) :- runs("oslo", "bern", ?t) and change(?t) and opt has(?t, "diner").
change(?t) :- via(?t, "basel") or alt via(?t, "ulm").
runs("oslo", "bern", "t1"). runs("oslo", "bern", "t2"). runs("oslo", "bern", "t3").
via("t1", "basel"). via("t2", "ulm"). via("t3", "basel").
has("t1", "trolley"). has("t2", "diner"). has("t3", "diner"). has("t9", "diner").`);
  await app.run("");
  await expectRows(app, [
    ["T0", symbol("t3")],
    ["T1", symbol("t2")],
    ["F1", symbol("t1")],
  ]);
  await expect(app.answers.getByRole("columnheader")).toHaveText(["Value", "t", "Meaning"]);
  await expect(app.button("Run")).toBeEnabled();
  await expect(app.button("Trace")).toBeDisabled();
});

test("0 ranks between true and false, and a row can stand for any other constant", async ({ app }) => {
  await app.choose("PrefLog");
  await app.write("p(a).\np(X) :- s(X) and opt p(X).\np(X) :- opt q(X).\ns(b). q(a).");
  await app.run("p(X)");
  await expectRows(app, [
    ["T0", symbol("a")],
    ["0", symbol("b")],
    ["F1", "any other"],
  ]);
  await app.run("s(a)");
  await expect(app.answers).toContainText("No answers");
});

test("a long ranking comes a page at a time", async ({ app }) => {
  await app.choose("PrefLog");
  await app.write(Array.from({ length: 15 }, (_, index) => `n(${index}).`).join(" "));
  await app.run("n(X), n(Y)");
  await expect(app.page.getByText("225 found")).toBeVisible();
  await expect(app.answers.locator("tbody tr")).toHaveCount(200);
  await app.press("25 more");
  await expect(app.answers.locator("tbody tr")).toHaveCount(225);
  await expect(app.button("Stop")).toBeDisabled();
});

test("switching language swaps an untouched example", async ({ app }) => {
  await app.choose("PrefLog");
  await app.press("Run");
  await expectRows(app, [
    ["T0", symbol("marina")],
    ["T1", symbol("hilltop")],
    ["F1", symbol("dunes")],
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
  await expectRows(app, [["T0", "1"]]);
});
