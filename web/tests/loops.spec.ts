import { expect, test } from "./playground.ts";

const ring = `edge(a, b). edge(b, c). edge(c, a). edge(a, d).
path(X, Y) :- edge(X, Y).
path(X, Y) :- edge(X, Z), path(Z, Y).
`;

test("running out of memory in a graph leads to its cycle, and to cures", async ({ app, page }) => {
  await app.write(ring);
  await app.run("set_prolog_flag(memory_limit, 8), path(a, e)");
  await expect(app.answers).toContainText("It comes round through “path(Z, Y)” at line 3");
  await app.answers.getByRole("button", { name: "Why?" }).first().click();
  const why = page.getByRole("region", { name: "Why", exact: true });
  await expect(why).toContainText("This query will never stop");
  await expect(why).toContainText("path(a,e) → path(b,e) → path(c,e) → path(a,e)");
  await expect(why).toContainText(":- table path/2.");
  await expect(why.locator("mark")).toHaveText("path(Z, Y)");
  await expect(app.program.locator(".blamed")).toHaveText("path(Z, Y)");
});

test("Next answer stops at a goal that repeats a call around it", async ({ app, page }) => {
  await app.trace(ring, "path(a, e)");
  await app.command("Next answer");
  await expect(page.getByText("This goal repeats #1, which is still open: it is a loop").first()).toBeVisible();
  await expect(page.locator("svg").getByText("repeats #1").first()).toBeVisible();
  await expect(page.locator("svg").getByText(/same as #\d+/)).toBeVisible();
});
