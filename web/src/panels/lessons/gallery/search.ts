import { dialectNames, languageNames } from "../../../state/draft/draft.ts";
import type { Example } from "../../../state/lessons/library.ts";

/** An example's own tags, after one for its language. */
export function tagsOf({ block, tags }: Example): string[] {
  const dialect = block.dialect ? `${dialectNames[block.dialect]}-` : "";
  return tags.includes("datalog") ? tags : [(dialect + languageNames[block.language]).toLowerCase(), ...tags];
}

/** The examples that have every word. Those that have one only in their code come last. */
export function search(examples: Example[], text: string): Example[] {
  const words = text.toLowerCase().split(/\s+/);
  const has = (...texts: string[]) => words.every((word) => texts.some((each) => each.toLowerCase().includes(word)));
  const about = (example: Example) => [example.title, example.description, ...tagsOf(example)];
  const described = examples.filter((example) => has(...about(example)));
  const coded = examples.filter((example) => has(...about(example), example.block.program));
  return [...new Set([...described, ...coded])];
}
