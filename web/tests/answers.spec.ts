import { expect, test } from "./playground.ts";

test("answers can be a table, which grows and keeps the output", async ({ app }) => {
  await app.run("member(X-Y, [1-a, 2-'<b>']), write(seen)");
  await app.press("Table");
  await app.press("All");
  await expect(app.answers.getByRole("columnheader")).toHaveText(["Answer", "X", "Y"]);
  await expect(app.answers.getByRole("cell")).toHaveText(["1", "a", "2", "'<b>'"]);
  await expect(app.answers.locator(".output")).toHaveText(["seen", "seen"]);
  await app.run("true");
  await expect(app.answers.getByRole("cell")).toHaveText(["true"]);
  await app.press("Table");
  await app.expectAnswers(["true"]);
});

test("a value is drawn as a tree, with the program's own operators", async ({ app }) => {
  const dialog = app.page.getByRole("dialog");
  await app.write(":- op(700, xfx, likes).");
  await app.run("X = (ada likes 1 + 2 * Y), Z = leaf");
  await app.press("Draw as a tree");
  await expect(dialog.locator(".term")).toHaveText(["likes", "ada", "+", "1", "*", "2", "Y"]);
  await app.keys("Escape");
  await expect(app.button("Draw as a tree")).toBeFocused();
  await app.run("numlist(1, 500, L)");
  await app.expectAnswers([/^L = /]);
  await app.press("Draw as a tree");
  await expect(dialog).toContainText("200");
  await expect(dialog.getByRole("application")).toBeHidden();
});
