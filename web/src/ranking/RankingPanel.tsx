import { Ending } from "../answers/Ending.tsx";
import { counted, shortened } from "../answers/TranscriptView.tsx";
import { Button } from "../shell/Button.tsx";
import { Remarks } from "../shell/Remarks.tsx";
import { Scroller } from "../shell/Scroller.tsx";
import type { App } from "../state/app.ts";
import { pageRows, type Ranking, type Table } from "../state/ranking.ts";
import { reading, TruthBadge, TruthScale } from "./truth.tsx";

export function RankingPanel({ app, ranking }: { app: App; ranking: Ranking }) {
  const table = ranking.table.value;
  const phase = ranking.phase.value;
  const shown = table.rows.length;
  const answered = (phase === "done" || phase === "waiting") && !ranking.error.value;
  return (
    <div class="panel results">
      <div class="panel-bar">
        <h2 class="caption">Answers</h2>
        {shown > 0 && <span class="muted">{counted(table.count)} found, best first</span>}
        <div class="push">
          <TruthScale />
        </div>
      </div>
      <Remarks app={app} activity={ranking} />
      <Scroller class="panel-body" label="Answers">
        {ranking.query.value && <code class="asked">?- {ranking.query.value}</code>}
        {shown > 0 && <RankedTable table={table} />}
        <Ending app={app} activity={ranking}>
          {answered && shown === 0 && "No answers: nothing supports this query, so it is F0, plainly false."}
          {answered && shown > 0 && shown < table.count && `These are the best ${counted(shown)}. `}
          {answered && phase === "done" && shown < table.count && "Ask a narrower query to see others."}
          {answered &&
            shown > 0 &&
            shown === table.count &&
            table.variables.length > 0 &&
            "Everything else is F0, plainly false."}
        </Ending>
        {shown > 0 && ranking.live.value && (
          <Button look="small more-rows" disabled={phase !== "waiting"} onPress={() => void ranking.more()}>
            {Math.min(pageRows, table.count - shown)} more
          </Button>
        )}
      </Scroller>
    </div>
  );
}

function RankedTable({ table: { variables, rows } }: { table: Table }) {
  return (
    <table class="ranking">
      <thead>
        <tr>
          <th scope="col">Value</th>
          {variables.map((name) => (
            <th key={name} scope="col">
              <var>{name}</var>
            </th>
          ))}
          <th scope="col">Meaning</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ bindings, truth = "T0" }, index) => (
          <tr key={index}>
            <td>
              <TruthBadge truth={truth} />
            </td>
            {variables.map((name) => {
              const value = bindings.find((binding) => binding.name === name)?.display ?? "_";
              return <td key={name}>{value === "_" ? <i>any other</i> : <code>{shortened(value)}</code>}</td>;
            })}
            <td class="muted">{reading(truth)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
