export interface Decoded {
  text: string;
  /** Set when the text may not be what its author wrote. The position counts from 1. */
  warning?: { line: number; column: number; message: string };
}

/** Reads a program's bytes as UTF-8 or UTF-16, with or without a byte order mark, and failing that as Windows-1252. */
export function decode(bytes: Uint8Array): Decoded {
  const encoding = utf16Order(bytes) ?? "utf-8";
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const lines = lossy.slice(0, lossy.indexOf("\ufffd")).split("\n");
    const place = { line: lines.length, column: [...(lines.at(-1) ?? "")].length + 1 };
    if (encoding !== "utf-8" || startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      const message = `The file is damaged ${encoding.toUpperCase()}. What could not be read became "\ufffd".`;
      return { text: lossy, warning: { ...place, message } };
    }
    // Without `stream`, some releases of Node decode this as Latin-1, which lacks the euro sign and curly quotes.
    const text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
    return { text, warning: { ...place, message: "The file is not UTF-8, so it was read as Windows-1252." } };
  }
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  // With no mark, the sign is that much of any program is ASCII, whose high byte is zero. Other encodings have no zeros.
  const sample = bytes.subarray(0, 1024);
  const zeros = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const lead = zeros(1) - zeros(0);
  if (bytes.length % 2 === 1 || Math.abs(lead) <= sample.length / 8) return undefined;
  return lead > 0 ? "utf-16le" : "utf-16be";
}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, at) => bytes[at] === byte);
}
