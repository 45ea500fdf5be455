// Measuring text in the monospace font. Counting columns keeps every layout free of the DOM.

const columnEms = 0.61;
const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff00-\uff60]/gu;
const beyondNarrow = /[\u2100-\uffff]/;

function columns(text: string): number {
  if (!beyondNarrow.test(text)) return text.length;
  return [...text].length + (text.match(wide)?.length ?? 0);
}

export function textWidth(text: string, fontPx = 15): number {
  return Math.ceil(columns(text) * columnEms * fontPx);
}

/** `text` on one line of at most `most` characters. */
export function clip(text: string, most: number): string {
  const chars = [...text.replace(/\s+/g, " ")];
  return chars.length > most ? `${chars.slice(0, most - 1).join("")}…` : chars.join("");
}

/** Deals `pieces` into lines of at most `most` columns. A piece that is longer has a line to itself. */
export function flow(pieces: readonly string[], most: number): string[][] {
  const lines: string[][] = [];
  let used = 0;
  for (const piece of pieces) {
    const line = lines.at(-1);
    if (line && used + columns(piece.trimEnd()) <= most) {
      line.push(piece);
      used += columns(piece);
    } else {
      lines.push([piece]);
      used = columns(piece);
    }
  }
  return lines;
}
