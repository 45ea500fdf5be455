import { useId } from "preact/hooks";
import type { Block } from "../../state/lessons/library.ts";
import type { Diagram, Tab } from "../../storage/links/bookmark.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { OutcomeView, Question } from "./OutcomeView.tsx";

// None may have the name of one of the page's main controls in it.
const diagramLabels: Record<Diagram, string> = {
  boxes: "Watch the boxes",
  calls: "See the calls",
  tree: "See the search tree",
  unify: "See them unify",
};
const tabLabels: Record<Tab, string> = {
  answers: "Rank the answers",
  why: "See why",
  evaluation: "See the rounds",
  herbrand: "See the Herbrand base",
  engine: "See the engine’s view",
};

function labelOf({ terms, view, tab }: Block): string {
  if (terms) return diagramLabels.unify;
  if (view) return diagramLabels[view];
  return tab ? tabLabels[tab] : "Try it";
}

export function BlockView({ block, onOpen }: { block: Block; onOpen: () => void }) {
  const id = useId();
  return (
    <div class="block">
      <Question id={id} language={block.language} asked={block} />
      {block.terms?.occursCheck && <p class="muted">With the occurs check:</p>}
      {block.ports && (
        <ol class="block-ports">
          {block.ports.map((line, at) => {
            const [port = "", goal] = line.split(/ (.*)/);
            return (
              <li key={at} class={`tone-${port.toLowerCase()}`}>
                <b>{port}</b> <code>{goal}</code>
              </li>
            );
          })}
        </ol>
      )}
      {block.terms && block.expected.answers.length === 0 ? (
        <i class="muted">they do not unify</i>
      ) : (
        <OutcomeView outcome={block.expected} />
      )}
      <Button look="small" icon={block.opens === "trace" ? "box" : "play"} describedBy={id} onPress={onOpen}>
        {labelOf(block)}
      </Button>
    </div>
  );
}
