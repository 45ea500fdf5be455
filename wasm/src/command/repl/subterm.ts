import type { Inspection } from "../../protocol.ts";

/** The part of a port's goal that "^" has chosen. A list's parts are its elements, and then any tail. */
export class Subterm {
  /** From the goal inwards: each part's number, and how the engine refers to it. */
  private path: { number: number; ref: number }[] = [];

  constructor(private readonly inspect: (ref?: number) => Promise<Inspection>) {}

  /** Follows the numbers that were typed. If it cannot follow them all, it stays where it was and returns why. */
  async choose(typed: string): Promise<string | undefined> {
    if (!/^[\d\s]*$/.test(typed)) return "After ^, type the numbers of arguments, as in ^ 2 1.";
    const numbers = typed.match(/\d+/g)?.map(Number) ?? [];
    const path = numbers.length > 0 ? [...this.path] : [];
    for (const number of numbers) {
      if (number === 0) {
        path.pop();
        continue;
      }
      const { parts, moreParts } = await this.inspect(path.at(-1)?.ref);
      const part = parts[number - 1];
      if (part) path.push({ number, ref: part.ref });
      else
        return number > parts.length + moreParts
          ? `There is no part ${number} here.`
          : `Only the first ${parts.length} parts can be chosen.`;
    }
    this.path = path;
    return undefined;
  }

  /** The chosen part in full, after the way to it. */
  async lines(): Promise<string[]> {
    const { text, clipped } = await this.inspect(this.path.at(-1)?.ref);
    const way = this.path.map(({ number }) => `^${number}`).join("");
    const what = way ? "part" : "goal";
    return [way ? `${way} ${text}` : text, ...(clipped ? [`The ${what} is too large to write in full.`] : [])];
  }
}
