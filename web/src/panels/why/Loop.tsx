import { Fragment } from "preact";
import type { Cure, Endless, SlicedClause } from "../../../../wasm/src/protocol.ts";
import type { App } from "../../state/app.ts";
import type { Inquiry } from "../../state/why/inquiry.ts";
import { Excerpt } from "./Excerpt.tsx";
import "./loop.css";

interface Props {
  app: App;
  inquiry: Inquiry;
}

/** Why a query does not stop: its cycle, the goals that drive it and the cures; or, with no loop, where its time goes. */
export function Loop({ loop, ...at }: Props & { loop: Endless }) {
  const { cycle, slice, cures, busiest } = loop;
  const hasUnreached = slice.some(({ parts }) => parts.some(({ role }) => role === "unreached"));
  return (
    <>
      {cycle.length > 0 && (
        <p class="loop-cycle">
          {cycle.map((goal, i) => (
            <Fragment key={i}>
              {i > 0 && " → "}
              <code>{goal}</code>
            </Fragment>
          ))}
        </p>
      )}
      {slice.length > 0 && (
        <section class="loop-part">
          <h3 class="caption">What keeps it going</h3>
          {slice.map((clause, i) => (
            <Sliced key={i} {...at} clause={clause} />
          ))}
          {hasUnreached && <p class="loop-note">The loop never gets to the goals that are struck out.</p>}
        </section>
      )}
      {cures.length > 0 && (
        <section class="loop-part">
          <h3 class="caption">{cures.length > 1 ? "Try one of these" : "What to try"}</h3>
          <ul class="loop-cures">
            {cures.map((cure) => (
              <Suggestion key={cure.kind} cure={cure} />
            ))}
          </ul>
        </section>
      )}
      {busiest.length > 0 && (
        <section class="loop-part">
          <h3 class="caption">The clauses most in use</h3>
          {busiest.map(({ place, percent }, i) => (
            <div key={i}>
              <Excerpt {...at} place={place} />
              <p class="loop-note">{percent}% of all uses of a clause</p>
            </div>
          ))}
        </section>
      )}
    </>
  );
}

function Sliced({ clause: { place, parts }, ...at }: Props & { clause: SlicedClause }) {
  const text = parts.map(({ text, role }, i) => {
    if (role === "drives") return <mark key={i}>{text}</mark>;
    return role === "unreached" ? <s key={i}>{text}</s> : text;
  });
  if (place) {
    return (
      <Excerpt {...at} place={place}>
        {text}
      </Excerpt>
    );
  }
  return (
    <div class="why-excerpt">
      <span>?-</span>
      <pre>{text}</pre>
    </div>
  );
}

function Suggestion({ cure: { advice, code, result } }: { cure: Cure }) {
  return (
    <li>
      <p>{advice}</p>
      {code && <pre>{code}</pre>}
      {result && <p class="loop-note">{result}</p>}
    </li>
  );
}
