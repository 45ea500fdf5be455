package program

import (
	"iter"
	"slices"

	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/work"
)

// A Question is a query put to a program.
type Question struct {
	// Program and Query are what is evaluated, which may be a rewriting of what was written.
	Program *Program
	Query   *syntax.Clause
	// Terms extends the program's table with the query's terms and those that evaluation makes.
	Terms *term.Table
	// WrittenTerms is how many of them are in the text.
	WrittenTerms int
	Meter        *work.Meter
	// Written is the question before it was rewritten, or nil.
	Written *Question

	constants []term.ID // nil until first asked for
}

// Constants returns the constants written in the program and the query, which is what a variable
// ranges over when nothing binds it.
func (q *Question) Constants() []term.ID {
	if q.Written != nil {
		return q.Written.Constants()
	}
	if q.constants != nil {
		return q.constants
	}
	constants := []term.ID{}
	seen := make([]bool, q.Terms.Len())
	collect := func(terms []term.ID) {
		q.Meter.Spend(1)
		for leaf := range q.Terms.Leaves(terms...) {
			if !leaf.IsVar() && !seen[leaf] {
				seen[leaf] = true
				constants = append(constants, leaf)
			}
		}
	}
	visit := func(c *syntax.Clause) {
		collect(c.Head.Args)
		for g := range c.Body.Walk() {
			collect(g.Terms())
		}
	}
	for _, predicate := range q.Program.predicates {
		d := q.Program.Definition(predicate)
		for _, c := range slices.Concat(d.Facts, d.Rules) {
			visit(c)
		}
	}
	visit(q.Query)
	q.constants = constants
	return constants
}

// Tuples yields every list of n constants, in one slice that it reuses.
func (q *Question) Tuples(n int) iter.Seq[[]term.ID] {
	return func(yield func([]term.ID) bool) {
		constants := q.Constants()
		if n > 0 && len(constants) == 0 {
			return
		}
		tuple, digits := make([]term.ID, n), make([]int, n)
		for {
			q.Meter.Spend(1 + n)
			for i, digit := range digits {
				tuple[i] = constants[digit]
			}
			if !yield(tuple) {
				return
			}
			i := n - 1
			for ; i >= 0 && digits[i] == len(constants)-1; i-- {
				digits[i] = 0
			}
			if i < 0 {
				return
			}
			digits[i]++
		}
	}
}
