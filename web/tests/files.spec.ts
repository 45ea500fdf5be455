import { expect, type Playground, test } from "./playground.ts";

async function open(app: Playground, buffer: Buffer) {
  await app.press("Files");
  const [chooser] = await Promise.all([app.page.waitForEvent("filechooser"), app.press("Open a file")]);
  await chooser.setFiles({ name: "pets.pl", mimeType: "text/plain", buffer });
}

test("a file in UTF-16 with CRLF and decomposed accents answers like a clean one", async ({ app }) => {
  await open(app, Buffer.from("\ufeffpet(zoe\u0308).\r\n?- pet(P).", "utf16le"));
  await app.expectProgram("pet(zo\u00eb).\n?- pet(P).");
  await app.press("Run");
  await app.expectAnswers(["P = zo\u00eb"]);
});

test("a dropped file warns of a guessed encoding, and the old text comes back", async ({ app }) => {
  await app.write("mine.");
  const dataTransfer = await app.page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "old.pl"));
      return transfer;
    },
    [...Buffer.from("pet(zo\u00eb).", "latin1")],
  );
  await app.program.dispatchEvent("drop", { dataTransfer });
  await app.expectProgram("pet(zo\u00eb).");
  await expect(app.notice).toContainText("read as Windows-1252. Check line 1, column 7.");
  await app.press("Bring my text back");
  await app.expectProgram("mine.");
});

test("a file that is not text changes nothing", async ({ app }) => {
  await app.write("mine.");
  await open(app, Buffer.from([0x50, 0x4b, 0, 0, 3]));
  await expect(app.notice).toContainText("not a text file");
  await app.expectProgram("mine.");
});

test("inserted accents are composed, so the cursor and the marks stay in place", async ({ app }) => {
  await app.write("p('e\u0301e\u0301e\u0301', a");
  await app.page.keyboard.insertText(" bad).");
  await app.expectProgram("p('\u00e9\u00e9\u00e9', a bad).");
  await app.run("true");
  await expect(app.program.locator(".cm-lintRange-error")).toHaveText("bad");
});
