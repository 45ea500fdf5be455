import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Comparison, Unification } from "../../../../../wasm/src/protocol.ts";
import { Canvas } from "../../../ui/diagram/Canvas.tsx";
import { around, grown } from "../../../ui/diagram/geometry.ts";
import { layOut } from "../../../ui/terms/layout.ts";
import { actions, TermsDiagram } from "../../../ui/terms/TermsDiagram.tsx";
import { Button } from "../../../ui/widgets/Button.tsx";

/** One unification, a pair at a time. It opens at the last pair, so that the outcome is seen at once. */
export function Walkthrough({ unification }: { unification: Unification }) {
  const { steps, unified, verdict, common } = unification;
  const [place, setPlace] = useState<{ in: Unification; count: number }>();
  const count = place?.in === unification ? place.count : steps.length;
  const show = (to: number) => setPlace({ in: unification, count: to });
  const done = steps.slice(0, count);
  const current = done.at(-1);
  const finished = count === steps.length;

  const scene = useMemo(() => layOut(unification), [unification]);
  const subject = useMemo(() => {
    const pair = [current?.right, current?.left].flatMap((id) => scene.terms.get(id ?? -1) ?? []);
    const rects = pair.map((rect) => grown(rect, 40, 24));
    return { whole: scene.whole, enlarge: 1.4, wanted: rects.length > 0 ? [...rects, around(rects)] : [] };
  }, [scene, current]);

  const bar = (
    <>
      <Button look="small quiet" disabled={count === 1} onPress={() => show(1)}>
        First pair
      </Button>
      <Button
        look="small quiet"
        icon="left"
        label="Earlier pair"
        disabled={count === 1}
        onPress={() => show(count - 1)}
      />
      <Button look="small quiet" icon="right" label="Later pair" disabled={finished} onPress={() => show(count + 1)} />
      <span class="unify-count">
        {count} of {steps.length}
      </span>
    </>
  );
  return (
    <div class="figure-body">
      <div class="unify-main">
        <Canvas
          label="The two terms"
          noun="pair"
          subject={subject}
          file={{ name: "unification.svg", title: `Unifying ${steps[0]?.pair}` }}
          bar={bar}
        >
          <TermsDiagram scene={scene} done={done} />
        </Canvas>
        <p class="unify-sentence" aria-live="polite">
          {current?.sentence} {finished && <b class={unified ? "tone-exit" : "tone-fail"}>{verdict}</b>}
        </p>
      </div>
      <div class="figure-side">
        <Pairs steps={steps} count={count} onPick={show} />
        <section class="unifier" aria-label="Unifier" tabindex={0}>
          <h3 class="caption">{!finished ? "Unifier so far" : unified ? "Most general unifier" : "No unifier"}</h3>
          {current?.unifier.length === 0 && <p class="muted">No variable is bound.</p>}
          <ul class={finished && !unified ? "undone" : undefined}>
            {current?.unifier.map(({ name, value }, index, all) => (
              <li
                key={name}
                class={current.action === "bind" && index === all.length - 1 ? "new tone-exit" : undefined}
              >
                <code>
                  {name} = {value}
                </code>
              </li>
            ))}
          </ul>
          {finished && unified && (
            <p class="muted">
              Both become <code>{common}</code>
            </p>
          )}
        </section>
      </div>
    </div>
  );
}

function Pairs({ steps, count, onPick }: { steps: Comparison[]; count: number; onPick: (count: number) => void }) {
  const section = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const list = section.current;
    const row = list?.querySelector<HTMLElement>("[aria-current]");
    // Not scrollIntoView, which would scroll the page as well.
    if (list && row) list.scrollTop = row.offsetTop + row.offsetHeight + 8 - list.clientHeight;
  }, [steps, count]);
  return (
    <section ref={section} class="pairs" aria-label="Pairs compared">
      <h3 class="caption">Pairs compared</h3>
      <ol>
        {steps.slice(0, count).map(({ pair, action }, index) => (
          <li key={index} class={actions[action].tone} aria-current={index === count - 1 ? "step" : undefined}>
            {/* biome-ignore lint/a11y/useSemanticElements: it navigates, but within the list and to no address */}
            <button type="button" role="link" title={pair} onClick={() => onPick(index + 1)}>
              <code>{pair}</code> <b>{actions[action].word}</b>
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
