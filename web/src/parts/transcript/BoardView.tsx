import "./board.css";
import type { ComponentChildren } from "preact";
import { textWidth } from "../../ui/diagram/text.ts";
import type { Board } from "./board.ts";

/** The side of a cell, in the drawing's own units. */
const side = 32;
const fontSize = 20;

/** A crown on a base, drawn from the top left corner of a cell. */
const crown = "m9 21l-3.5-11 6 4.5 4.5-8 4.5 8 6-4.5-3.5 11zm0 1.75h14v3h-14z";

export function BoardView({ name, board }: { name: string; board: Board }) {
  return board.kind === "grid" ? <Grid name={name} {...board} /> : <Chessboard name={name} rows={board.rows} />;
}

interface SheetProps {
  label: string;
  width: number;
  height: number;
  look: string;
  children: ComponentChildren;
}

function Sheet({ label, width, height, look, children }: SheetProps) {
  const style = { "--ratio": width / height, "--rows": height / side };
  return (
    <svg
      class={`board ${look}`}
      role="img"
      aria-label={label}
      viewBox={`-1 -1 ${width + 2} ${height + 2}`}
      style={style}
    >
      {children}
      <rect class="heavy" width={width} height={height} />
    </svg>
  );
}

function Grid({ name, rows, block }: { name: string; rows: string[][]; block?: number }) {
  const columns = rows[0]?.length ?? 0;
  const wide = Math.max(side, ...rows.flat().map((cell) => textWidth(cell, fontSize) + 10));
  const [width, height] = [columns * wide, rows.length * side];
  const lines = (every: number) =>
    [
      ...rows.map((_, at) => (at % every === 0 ? `M0 ${at * side}h${width}` : "")),
      ...Array.from({ length: columns }, (_, at) => (at % every === 0 ? `M${at * wide} 0v${height}` : "")),
    ].join("");
  const spoken = rows.map((row, at) => `Row ${at + 1}: ${row.map((cell) => cell || "empty").join(", ")}.`);
  const label = `${name} as a grid of ${rows.length} rows and ${columns} columns. ${spoken.join(" ")}`;
  return (
    <Sheet label={label} width={width} height={height} look="of-cells">
      <path class="light" d={lines(1)} />
      {block && <path class="heavy blocks" d={lines(block)} />}
      {rows.map((row, y) =>
        row.map(
          (cell, x) =>
            cell && (
              <text key={`${x} ${y}`} x={(x + 0.5) * wide} y={(y + 0.5) * side} font-size={fontSize}>
                {cell}
              </text>
            ),
        ),
      )}
    </Sheet>
  );
}

function Chessboard({ name, rows }: { name: string; rows: number[] }) {
  const count = rows.length;
  const whole = count * side;
  // Every other row and every other column: by the even-odd rule, they cancel where they cross.
  const stripes = rows.map((_, at) =>
    at % 2 === 1 ? `M0 ${at * side}h${whole}v${side}H0zM${at * side} 0v${whole}h${side}V0z` : "",
  );
  const corners = rows.map((row, column) => `M${column * side} ${(row - 1) * side}`);
  const label = `${name} as a chessboard of ${count} by ${count}. From the left, the queens are in rows ${rows.join(", ")}, counted from the top.`;
  return (
    <Sheet label={label} width={whole} height={whole} look="of-queens">
      <path class="squares" d={stripes.join("")} />
      <path class="taken" d={corners.map((corner) => `${corner}h${side}v${side}h${-side}z`).join("")} />
      <path class="queens" d={corners.map((corner) => corner + crown).join("")} />
    </Sheet>
  );
}
