import type { CallRow, Solution } from "../../../../wasm/src/protocol.ts";
import { counted } from "../../ui/format.ts";

const endings: Partial<Record<CallRow["state"], string>> = { failed: "fails", raised: "raises an exception" };

/** What came of a call: its solutions in order, and words on the rest. */
export function Outcome({ row, now, narrow }: { row: CallRow; now: number; narrow: boolean }) {
  const solutions = narrow ? row.solutions.slice(-1) : row.solutions;
  const earlier = row.earlier + row.solutions.length - solutions.length;
  const ending = endings[row.state];
  const remarks = [
    row.tried > 0 && `tried in clause ${counted(row.tried)}`,
    row.kind === "run" && row.tried === 0 && row.state === "undone" && "backtracked over",
    row.note,
  ].filter(Boolean);
  return (
    <span class="call-outcome">
      {earlier > 0 && <span class="call-earlier">{counted(earlier)} earlier; </span>}
      {solutions.map((solution) => (
        <Given key={solution.step} solution={solution} now={now} />
      ))}
      {ending && <span class="call-ending">{ending} </span>}
      {remarks.length > 0 && <span class="call-remark">{remarks.join("; ")} </span>}
      {row.holds > 0 && !row.open && (
        <span class="call-holds">
          {counted(row.holds)} {row.holds === 1 ? "call" : "calls"}
        </span>
      )}
    </span>
  );
}

function Given({ solution: { step, bound, undone, use }, now }: { solution: Solution; now: number }) {
  const standing = undone ? "undone" : "holds";
  return (
    <>
      <code class={`call-solution ${step > now ? "later" : standing}`} title={bound || undefined}>
        {bound || "true"}
        {undone && step <= now && <span class="unseen"> (undone)</span>}
      </code>{" "}
      {use && <span class={`call-use ${step > now ? "later" : ""}`}>{use} </span>}
    </>
  );
}
