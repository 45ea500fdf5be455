import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Scale } from "./scale.ts";

/** Rows are fetched in blocks of this many, with one to spare on either side of those in sight. */
const block = 25;

/** The window of a scrolling list that draws only the rows in sight. `fixedRows` of its height hold a heading. */
export function useRows<List extends HTMLElement>(total: number, rowRem: number, fixedRows = 0) {
  const list = useRef<List>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const [size, setSize] = useState({ row: 24, window: 0 });
  /** The fraction of a pixel that the wheel is owed. */
  const owed = useRef(0);
  const scale = new Scale(total, size.row, size.window);
  const top = scale.rowAt(scrollTop);

  useLayoutEffect(() => {
    const element = list.current;
    if (!element) return undefined;
    const measure = () => {
      const row = Math.round(rowRem * Number.parseFloat(getComputedStyle(document.documentElement).fontSize));
      setSize({ row, window: Math.max(0, element.clientHeight - fixedRows * row) });
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  return {
    list,
    /** The heights of a row and of the window, in pixels. */
    size,
    /** Of the element that stands for all the rows. */
    height: scale.height,
    rowsShown: scale.rowsShown,
    /** The row at the top of the window, with its fraction. */
    top,
    /** The rows to fetch. */
    from: Math.max(0, (Math.floor(top / block) - 1) * block),
    count: (Math.ceil(scale.rowsShown / block) + 3) * block,

    /** Where to draw the rows at hand. After a jump they stay in sight until the right ones come, so nothing blinks. */
    offset(first: number, count: number): number {
      const shown = Math.max(first, Math.min(top, first + count - scale.rowsShown));
      return Math.round(scrollTop + (first - shown) * size.row);
    },

    reveal(row: number): void {
      if (!list.current || size.window === 0) return;
      list.current.scrollTop = scale.reveal(row, list.current.scrollTop);
      setScrollTop(list.current.scrollTop);
    },

    onScroll: () => setScrollTop(list.current?.scrollTop ?? 0),

    // Where the scroll bar is hurried, a notch of the wheel would pass over more rows than are in sight.
    onWheel(event: WheelEvent): void {
      const sideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
      if (scale.haste === 1 || event.ctrlKey || sideways || !list.current) return;
      event.preventDefault();
      owed.current += (event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : size.row)) / scale.haste;
      list.current.scrollTop += Math.trunc(owed.current);
      owed.current %= 1;
    },
  };
}
