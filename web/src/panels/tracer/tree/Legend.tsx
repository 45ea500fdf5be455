import type { Node } from "../../../../../wasm/src/protocol.ts";
import { markOf } from "./strokes.ts";
import { counted } from "./words.ts";

/** What the marks in the tree mean, with how many there are of each. */
export function Legend({ nodes }: { nodes: readonly Node[] }) {
  const count = (kind: Node["kind"]) => nodes.reduce((sum, it) => sum + (it.kind === kind ? (it.holds ?? 1) : 0), 0);
  const solutions = nodes.reduce((sum, it) => sum + (it.solutions ?? 0), count("success"));
  // A fold does not say how many of the other leaves it holds.
  const tally = (kind: Node["kind"], words: string) => `${count(kind).toLocaleString("en")} ${words}`;
  const shown = count("fold") > 0 ? " shown" : "";
  const entries: [Node["kind"], string][] = [
    ["success", counted(solutions, "solution")],
    ["fold", `${counted(count("fold"), "node")} folded`],
    ["failed", counted(count("failed"), "dead end") + shown],
    ["raised", counted(count("raised"), "exception") + shown],
    ["solved", tally("solved", `solved inside${shown}`)],
    ["open", tally("open", `to try${shown}`)],
    ["pruned", tally("pruned", `pruned${shown}`)],
  ];
  return (
    <ul class="tree-legend search-tree" aria-label="Marks">
      {entries
        .filter(([kind]) => kind === "success" || count(kind) > 0)
        .map(([kind, text]) => (
          <li key={kind}>
            <svg viewBox="-8 -8 16 16" aria-hidden="true">
              <path class={`mark ${kind}`} d={`M0,0${markOf(kind, 4)}`} />
            </svg>
            {text}
          </li>
        ))}
    </ul>
  );
}
