import { expect, type Playground, test } from "./playground.ts";
import { act, create, newTab, pack } from "./saved.ts";
import { serveSite } from "./server.ts";

const query = "catch((consult(notes), mark(M)), _, M = none)";

async function expectMark(app: Playground, mark: string) {
  await app.run(query);
  await app.expectAnswers([`M = ${mark}`]);
}

test("a linked program consults nothing, through edits and reloads, until it is adopted", async ({ app }) => {
  await create(app, "notes", "mark(72).");
  const linked = await newTab(app, pack({ program: "p.", query }));
  await expectMark(linked, "none");
  await expect(linked.notice).toContainText("came from a link");
  await linked.write("q.");
  await linked.page.reload();
  await expectMark(linked, "none");

  const later = await newTab(app);
  await later.expectProgram("q.");
  await expectMark(later, "none");
  await later.press("Adopt");
  await expectMark(later, "72");
  await later.page.reload();
  await expectMark(later, "72");
});

test("saved programs are read as data, but not by a linked program", async ({ app }) => {
  const reading =
    "| ?- catch((see(notes), read(mark(M)), seen, size_file(notes, _), open(notes, read, _S, [type(binary)]), get_byte(_S, 109)), _, M = none).";
  await create(app, "notes", "mark(72).");
  await create(app, "reader", "p.");
  await app.run(reading);
  await app.expectAnswers(["M = 72"]);
  const linked = await newTab(app, pack({ program: "q.", query: "q" }));
  await linked.run(reading);
  await linked.expectAnswers(["M = none"]);
  await expect(linked.notice).toContainText("came from a link");
});

test("a link finds nothing that the user's program had consulted", async ({ app }) => {
  await create(app, "notes", "mark(72).");
  await create(app, "main", "p.");
  await expectMark(app, "72");
  await app.page.goto(app.site + pack({ program: "p.", query: "catch(mark(M), _, M = none)" }));
  await expect(app.button("Adopt")).toBeVisible();
  await app.press("Run");
  await app.expectAnswers(["M = none"]);
});

test("a linked program cannot be consulted before it is adopted", async ({ app }) => {
  await create(app, "main", "p.");
  const linked = await newTab(app, pack({ program: "mark(1)." }));
  await linked.write("mark(2).");
  await act(linked, "main", "Open");
  await linked.run("consult('from a link')");
  await expect(linked.notice).toContainText("adopt it before you consult it");
  await expect(linked.answers).toContainText("There is no file");
});

test("the user's own program stays theirs after Share and a reload", async ({ app }) => {
  await create(app, "notes", "mark(72).");
  await create(app, "main", "p.");
  await app.press("Share");
  await expect(app.page).toHaveURL(/#v1/);
  await app.page.reload();
  await expectMark(app, "72");
});

test("the page may not reach another origin, or run a script that is written into it", async ({ page, site }) => {
  const other = await serveSite();
  await page.goto(site);
  const refused = await page.evaluate(async (url) => {
    const next = () =>
      new Promise((resolve) => {
        addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective), { once: true });
      });
    fetch(url, { mode: "no-cors" }).catch(() => {});
    const first = await next();
    document.body.append(Object.assign(document.createElement("script"), { text: "document.title = ''" }));
    return [first, await next()];
  }, other.url);
  other.close();
  expect(refused).toEqual(["connect-src", "script-src-elem"]);
});
