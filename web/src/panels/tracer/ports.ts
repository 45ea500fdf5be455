import type { Port } from "../../../../wasm/src/protocol.ts";

export type PortName = Port["port"];

export const portLabels: Record<PortName, string> = {
  call: "Call",
  exit: "Exit",
  redo: "Redo",
  fail: "Fail",
  exception: "Exception",
};
