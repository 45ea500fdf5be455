import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Binding, TermTree } from "../../../../wasm/src/protocol.ts";
import type { App } from "../../state/app.ts";
import { Canvas } from "../../ui/diagram/Canvas.tsx";
import { clip } from "../../ui/diagram/text.ts";
import { useLatest } from "../../ui/latest.ts";
import { layOutTerms } from "../../ui/terms/layout.ts";
import { TermsDiagram } from "../../ui/terms/TermsDiagram.tsx";
import { Button } from "../../ui/widgets/Button.tsx";

/** One value of an answer, drawn as a tree. */
export function TermDialog({ app, binding }: { app: App; binding: Binding }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const { value, problem } = useLatest(() => app.terms.treeOf(binding.display), [binding]);
  const title = clip(`${binding.name} = ${binding.display}`, 120);
  const term = value?.tree;
  return (
    <dialog
      class="help term-dialog"
      ref={dialog}
      aria-label="Term as a tree"
      onClose={() => app.layout.draw(undefined)}
    >
      <div class="help-top">
        <h2>
          <code>{title}</code>
        </h2>
        <Button look="small push" onPress={() => dialog.current?.close()}>
          Close
        </Button>
      </div>
      {term ? <Drawing term={term} title={title} /> : <p class="figure-message">{value?.error?.message ?? problem}</p>}
    </dialog>
  );
}

function Drawing({ term, title }: { term: TermTree; title: string }) {
  const { scene, subject } = useMemo(() => {
    const scene = layOutTerms([term], []);
    const root = [...scene.terms.values()].slice(0, 1);
    return { scene, subject: { whole: scene.whole, wanted: [scene.whole, ...root], enlarge: 1.5 } };
  }, [term]);
  return (
    <Canvas label={`The tree of ${title}`} noun="term" subject={subject} file={{ name: "term.svg", title }}>
      <TermsDiagram scene={scene} done={[]} />
    </Canvas>
  );
}
