package preflog

import (
	"slices"
	"sort"
	"strings"

	"fourport/engine/internal/preflog/answer"
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
)

// A Band is the rows of one value, or of a run of values that are too many to show apart.
type Band struct {
	Best  string `json:"best"`
	Worst string `json:"worst"`
	Count int    `json:"count"`

	start int // among the ranked rows
}

// bandsASide is the most true bands, and the most false ones.
const bandsASide = 6

// Scale divides the ranked rows into bands, best first. The high orders, next to 0, are merged.
func (e *Evaluation) Scale() []Band {
	value := func(i int) truth.Value { return e.answer.Truth(e.rows[i]) }
	above := func(v truth.Value) int { return sort.Search(len(e.rows), func(i int) bool { return value(i) <= v }) }
	// The cuts are where each band starts, and then where the last ends.
	cuts := []int{0}
	zeros := above(truth.Zero)
	for start := 0; start < zeros; {
		if len(cuts) < bandsASide {
			start = above(value(start) - 1)
		} else {
			start = zeros
		}
		cuts = append(cuts, start)
	}
	// The false bands are cut from the worst up, so each cut goes in front of the one before.
	falses := above(truth.Zero - 1)
	trueCuts := len(cuts)
	for end := len(e.rows); end > falses && len(cuts) < trueCuts+bandsASide; end = above(value(end - 1)) {
		cuts = slices.Insert(cuts, trueCuts, end)
	}
	cuts = slices.Insert(cuts, trueCuts, falses)
	cuts = slices.Compact(cuts)
	var bands []Band
	for i, end := range cuts[1:] {
		start := cuts[i]
		bands = append(bands, Band{Best: value(start).String(), Worst: value(end - 1).String(), Count: end - start, start: start})
	}
	return bands
}

// A Selection says which rows a table has, and in what order.
type Selection struct {
	// Band counts from 1 in the Scale. Without it all bands are shown.
	Band int `json:"band,omitempty"`
	// Text must occur in one of a row's values, in either case.
	Text string `json:"text,omitempty"`
	// Column counts from 1. Without it the rows are ordered by value, best first.
	Column  int  `json:"column,omitempty"`
	Reverse bool `json:"reverse,omitempty"`
}

// A Table is some of an answer's rows.
type Table struct {
	e    *Evaluation
	rows []relation.Row
}

// Table selects rows.
func (e *Evaluation) Table(s Selection) Table {
	q, rows := e.question, e.rows
	if bands := e.Scale(); 0 < s.Band && s.Band <= len(bands) {
		band := bands[s.Band-1]
		rows = rows[band.start:][:band.Count]
	}
	if s.Text != "" {
		rows = e.containing(rows, strings.ToLower(s.Text))
	}
	sorted := 0 < s.Column && s.Column <= len(e.Variables)
	switch {
	case sorted && s.Reverse:
		rows = answer.ByColumn(q, e.answer, rows, s.Column-1, -1)
	case sorted:
		rows = answer.ByColumn(q, e.answer, rows, s.Column-1, 1)
	case s.Reverse:
		rows = slices.Clone(rows)
		slices.Reverse(rows)
	}
	return Table{e, rows}
}

func (e *Evaluation) containing(rows []relation.Row, text string) (kept []relation.Row) {
	const unknown, absent, present = 0, 1, 2
	found := make([]uint8, e.question.Terms.Len())
	for _, row := range rows {
		e.Meter.Spend(1)
		for _, id := range e.answer.Terms(row) {
			if id.IsVar() {
				continue
			}
			if found[id] == unknown {
				e.Meter.Spend(10)
				found[id] = absent
				if strings.Contains(strings.ToLower(e.plainText(id)), text) {
					found[id] = present
				}
			}
			if found[id] == present {
				kept = append(kept, row)
				break
			}
		}
	}
	return kept
}

// plainText is a symbol's name with no quotes, or any other term as it is printed.
func (e *Evaluation) plainText(id term.ID) string {
	terms := e.question.Terms
	if terms.Kind(id) == term.Symbol {
		return terms.Name(id)
	}
	return terms.Text(id, term.Bare, func(term.ID) string { return "_" })
}

// Len returns the number of rows.
func (t Table) Len() int { return len(t.rows) }

func (t Table) part(from, count int) []relation.Row {
	rest := t.rows[min(max(from, 0), len(t.rows)):]
	return rest[:min(max(count, 0), len(rest))]
}

// Rows returns at most so many rows. As in an explanation, a symbol has quotes only if it needs them.
func (t Table) Rows(from, count int) (rows []Tuple) {
	terms := t.e.question.Terms
	for _, id := range t.part(from, count) {
		row := t.e.row(id)
		for i, value := range t.e.answer.Terms(id) {
			if terms.Ground(value) {
				row.Values[i] = terms.Text(value, term.Bare, nil)
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// CSV writes at most so many rows, after a header if they are the first. A symbol that a spreadsheet
// would take for a formula gets an apostrophe before it.
func (t Table) CSV(from, count int) string {
	var lines []string
	if from == 0 {
		lines = append(lines, strings.Join(append([]string{"value"}, t.e.Variables...), ","))
	}
	for _, id := range t.part(from, count) {
		row := t.e.row(id)
		for i, value := range t.e.answer.Terms(id) {
			text := row.Values[i]
			if t.e.question.Terms.Kind(value) == term.Symbol {
				text = t.e.plainText(value)
				if strings.IndexAny(strings.TrimLeft(text, " "), "=+-@\t\r\n'_") == 0 {
					text = "'" + text
				}
			}
			if strings.ContainsAny(text, "\",;\t\r\n") {
				text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
			}
			row.Values[i] = text
		}
		lines = append(lines, strings.Join(append([]string{row.Truth}, row.Values...), ","))
	}
	return strings.Join(append(lines, ""), "\r\n")
}
