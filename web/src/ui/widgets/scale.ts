/** Browsers cap an element's height, Firefox at under 18 million pixels. */
const tallest = 4_000_000;

/** Maps a scroll position to a list's rows. A list too tall to lay out is scrolled faster than its rows are high. */
export class Scale {
  /** Of the element that stands for the whole list, in pixels. */
  readonly height: number;
  /** How many rows are in sight, including any fraction. */
  readonly rowsShown: number;
  /** How many times faster than usual the scroll bar moves through the rows. */
  readonly haste: number;
  readonly #pixelsPerRow: number;
  readonly #lastTop: number;

  constructor(rows: number, rowHeight: number, windowHeight: number) {
    this.height = Math.min(rows * rowHeight, tallest);
    this.rowsShown = windowHeight / rowHeight;
    this.#lastTop = Math.max(0, rows - this.rowsShown);
    this.#pixelsPerRow = this.height < tallest ? rowHeight : (tallest - windowHeight) / this.#lastTop;
    this.haste = rowHeight / this.#pixelsPerRow;
  }

  /** The row at the top of the window, including the fraction of it that is out of sight. */
  rowAt(scrollTop: number): number {
    return Math.max(0, Math.min(scrollTop / this.#pixelsPerRow, this.#lastTop));
  }

  /** The scroll position that shows `row`: the present one if it does, a near one if the row is near, else centred. */
  reveal(row: number, scrollTop: number): number {
    const top = this.rowAt(scrollTop);
    const [least, most] = [row + 2 - this.rowsShown, row - 1];
    const nearest = Math.max(least, Math.min(most, top));
    return (Math.abs(nearest - top) <= 3 ? nearest : row - this.rowsShown / 2) * this.#pixelsPerRow;
  }
}
