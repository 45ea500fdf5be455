import { deflateSync } from "node:zlib";
import { audit } from "./audit.ts";
import { expect, type Playground, test } from "./playground.ts";

const program = `join([], L, L).
join([X|Xs], L, [X|R]) :- join(Xs, L, R).
size(N, 'a b') :- integer(N), N > 9.
:- dynamic(seen/1).
seen(it).
`;

const machine = (app: Playground) => app.page.getByRole("region", { name: "Machine" });
const chooser = (app: Playground) => machine(app).getByRole("combobox", { name: "Predicate" });
const code = (app: Playground, name: string) => machine(app).getByRole("list", { name }).locator("code");
const link = (site: string, fields: object) =>
  `${site}#v1.${deflateSync(JSON.stringify({ program, ...fields })).toString("base64url")}`;

test("the index comes first, then each clause, and the listing follows the text", async ({ app }) => {
  await app.write(program);
  await app.press("Machine");
  await expect(machine(app).getByRole("heading", { level: 3 })).toHaveText([/Choosing/, /1 line 1/, /2 line 2/]);
  await expect(code(app, "Choosing a clause").first()).toHaveText(/^switch/);
  await expect(code(app, "Clause 2").last()).toHaveText("execute join/3");
  await audit(app.page);
  await chooser(app).selectOption("size/2");
  await expect(machine(app)).toContainText("is an integer");
  await chooser(app).selectOption("seen/1");
  await expect(machine(app)).toContainText("This predicate is dynamic");
  await app.write(":- repeat, fail.\nother.\n");
  await expect(chooser(app).getByRole("option")).toHaveText(["other/0"]);
  await app.write("% Nothing.\n");
  await expect(machine(app)).toContainText("Write a clause");
});

test("an instruction stands beside its meaning, whatever its operands hold", async ({ app }) => {
  await app.write("p(_, 'a {b} c').");
  await app.press("Machine");
  await expect(machine(app).getByRole("list", { name: "Clause 1" }).getByRole("listitem")).toHaveText([
    "0 get_const X1 'a {b} c' Unify X1 with 'a {b} c'.",
    "1 proceed Succeed, and return to the caller.",
  ]);
});

test("a query is still open when the view is closed, and Run closes it", async ({ app }) => {
  await app.write(program);
  await app.run("join(X, _, [a])");
  await app.expectAnswers(["X = []"]);
  await app.press("Machine");
  await expect(chooser(app)).toBeVisible();
  await machine(app).getByRole("button", { name: "Close" }).click();
  await app.press("Next");
  await app.expectAnswers(["X = []", /X = \[a\]/]);
  await app.press("Machine");
  await app.run("true");
  await app.expectAnswers(["true"]);
});

test("a link restores the view and its predicate", async ({ app, visit, site }) => {
  await app.write(program);
  await app.press("Machine");
  await chooser(app).selectOption("size/2");
  await app.press("Share");
  await expect(app.page).toHaveURL(/#v1\./);
  await expect(chooser(await visit(app.page.url()))).toHaveValue("size/2");
  await expect(chooser(await visit(link(site, { machine: "gone/9" })))).toHaveValue("join/3");
  const bad = await visit(link(site, { machine: 3 }));
  await expect(bad.notice).toContainText("“machine” could not be read");
  await expect(machine(bad)).toBeHidden();
});

test("a query reports its time and inferences", async ({ app }) => {
  const effort = app.page.locator(".query-effort");
  await app.write("down(0) :- !.\ndown(N) :- M is N-1, down(M).\n");
  await app.run("down(5000)");
  await expect(effort).toHaveText(/^(under 1|[\d.]+) m?s, 5,00\d inferences$/);
  await app.run("write(go), down(-1)");
  await expect(app.answers.locator(".output")).toHaveText("go");
  await app.press("Stop");
  await expect(effort).toHaveText(/^(under 1|[\d.]+) m?s, [\d,]+ inferences?$/);
  await app.rank("p(a).", "p(X)");
  await expect(app.answers.getByRole("table").or(app.answers.getByRole("grid"))).toBeVisible();
  await expect(effort).toHaveText(/^(under 1|[\d.]+) m?s$/);
});
