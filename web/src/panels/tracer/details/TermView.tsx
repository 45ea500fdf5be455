import { useId } from "preact/hooks";
import type { View } from "../../../../../wasm/src/protocol.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { counted, shortened } from "../../../ui/format.ts";
import { useLatest } from "../../../ui/latest.ts";
import { Scroller } from "../../../ui/widgets/Scroller.tsx";
import { TextLink } from "../../../ui/widgets/TextLink.tsx";
import { useKeys } from "../keys.ts";
import { PinButton } from "./Variables.tsx";

/** The current goal written in full, or whichever part of it the user has focused on. */
export function TermView({ trace, view }: { trace: Trace; view: View }) {
  const { inspector } = trace;
  const path = inspector.path.value;
  const { focused } = inspector;
  const ref = focused?.ref;
  const { value: term, problem } = useLatest(() => trace.readTerm({ step: view.step, ref }), [view, ref]);
  const id = useId();
  const noun = term?.isList ? "element" : "argument";

  function focusOn(index: number) {
    // Until the reading catches up, its parts are those of another term.
    const part = term?.ref === ref && trace.live.value ? term?.parts[index] : undefined;
    if (part) inspector.focusOn({ ref: part.ref, label: `${noun} ${index + 1}` });
  }

  useKeys((key) => {
    if (!/^\d$/.test(key)) return false;
    if (key === "0") inspector.widenTo(path.length - 1);
    else focusOn(Number(key) - 1);
    return true;
  });

  if (!trace.live.value) return <p class="detail-body muted">The trace has ended, and its terms are gone.</p>;
  if (problem) return <p class="detail-body muted">{problem}</p>;
  if (!term || !focused) return null;
  return (
    <Scroller class="detail-body term-view" label="The term in full" startAt={term.ref}>
      <div class="value-row">
        <p class="detail-title" id={id}>
          {path.slice(0, -1).map(({ label }, index) => (
            <span key={index}>
              <TextLink onFollow={() => inspector.widenTo(index + 1)}>{label}</TextLink> ›{" "}
            </span>
          ))}
          {path.at(-1)?.label}
        </p>
        <PinButton trace={trace} term={focused} describedBy={id} />
      </div>
      <pre class="term-text">{shortened(term.text)}</pre>
      {term.clipped && <p class="muted">Parts too large to write are shown as “...”. Focus on one to see more.</p>}
      {term.parts.length > 0 && <h2 class="detail-title">Focus on an {noun}</h2>}
      <ol class="parts">
        {term.parts.map(({ text }, index) => (
          <li key={index}>
            <span class="muted">{index + 1}</span>
            <TextLink onFollow={() => focusOn(index)}>
              <code>{text}</code>
            </TextLink>
          </li>
        ))}
      </ol>
      {term.moreParts > 0 && <p class="muted">and {counted(term.moreParts)} more</p>}
    </Scroller>
  );
}
