import { audit } from "./audit.ts";
import { expect, type Playground, test } from "./playground.ts";

const gallery = (app: Playground) => app.page.getByRole("complementary", { name: "Examples" });
const titles = (app: Playground) => gallery(app).getByRole("listitem").locator("b");
const open = (app: Playground, name: string) => app.page.getByRole("link", { name }).click();

test("the gallery is searched by words, tags and code", async ({ app }) => {
  await open(app, "Browse the gallery");
  const box = gallery(app).getByRole("searchbox");
  await box.fill("Puzzle  GRAMMAR");
  await expect(titles(app)).toHaveText(["Towers of Hanoi"]);
  await box.fill("split_string");
  await expect(titles(app)).toHaveText(["Counting words"]);
  await box.fill("(.*");
  await expect(gallery(app).getByRole("status")).toContainText("No example");
  await gallery(app).getByRole("button", { name: "preflog" }).click();
  await expect(titles(app)).toHaveText(["Buying a bicycle", "A day to meet", "Word of mouth"]);
});

test("one click opens an example in its language and dialect, and the user's text is kept", async ({ app }) => {
  await app.write("mine(1).");
  await open(app, "Browse the gallery");
  await open(app, "Counting words");
  await expect(app.page.getByRole("radio", { name: "SWI" })).toBeChecked();
  await app.expectAnswers([/3-"rain"/]);
  await open(app, "Primes, with do loops");
  await app.expectAnswers([/31, 37\]/]);
  await open(app, "A day to meet");
  await app.expectRows([
    ["T0", "wed"],
    ["T1", "thu"],
    ["F1", "mon"],
  ]);
  await expect(app.page).toHaveURL(/#learn1\/examples\/meeting$/);
  await app.press("Bring my text back");
  await app.expectProgram("mine(1).");
});

test("an example's address opens it on a first visit", async ({ visit, site }) => {
  const app = await visit(`${site}#learn1/examples/turing`);
  await app.expectAnswers(["Tape = [1, 1, 0, 0]"]);
  await expect(gallery(app).getByRole("link", { name: "A Turing machine" })).toBeInViewport();
});

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 390],
] as const) {
  test(`the gallery passes axe, ${colorScheme} at ${width} px`, async ({ app }) => {
    await app.page.emulateMedia({ colorScheme });
    await app.page.setViewportSize({ width, height: 768 });
    await open(app, "Browse the gallery");
    await gallery(app).getByRole("button", { name: "puzzle" }).click();
    await open(app, "Eight queens");
    await app.expectAnswers([/^Qs = /]);
    await expect(app.answers).toBeInViewport();
    await audit(app.page);
  });
}
