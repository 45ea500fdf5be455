import { useLayoutEffect, useRef } from "preact/hooks";
import type { Tuple } from "../../../../wasm/src/protocol.ts";
import type { Listing, Page } from "../../state/ranking/listing.ts";
import { useRows } from "../../ui/widgets/rows.ts";
import { TextLink } from "../../ui/widgets/TextLink.tsx";
import { reading, TruthBadge } from "../../ui/widgets/truth.tsx";

const rowRem = 2.25;
/** In UTF-16 units: more than a cell or its tooltip can show. */
const longestCell = 500;

/** The rows in sight. Only those are fetched or drawn, however many there are. */
export function TupleGrid({ listing, page, onOpen }: { listing: Listing; page: Page; onOpen: (row: Tuple) => void }) {
  const { variables } = listing;
  const rows = useRows<HTMLTableElement>(page.total, rowRem, 1);
  const columns = useColumns(variables, page.rows);
  const cursor = listing.cursor.value;
  const current = page.rows[cursor - page.from];
  const measured = rows.size.window > 0;
  useLayoutEffect(() => rows.reveal(cursor), [cursor, page.selection, measured]);
  useLayoutEffect(() => {
    if (measured) listing.scrollTo(rows.from, rows.count);
  }, [rows.from, rows.count, page.selection, measured]);

  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget || event.altKey) return;
    const screen = Math.max(1, Math.floor(rows.rowsShown) - 1);
    const turn = { ArrowUp: -1, ArrowDown: 1, PageUp: -screen, PageDown: screen, Home: -page.total, End: page.total }[
      event.key
    ];
    if (turn === undefined && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    if (turn !== undefined) listing.moveCursor(listing.cursor.value + turn);
    else if (current) onOpen(current);
    // The cursor may be where it was, but scrolled out of sight.
    rows.reveal(listing.cursor.value);
  }

  return (
    <table
      ref={rows.list}
      class="tuples"
      // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA allows it, and the arrow keys pick a row
      role="grid"
      aria-label="Tuples"
      aria-rowcount={page.total + 1}
      aria-activedescendant={current && `tuple-${cursor}`}
      tabIndex={0}
      data-landing
      style={{ "--row": `${rows.size.row}px`, ...columns }}
      onScroll={rows.onScroll}
      onWheel={rows.onWheel}
      onKeyDown={onKeyDown}
    >
      <thead>
        <tr aria-rowindex={1}>
          <Heading listing={listing} />
          {variables.map((name, index) => (
            <Heading key={name} listing={listing} column={index + 1} />
          ))}
          <th scope="col">Meaning</th>
        </tr>
      </thead>
      <tbody style={{ height: `${rows.height}px` }}>
        {page.rows.map((row, at) => {
          const index = page.from + at;
          return (
            <tr
              key={at}
              id={`tuple-${index}`}
              aria-rowindex={index + 2}
              aria-selected={index === cursor}
              style={at === 0 ? { marginTop: `${rows.offset(page.from, page.rows.length)}px` } : undefined}
              onClick={() => {
                listing.moveCursor(index);
                onOpen(row);
              }}
            >
              <Cells row={row} />
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** In characters. A column is never squeezed below `sure`, and asks for no more than `most`. */
const widths = { sure: 12, most: 40 };
const characterRem = 0.66;

/** Shares out the width by the longest text seen in each column. None ever narrows, or they would shake on scrolling. */
function useColumns(variables: readonly string[], rows: readonly Tuple[]) {
  const longest = useRef(variables.map((name) => name.length + 2));
  const length = (value = "") => (value.startsWith("_") ? widths.sure : value.length + 1);
  longest.current = longest.current.map((known, column) =>
    Math.min(widths.most, Math.max(known, ...rows.map(({ values }) => length(values[column])))),
  );
  const least = longest.current.map((each) => Math.min(each, widths.sure) * characterRem);
  return {
    "--columns": longest.current.map((each, column) => `minmax(${least[column]}rem, ${each}fr)`).join(" ") || undefined,
    "--least": `${least.reduce((sum, each) => sum + each, 0)}rem`,
  };
}

/** Without a column, it is the heading of the truth values. */
function Heading({ listing, column }: { listing: Listing; column?: number }) {
  const selection = listing.selection.value;
  const rising = (column === undefined) === Boolean(selection.reverse);
  return (
    <th scope="col" aria-sort={selection.column === column ? (rising ? "ascending" : "descending") : undefined}>
      <TextLink hint="Sort by this column" onFollow={() => listing.sortBy(column)}>
        {column === undefined ? "Value" : <var>{listing.variables[column - 1]}</var>}
      </TextLink>
    </th>
  );
}

function Cells({ row: { truth, values } }: { row: Tuple }) {
  return (
    <>
      <td>
        <TruthBadge truth={truth} />
      </td>
      {values.map((value, column) => (
        <td key={column}>
          <Value text={value.slice(0, longestCell)} first={values.indexOf(value) === column} />
        </td>
      ))}
      <td class="tuple-meaning">
        <span title={reading(truth)}>{reading(truth)}</span>
      </td>
    </>
  );
}

/** `first` says that no column before this one has the same text. */
function Value({ text, first }: { text: string; first: boolean }) {
  if (text === "_") return <i title="Any constant, unless a better row has it">any other</i>;
  if (!/^_\d+$/.test(text)) return <code title={text}>{text}</code>;
  return (
    <i title="Any constant, but the same one wherever this number is">
      {first ? "any other" : "the same"} ({text.slice(1)})
    </i>
  );
}
