import type { App } from "../../../state/app.ts";
import type { Terms } from "../../../state/layout/layout.ts";
import { Button } from "../../../ui/widgets/Button.tsx";
import { Unify } from "./Unify.tsx";

/** The unification diagram by itself, for two typed terms. */
export function Unifier({ app, terms }: { app: App; terms?: Terms }) {
  return (
    <section class="panel tracer" aria-label="Two terms">
      <div class="panel-bar">
        <h2 class="caption">Unification</h2>
        <Button look="small quiet push" icon="close" label="Close" onPress={() => app.layout.closeTool()} />
      </div>
      <div class="tracer-diagram">
        <Unify key={terms} app={app} given={terms} />
      </div>
    </section>
  );
}
