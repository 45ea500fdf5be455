import { expect, test } from "./playground.ts";

test("a false leads to the subterm that did not match, and strikes out what does not matter", async ({ app }) => {
  await app.write("back(L, R) :- flip(L, [], R).\nflip([], [], []).\nflip([H|T], Acc, R) :- flip(T, [H|Acc], R).");
  await app.run("back([a, b], R)");
  await app.answers.getByRole("button", { name: "Why?" }).click();
  const why = app.page.getByRole("region", { name: "Why", exact: true });
  await expect(why).toContainText("flip([],[b,a],R) fails");
  await expect(why.locator("mark")).toHaveText(["[]"]);
  await expect(why.locator("del")).toHaveText(["a", "b"]);
  await expect(why.getByRole("region", { name: "The calls that led there" }).getByRole("listitem")).toHaveCount(4);
});

test("an instantiation error marks its goal and the later one that would bind the variable", async ({ app }) => {
  await app.write("sum([], 0).\nsum([H|T], S) :- S is S1+H, sum(T, S1).");
  await app.run("sum([1, 2], S)");
  await app.answers.getByRole("button", { name: "Why?" }).click();
  const why = app.page.getByRole("region", { name: "Why", exact: true });
  await expect(why).toContainText("while S1 has no value");
  await expect(why.locator("mark")).toHaveText(["S is S1+H", "sum(T, S1)"]);
});
