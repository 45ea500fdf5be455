import "./machine.css";
import type { App } from "../../state/app.ts";
import { useLatest } from "../../ui/latest.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { Scroller } from "../../ui/widgets/Scroller.tsx";
import { Listing } from "./Listing.tsx";

// A longer menu is slow to open, and no help.
const mostChoices = 1000;

/** The instructions that a predicate of the editor's program is compiled to. */
export function MachineView({ app, wanted }: { app: App; wanted: string }) {
  // The survey waits for a pause in typing and for the end of a clause, and the listing follows it.
  const source = app.surveyor.latest.value?.source;
  const { value, problem, fresh } = useLatest(
    () => app.assembler.assemble(wanted),
    [source, app.draft.dialect.value, wanted],
  );
  const shown = !fresh && value?.predicates.includes(wanted) ? wanted : value?.chosen;
  return (
    <section class="panel machine" aria-label="Machine">
      <div class="panel-bar">
        <h2 class="caption">Machine</h2>
        {value?.chosen && (
          <select
            class="field"
            aria-label="Predicate"
            value={shown}
            onChange={(event) => app.layout.openTool({ kind: "machine", predicate: event.currentTarget.value })}
          >
            {value.predicates
              .filter((name, at) => at < mostChoices || name === shown)
              .map((name) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
          </select>
        )}
        <Button look="small quiet push" icon="close" label="Close" onPress={() => app.layout.closeTool()} />
      </div>
      <Scroller class="panel-body" label="Instructions" startAt={value?.chosen}>
        {value?.chosen ? (
          <Listing app={app} assembled={value} />
        ) : (
          <p class={value || problem ? "muted" : "muted busy"}>
            {value ? "Write a clause, and its instructions will appear here." : (problem ?? "Compiling…")}
          </p>
        )}
      </Scroller>
    </section>
  );
}
