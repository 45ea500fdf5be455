import { useMemo } from "preact/hooks";
import type { Binding } from "../../../../wasm/src/protocol.ts";
import type { Layout } from "../../state/layout/layout.ts";
import { shortened } from "../../ui/format.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { BoardView } from "./BoardView.tsx";
import { boardOf } from "./board.ts";
import { DrawButton } from "./DrawButton.tsx";

const shortList = 10;

export interface Drawings {
  onDraw?: (binding: Binding) => void;
  /** Given where there is room for boards. */
  boards?: Pick<Layout, "boards" | "showBoard">;
}

/** A variable's value, with the ways to draw it. A board takes the place of all but a short list. */
export function Value({ binding, after, onDraw, boards }: { binding: Binding; after?: string } & Drawings) {
  const { name, display } = binding;
  const board = useMemo(() => boards && boardOf(display), [boards, display]);
  // The button turns a board on, or turns off one that the program has asked for.
  const switched = boards?.boards.value.includes(name) ?? false;
  const shown = switched === (binding.board ?? false) ? undefined : board;
  return (
    <>
      {(!shown || (shown.kind === "queens" && shown.rows.length <= shortList)) && shortened(display)}
      {onDraw && <DrawButton binding={binding} onDraw={onDraw} />}
      {board && (
        <Button
          look="quiet draw"
          icon="board"
          label={board.kind === "grid" ? "Draw as a grid" : "Draw as a chessboard"}
          pressed={shown !== undefined}
          onPress={() => boards?.showBoard(name, !switched)}
        />
      )}
      {shown ? <BoardView name={name} board={shown} /> : after}
    </>
  );
}
