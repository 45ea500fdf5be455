import type { Calls } from "../../../../wasm/src/protocol.ts";
import { type Actions, choose } from "./CallLine.tsx";

/** Does what a key does in a tree, and gives the row that the cursor is then on. Undefined if the key is not for the tree. */
export function respond(key: string, cursor: number | undefined, calls: Calls, actions: Actions): number | undefined {
  const at = cursor ?? Math.max(calls.current, 0);
  const last = calls.total - 1;
  switch (key) {
    case "ArrowUp":
      return Math.max(at - 1, 0);
    case "ArrowDown":
      return Math.min(at + 1, last);
    case "Home":
      return 0;
    case "End":
      return last;
    case "*":
      actions.toggleAll();
      return at;
  }
  if (cursor === undefined || !["ArrowLeft", "ArrowRight", "Enter", " "].includes(key)) return undefined;
  const row = calls.rows[at - calls.from];
  if (!row) return at;
  switch (key) {
    case "ArrowRight":
      if (row.open) return at + 1;
      if (row.holds > 0) actions.setOpen(row.key, true);
      return at;
    case "ArrowLeft":
      if (!row.open) return row.parent < 0 ? at : row.parent;
      actions.setOpen(row.key, false);
      return at;
    default:
      choose(row, actions);
      return at;
  }
}
