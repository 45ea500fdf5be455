import { Invitation } from "../panels/lessons/Entrances.tsx";
import { PortDiagram } from "../panels/tracer/boxes/PortDiagram.tsx";
import type { Guide } from "../state/lessons/guide.ts";
import type { Language } from "../storage/text.ts";
import { Scroller } from "../ui/widgets/Scroller.tsx";
import { TruthScale } from "../ui/widgets/truth.tsx";

/** What stands in the place of results until there are some. */
export function Welcome({ guide, language }: { guide: Guide; language: Language }) {
  return (
    <div class="panel results">
      <Scroller class="panel-body welcome" label="Introduction">
        {language === "prolog" ? (
          <div>
            <h2>Ask the program a question</h2>
            <p>
              Press <b>Run</b> for the answers to the query above. Press <b>Trace</b> to watch Prolog look for them:
              each goal is a box with four ports.
            </p>
            <PortDiagram />
            <Invitation guide={guide} preflog={false} />
          </div>
        ) : (
          <div>
            <h2>Ask for the best, then the next best</h2>
            <p>
              PrefLog is Datalog with preferences: <code>opt</code> marks what would be nice, and <code>alt</code> a
              second choice. Press <b>Run</b> to rank the answers on this scale.
            </p>
            <TruthScale />
            <Invitation guide={guide} preflog />
          </div>
        )}
      </Scroller>
    </div>
  );
}
