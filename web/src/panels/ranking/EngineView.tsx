import type { Component, Outline, Rule } from "../../../../wasm/src/protocol.ts";
import type { App } from "../../state/app.ts";
import { shortened } from "../../ui/format.ts";
import { coloured } from "../../ui/syntax.ts";
import { Scroller } from "../../ui/widgets/Scroller.tsx";
import { LineLink } from "./parts.tsx";

const recursions: Record<Component["recursion"], string> = {
  none: "not recursive",
  plain: "recursive",
  preference: "recursive through a preference, so a value may be 0",
  negation: "recursive through not, so a value may be 0",
};

/** The program as the engine sees it. */
export function EngineView({ app, outline }: { app: App; outline: Outline }) {
  const { normal, components, magic, clipped } = outline;
  return (
    <Scroller class="panel-body lesson" label="Normal form, strata and magic sets">
      <h2>Normal form</h2>
      <p class="muted">
        The same rules with only <code>and</code> and <code>ε</code>, which moves a value one order towards 0: T0 to T1,
        F0 to F1. <code>opt A</code> is <code>A or ε A</code>, <code>alt A</code> is <code>A and ε A</code>, and each
        side of an <code>or</code> gets its own rule.
      </p>
      <Rules app={app} rules={normal} none="This program has only facts, which stay as they are." />
      <h2>Strata</h2>
      <p class="muted">
        The order of evaluation, from the top. Predicates that depend on each other share a line. A <code>not</code>{" "}
        starts a higher stratum, so that what it denies is complete before it is asked.
      </p>
      {components.length === 0 && <p>With no rules, there is nothing to put in order.</p>}
      <ol class="listed strata">
        {components.map(({ predicates, stratum, recursion }) => (
          <li key={predicates}>
            <b>Stratum {stratum}</b> <code class="stratum-names">{shortened(predicates)}</code>{" "}
            <span class="muted">{recursions[recursion]}</span>
          </li>
        ))}
      </ol>
      <h2>Magic sets</h2>
      <p class="muted">
        When a query has constants, the rules are rewritten to derive only what it needs. A <code>magic_</code>{" "}
        predicate collects the arguments that are asked about. In a name’s ending, <code>b</code> is an argument that is
        known (bound) and <code>f</code> one that is free.
      </p>
      <Rules
        app={app}
        rules={magic}
        none="They gain nothing for this query. Try one with a constant in place of a variable."
      />
      {clipped && <p class="muted">This program is large, so some of these lists are cut short.</p>}
    </Scroller>
  );
}

function Rules({ app, rules, none }: { app: App; rules: readonly Rule[]; none: string }) {
  if (rules.length === 0) return <p>{none}</p>;
  return (
    <ol class="listed">
      {rules.map(({ text, place }, index) => (
        <li key={index}>
          <code>
            {coloured("preflog", shortened(text)).map((piece, at) => (
              <span key={at} class={piece.classes}>
                {piece.text}
              </span>
            ))}
          </code>
          <LineLink app={app} place={place} />
        </li>
      ))}
    </ol>
  );
}
