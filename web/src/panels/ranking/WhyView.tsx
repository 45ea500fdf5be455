import "./derivation.css";
import { Fragment } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Explanation } from "../../../../wasm/src/protocol.ts";
import type { App } from "../../state/app.ts";
import { isOpen, type Why } from "../../state/ranking/why.ts";
import { shortened } from "../../ui/format.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { Entry } from "../../ui/widgets/Entry.tsx";
import { reading, TruthBadge, tone } from "../../ui/widgets/truth.tsx";
import { Branches } from "./Derivation.tsx";
import { Pending } from "./parts.tsx";

export function WhyView({ app, why, onBack }: { app: App; why: Why; onBack: () => void }) {
  useLayoutEffect(() => why.need(), [why]);
  const { phase, value } = why.explanation.outcome.value;
  return (
    <>
      <div class="ranked-tools why-tools">
        <Button look="small" icon="left" label="Back to the answers" onPress={onBack} />
        <Entry
          label="Tuple"
          placeholder="Type any tuple"
          action="Explain"
          ifEmpty="Type a tuple first: a name, then its arguments in brackets."
          onEnter={(text) => void why.askText(text)}
        />
      </div>
      <section
        class="panel-body lesson explanation"
        aria-label="Explanation"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard can scroll only what it can focus
        tabIndex={0}
        data-landing
        onKeyDown={({ key }) => key === "Escape" && onBack()}
      >
        <Pending task={why.explanation} doing="Working out why" />
        <div aria-live="polite">{phase === "ready" && value && <Verdict explanation={value} />}</div>
        {phase === "ready" && value && (
          <>
            <Branches app={app} why={why} node={value.root} path="" deciding above={[value.root.ref]} />
            {value.root.parts.length > 0 && (
              <p class="muted derivation-key">
                The thick line marks the branch that decides the value. Press an arrow to open a goal, or the goal
                itself to find it in the program.
              </p>
            )}
          </>
        )}
      </section>
    </>
  );
}

function Verdict({ explanation: { root, missing, cycle, far } }: { explanation: Explanation }) {
  return (
    <div class={`why-verdict ${tone(root.truth)}`}>
      <h2>
        <TruthBadge truth={root.truth} /> <code class="why-tuple">{shortened(root.text)}</code>{" "}
        <span>is {reading(root.truth)}</span>
      </h2>
      {isOpen(root) && (
        <p>
          Here <code>_</code> stands for any other constant.
        </p>
      )}
      {missing.length > 0 && (
        <p>
          <b>Missing:</b> <Atoms atoms={missing} between=", " />
        </p>
      )}
      {cycle.length > 0 && (
        <>
          <p>
            <b>Cycle:</b> <Atoms atoms={cycle} between=" → " />
          </p>
          <p>
            {root.truth === "0"
              ? "Each waits for the next, so nothing ever settles whether it is true or false."
              : "Each needs the next, and nothing outside the cycle gives it a better start."}
          </p>
        </>
      )}
      {far && <p>The cause lies further down the deciding branch than was searched.</p>}
    </div>
  );
}

function Atoms({ atoms, between }: { atoms: readonly string[]; between: string }) {
  return (
    <>
      {atoms.map((atom, index) => (
        <Fragment key={index}>
          {index > 0 && between}
          <code>{shortened(atom)}</code>
        </Fragment>
      ))}
    </>
  );
}
