import type { Answer } from "../../protocol.ts";
import { answerLine } from "../format.ts";
import type { Screen } from "../screen.ts";
import type { Keyboard } from "./keyboard.ts";

const moreKeys = [";", " ", "\t", "n"];
const stopKeys = ["\n", ".", "a", "q"];

/** Shows one query's answers, and asks whether to look for more. */
export class Answers {
  constructor(
    private readonly screen: Screen,
    private readonly keyboard: Keyboard,
    private readonly query: string,
  ) {}

  /** Leaves the last line open for the reply. */
  show(answers: Answer[], count = 0): void {
    for (const answer of answers) this.screen.start(answerLine(answer, this.query, count));
  }

  async wantsMore(): Promise<boolean> {
    for (;;) {
      const key = await this.keyboard.key();
      const more = key !== undefined && moreKeys.includes(key);
      if (more || key === undefined || stopKeys.includes(key)) {
        this.screen.write(more ? " ;\n" : " .\n");
        return more;
      }
      this.screen.start("Type ; for more answers, or Enter to stop.");
    }
  }
}
