package naive

import (
	"slices"

	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/work"
)

// The limits on a model.
const (
	// MaxTuples counts the rows that rules and the query make, and not the facts.
	MaxTuples = 500_000
	// MaxGrowth counts the rounds in which one rule makes terms never seen before. Each round redoes
	// all the earlier ones, so a model that gains one tuple a round would take hours to reach MaxTuples.
	MaxGrowth = 1000
)

// count records a row that the current rule added. Terms from knownTerms on are of its making.
func (e *evaluator) count(row relation.Row, knownTerms int) {
	r := e.current
	if r.grewIn != e.round && slices.ContainsFunc(row.Terms, func(id term.ID) bool { return int(id) >= knownTerms }) {
		r.grewIn = e.round
		if r.growth++; r.growth > MaxGrowth {
			work.Exceed("rounds", "new terms in more than {} rounds", MaxGrowth)
		}
	}
	// A wide row counts as several, so that the limit also bounds memory.
	if e.tuples += 1 + len(row.Terms)/32; e.tuples > MaxTuples {
		work.Exceed("tuples", "more than {} tuples", MaxTuples)
	}
}

// blame returns the rule that kept growing. The one that met the limit may only be using its tuples,
// so a recursive rule that has just made new terms comes first.
func (e *evaluator) blame() *syntax.Clause {
	if e.current.Query {
		return e.Query
	}
	for _, r := range append([]*rule{e.current}, e.rules...) {
		growing := r.growth > 0 && r.grewIn >= e.round-1
		if growing && slices.Contains(e.Program.Needed(r.Body, e.meter), r.Head.Predicate()) {
			return r.Clause
		}
	}
	return e.current.Clause
}
