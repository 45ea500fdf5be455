import assert from "node:assert/strict";
import { test } from "node:test";
import { decode } from "../src/decode.ts";

const text = "word('λ').\nface('😀').\n";
const little = (source: string) => Buffer.from(source, "utf16le");

for (const [name, bytes] of Object.entries({
  "UTF-8": Buffer.from(text),
  "UTF-8 with a mark": Buffer.from(`\ufeff${text}`),
  "UTF-16LE": little(text),
  "UTF-16LE with a mark": little(`\ufeff${text}`),
  "UTF-16BE": little(text).swap16(),
  "UTF-16BE with a mark": little(`\ufeff${text}`).swap16(),
})) {
  test(`${name} is read without a warning`, () => assert.deepEqual(decode(bytes), { text }));
}

test("an empty file, and a stray zero byte, are UTF-8", () => {
  assert.deepEqual(decode(new Uint8Array()), { text: "" });
  assert.deepEqual(decode(Buffer.from("p(a). p(b).\0")), { text: "p(a). p(b).\0" });
});

test("other bytes are Windows-1252, with a warning at the first of them", () => {
  assert.deepEqual(decode(Buffer.from("a.\nb('caf\xe9 \x80').", "latin1")), {
    text: "a.\nb('café €').",
    warning: { line: 2, column: 7, message: "The file is not UTF-8, so it was read as Windows-1252." },
  });
});

test("a damaged file that names its encoding stays in that encoding", () => {
  for (const bytes of [Buffer.from([...Buffer.from("\ufeffλ"), 0xff]), little("\ufeffλx").subarray(0, 5)]) {
    const decoded = decode(bytes);
    assert.equal(decoded.text, "λ\ufffd");
    assert.match(decoded.warning?.message ?? "", /damaged UTF-/);
  }
});
