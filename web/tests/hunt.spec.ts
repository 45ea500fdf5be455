import { expect, type Playground, test } from "./playground.ts";

async function askWhy(app: Playground, program: string, query: string) {
  await app.write(program);
  await app.run(query);
  await app.answers.getByRole("button", { name: "Why?" }).first().click();
  const panel = app.page.getByRole("region", { name: "Why", exact: true });
  const press = (name: string) => panel.getByRole("button", { name, exact: true }).click();
  return { panel, press, lead: panel.locator(".why-lead") };
}

test("a wrong answer is hunted to one clause, with Not sure and Undo on the way", async ({ app }) => {
  const program = `best([S], S).
best([S|Ss], B) :- best(Ss, Rest), higher(S, Rest, B).
higher(A, B, B) :- A =< B.
higher(A, B, B) :- A > B.`;
  const { panel, press, lead } = await askWhy(app, program, "best([3, 9, 4], B)");
  await press("This is wrong");
  await expect(lead).toHaveText("Is best([9, 4], 4) true?");
  await press("No");
  await expect(lead).toHaveText("Is best([4], 4) true?");
  await press("Yes");
  await expect(lead).toHaveText("Is higher(9, 4, 4) true?");
  await press("Not sure");
  await expect(lead).toContainText("may instead be on line 4");
  await expect(app.program.locator(".blamed")).toHaveCount(2);
  await press("Undo");
  await press("No");
  await expect(lead).toContainText("The clause on line 4 is at fault");
  await expect(panel.getByRole("list", { name: "The clause with its values" })).toContainText("9>4.");
  await expect(app.program.locator(".blamed")).toHaveText("higher(A, B, B) :- A > B");
  await press("Start again");
  await expect(app.button("This is wrong")).toBeVisible();
});

test("an expected answer is checked as it is typed in, and leads to the cut that removed it", async ({ app }) => {
  const program = "pet(X) :- tame(X), barks(X).\ntame(cat) :- !.\ntame(dog).\nbarks(dog).";
  const { panel, press, lead } = await askWhy(app, program, "pet(X)");
  const type = async (name: string, text: string) => {
    await panel.getByRole("textbox", { name }).fill(text);
    await app.keys("Enter");
  };
  await press("I expected this answer");
  await type("Expected answer", "Y = dog");
  await expect(panel.getByRole("alert").locator("mark")).toHaveText("Y");
  await type("Expected answer", "X = dog");
  await expect(panel.getByRole("list", { name: "Answers that it gives" })).toContainText("tame(cat)");
  await press("No");
  await type("Missing answer", "X = cat");
  await expect(panel.getByRole("alert")).toHaveText("The program does give that answer.");
  await type("Missing answer", "X = dog");
  await expect(lead).toContainText("the cut in the clause on line 2 removes that answer");
  await expect(app.program.locator(".blamed")).toHaveText("tame(cat) :- !");
});
