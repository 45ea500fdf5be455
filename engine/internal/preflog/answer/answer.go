// Package answer turns the rows that an evaluator found into those that are shown.
package answer

import (
	"cmp"
	"slices"

	"fourport/engine/internal/preflog/match"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
	"fourport/engine/internal/preflog/work"
	"fourport/engine/internal/sorting"
)

// MaxExpanded is the most tuples that expanding an answer may add to it.
const MaxExpanded = 500_000

// Reduce leaves out each row that another row covers with a value at least as good.
func Reduce(q *program.Question, rows []*relation.Row, meter *work.Meter) []*relation.Row {
	patterns := newPatterns(q, rows, meter)
	var kept []*relation.Row
	for _, row := range rows {
		if patterns.bestOver(row) < row.Truth {
			kept = append(kept, row)
		}
	}
	return kept
}

// Expand replaces each row that has variables by its instances over the question's constants.
func Expand(q *program.Question, rows []*relation.Row, meter *work.Meter) []*relation.Row {
	tuples := relation.New(len(q.Query.Head.Args), q.Terms, meter)
	var instance []term.ID
	for _, row := range rows {
		for constants := range q.Tuples(row.Variables, meter) {
			instance = instance[:0]
			for _, id := range row.Terms {
				meter.Spend(q.Terms.Size(id))
				instance = append(instance, q.Terms.Substitute(id, func(v term.ID) term.ID { return constants[v.Index()] }))
			}
			tuples.Raise(relation.Row{Terms: instance, Truth: row.Truth})
			if len(tuples.Rows())*(1+len(instance)/32) > len(rows)+MaxExpanded {
				work.Exceed("tuples", "more than {} tuples", MaxExpanded)
			}
			match.CheckMemory(q.Terms)
		}
	}
	// A pattern also covers function terms and computed numbers, which are not among the constants.
	patterns := newPatterns(q, rows, meter)
	for _, tuple := range tuples.Rows() {
		tuple.Truth = max(tuple.Truth, patterns.bestOver(tuple))
	}
	return tuples.Rows()
}

// Rank sorts rows with the best first, and those of one value by their terms.
func Rank(terms *term.Table, rows []*relation.Row, meter *work.Meter) {
	sorting.Stable(rows, func(a, b *relation.Row) int {
		meter.Spend(1)
		if a.Truth != b.Truth {
			return cmp.Compare(b.Truth, a.Truth)
		}
		return slices.CompareFunc(a.Terms, b.Terms, terms.Compare)
	})
}

// patterns are the rows of an answer that have variables.
type patterns struct {
	*relation.Relation
	terms *term.Table
	meter *work.Meter
}

func newPatterns(q *program.Question, rows []*relation.Row, meter *work.Meter) patterns {
	p := patterns{relation.New(len(q.Query.Head.Args), q.Terms, meter), q.Terms, meter}
	for _, row := range rows {
		if meter.Spend(1); row.Variables > 0 {
			p.Raise(*row)
		}
	}
	return p
}

// bestOver returns the best value among the other patterns that cover all of a row.
func (p patterns) bestOver(row *relation.Row) truth.Value {
	p.meter.Spend(1)
	best := truth.F0
	var values []term.ID
	for pattern := range p.Candidates(row.Terms) {
		values = values[:0]
		if pattern.Truth > best && !slices.Equal(pattern.Terms, row.Terms) && p.covers(pattern.Terms, row.Terms, &values) {
			best = pattern.Truth
		}
	}
	return best
}

// covers matches one way. A row's variables first occur in rising order, so values grows by appending.
func (p patterns) covers(general, special []term.ID, values *[]term.ID) bool {
	for i, g := range general {
		s := special[i]
		if g.IsVar() {
			if g.Index() == len(*values) {
				*values = append(*values, s)
			}
			if (*values)[g.Index()] != s {
				return false
			}
		} else if p.terms.Ground(g) {
			if g != s {
				return false
			}
		} else if p.meter.Spend(1); !p.terms.SameFunctor(g, s) || !p.covers(p.terms.Args(g), p.terms.Args(s), values) {
			return false
		}
	}
	return true
}
