package naive

import (
	"slices"

	"fourport/engine/internal/preflog/program"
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

// count records a row that a rule added. Terms from knownTerms on are of its making.
func (e *evaluator) count(r *rule, row []term.ID, knownTerms int) {
	if r.grewIn != e.round && slices.ContainsFunc(row, func(id term.ID) bool { return int(id) >= knownTerms }) {
		r.grewIn = e.round
		r.growth++
		if r.growth > MaxGrowth {
			work.Exceed("rounds", "new terms in more than {} rounds", MaxGrowth)
		}
	}
	e.Count(1, len(row), MaxTuples)
}

// blame finds the rule that kept growing. The one that met a limit may only be using its tuples, so a
// recursive rule that has just made new terms comes first.
func (e *evaluator) blame() {
	if e.Current.Query {
		return
	}
	for _, r := range append([]*rule{e.current}, e.rules...) {
		own := e.Of[r.Head.Predicate()]
		isOwn := func(p syntax.Predicate) bool { return e.Of[p] == own }
		justGrew := r.growth > 0 && r.grewIn >= e.round-1
		if justGrew && slices.ContainsFunc(program.Called(r.Body), isOwn) {
			e.Current = r.Clause
			return
		}
	}
}
