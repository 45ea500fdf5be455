import type { Box } from "../../../../../wasm/src/protocol.ts";
import { clip, flow, textWidth } from "../../../ui/diagram/text.ts";
import { size } from "./scene.ts";

const longestPart = 44;
const leastColumns = 26;

/** The few words under a box's goal. */
export interface Note {
  lines: string[];
  width: number;
  height: number;
}

/** Broken between its parts, so as to stay within `room` if that is not too narrow. */
export function noteOf({ note }: Box, room: number): Note {
  const parts = (note?.split(/(?<=[,;]) /) ?? []).map((part) => `${clip(part, longestPart)} `);
  const columns = Math.max(leastColumns, Math.floor(room / textWidth("m", size.smallFont)));
  const lines = flow(parts, columns).map((line) => line.join("").trimEnd());
  const width = Math.max(0, ...lines.map((line) => textWidth(line, size.smallFont)));
  return { lines, width, height: lines.length * size.noteLine };
}

export function wasWoken(box: Box | undefined): boolean {
  return box?.note?.startsWith("woken") ?? false;
}
