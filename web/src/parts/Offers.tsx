import "./results.css";
import { useId } from "preact/hooks";
import type { Diagnostic } from "../../../wasm/src/protocol.ts";
import type { App } from "../state/app.ts";
import { dialectNames } from "../state/draft/draft.ts";
import type { Origin } from "../state/editor/remedies.ts";
import { Button } from "../ui/widgets/Button.tsx";

interface Props {
  app: App;
  origin: Origin;
  problem: Partial<Pick<Diagnostic, "file" | "fix" | "dialect">>;
}

/** The buttons that might cure a problem. A fix's title stands beside its button, since it quotes the user's text. */
export function Offers({ app, origin, problem: { file, fix, dialect } }: Props) {
  const title = useId();
  const fixable = fix && file !== undefined && app.remedies.reaches(file, origin);
  const switchable = dialect && dialect !== app.draft.dialect.value;
  if (!fixable && !switchable) return null;
  return (
    <div class="offers">
      {fixable &&
        app.remedies.choices(fix).map((each, i) => (
          <span class="offer" key={each.title}>
            <Button look="small" describedBy={`${title}-${i}`} onPress={() => app.remedies.apply(file, each, origin)}>
              Fix
            </Button>
            <span id={`${title}-${i}`}>{each.title}</span>
          </span>
        ))}
      {switchable && (
        <Button
          look="small"
          hint="Change the dialect"
          onPress={() => (origin.unrun ? app.chooseDialect(dialect) : app.rerunIn(dialect))}
        >
          Switch to {dialectNames[dialect]}
        </Button>
      )}
    </div>
  );
}

/** A problem's message, without the command's flag for what is a button here. */
export function pageWording(message: string): string {
  return message.replace(/ \(--dialect \w+\)/, "");
}
