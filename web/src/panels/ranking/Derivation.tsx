import type { Derivation } from "../../../../wasm/src/protocol.ts";
import type { App } from "../../state/app.ts";
import type { Why } from "../../state/ranking/why.ts";
import { several, shortened } from "../../ui/format.ts";
import { Icon } from "../../ui/widgets/Button.tsx";
import { TextLink } from "../../ui/widgets/TextLink.tsx";
import { TruthBadge } from "../../ui/widgets/truth.tsx";
import { Pending, SourceLink } from "./parts.tsx";

interface Props {
  app: App;
  why: Why;
  node: Derivation;
  path: string;
  /** Whether every node from the root to this one decides the value of the one before. */
  deciding: boolean;
  /** The refs of the atoms that are open on the way here. */
  above: readonly (number | undefined)[];
}

/** From this many open atoms down, the indentation leaves little room. */
const deep = 3;

/** The parts of a node. */
export function Branches({ node, path, deciding, ...rest }: Props) {
  const { parts, moreParts } = node;
  if (parts.length === 0)
    return node.kind === "tuple" ? <p class="muted no-clause">No fact or rule matches it.</p> : null;
  return (
    <ul class="derivation">
      {parts.map((part, index) => (
        <Node key={index} {...rest} node={part} path={`${path}/${index}`} deciding={deciding && part.deciding} />
      ))}
      {moreParts && <li class="muted no-clause">Not listed: {several(moreParts, "more rule")}, none better.</li>}
    </ul>
  );
}

function Node(props: Props) {
  const { app, why, node, path, deciding, above } = props;
  const { kind, truth, ref, place } = node;
  const task = why.opened.value.get(path);
  const inner = task?.outcome.value.value?.root;
  return (
    <li class={deciding ? "deciding" : ""}>
      <div class={`inference inference-${kind}`}>
        {truth ? <TruthBadge truth={truth} /> : <span class="truth tone-plain">?</span>}
        <span id={`inference${path}`} class="inference-text">
          <SourceLink app={app} place={place}>
            {kind === "rule" || kind === "fact" ? (
              `${kind} on line ${place?.line}`
            ) : (
              <code>{shortened(node.text)}</code>
            )}
          </SourceLink>
        </span>
        {ref && (
          <button
            type="button"
            class="inference-toggle"
            aria-label="Derivation"
            aria-describedby={`inference${path}`}
            aria-expanded={task !== undefined}
            title={task ? "Close" : "See where this value comes from"}
            onClick={() => why.toggle(path, ref)}
          >
            <Icon name="down" />
          </button>
        )}
        <span class="inference-note">
          {ref && above.includes(ref) ? "the same as above: a cycle" : note(node)}
          {deciding && <span class="unseen"> (deciding)</span>}
          {ref && task && above.length >= deep && (
            <TextLink onFollow={() => why.askAtom(ref)}>Start from here</TextLink>
          )}
        </span>
      </div>
      {task && <Pending task={task} doing="Working out why" />}
      {inner ? <Branches {...props} node={inner} above={[...above, ref]} /> : <Branches {...props} />}
    </li>
  );
}

const operatorNames: Record<string, string> = { opt: "an option", alt: "a second choice" };

/** How a node gets its value from its parts. */
function note({ kind, text, truth, parts }: Derivation): string {
  if (truth === "") return "not tried, as it needs a value from a missing goal";
  if (kind === "and") return "takes the worst of its parts";
  if (kind === "or") return "takes the best of its parts";
  if (kind !== "operator" && kind !== "not") return "";
  const name = kind === "not" ? "the opposite" : (operatorNames[text.slice(0, 3)] ?? "towards 0");
  const before = parts[0]?.truth;
  return `${name}: ${before === truth ? `${truth} stays as it is` : `${before} becomes ${truth}`}`;
}
