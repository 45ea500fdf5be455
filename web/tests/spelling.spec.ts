import { expect, test } from "./playground.ts";

test("ε is a completion of eps, except in a comment, and is on a button", async ({ app }) => {
  await expect(app.button("Insert ε")).toBeHidden();
  await app.choose("PrefLog");
  await app.write("q. p :- ");
  await app.page.keyboard.type("eps");
  await expect(app.page.getByRole("option", { name: "ε" })).toBeVisible();
  await app.keys("ArrowDown", "Enter");
  await app.press("Insert ε");
  await app.page.keyboard.type("q. % eps");
  await app.keys("Enter");
  await app.expectProgram("q. p :- ε ε q. % eps\n");
  await app.run("p");
  await app.expectRows([["T2"]]);
});

test("the operators that rank stand out in the editor", async ({ app }) => {
  await app.rank("p :- opt a and alt b or ε c. % opt", "p");
  const tinted = await app.program
    .locator("span")
    .evaluateAll((spans) =>
      spans
        .filter((span) => getComputedStyle(span).backgroundColor !== "rgba(0, 0, 0, 0)")
        .map((span) => span.textContent),
    );
  expect(tinted).toEqual(["opt", "alt", "ε"]);
});

test("PrefLog text run as Prolog gets an offer to switch, and a slip in Prolog does not", async ({ app }) => {
  await app.write("Likes(ada, tea). p(1).");
  await app.run("p(X)");
  await expect(app.page.getByText("The program has errors")).toBeVisible();
  await app.write("p(X) :- q(X) and opt r(X). q(1).");
  await app.press("Run");
  await app.press("Switch to PrefLog");
  await app.expectRows([["F1", "1"]]);
  await expect(app.page.getByRole("radio", { name: "PrefLog" })).toBeChecked();
});
