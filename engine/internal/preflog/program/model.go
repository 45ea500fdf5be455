package program

import (
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/truth"
	"fourport/engine/internal/preflog/work"
)

// A Model is what an evaluator finds: a relation for each predicate that the query depends on.
type Model struct {
	*Question
	Graph
	Relations map[syntax.Predicate]*relation.Relation
	// Answer has a column for each variable of the query's head. Some rows may be redundant, or F0.
	Answer *relation.Relation
	// Current is the rule being applied, and after a limit, the one to blame.
	Current *syntax.Clause

	weight int // of the rows that Count was told of, in tuples
}

// wideColumns is how many columns make a row weigh one more tuple.
const wideColumns = 6

// NewModel returns a model with no relations yet.
func NewModel(q *Question) *Model {
	return &Model{
		Question:  q,
		Graph:     q.Program.Graph(Called(q.Query.Body), q.Meter),
		Relations: map[syntax.Predicate]*relation.Relation{},
		Current:   q.Query,
	}
}

// Reset gives a predicate a relation that has only its facts.
func (m *Model) Reset(predicate syntax.Predicate) *relation.Relation {
	r := relation.New(predicate.Arity, m.Terms, m.Meter)
	for _, c := range m.Program.Definition(predicate).Facts {
		// The reader numbers variables in order of appearance, just as a row does.
		r.Raise(c.Head.Args, truth.T0)
	}
	m.Relations[predicate] = r
	return r
}

// Count notes a row that a rule has added, or with a change of -1, one that is gone. A wide row
// counts as several, so that the limit also bounds memory.
func (m *Model) Count(change, arity, limit int) {
	m.Meter.Tuples += change
	m.weight += change * (1 + arity/wideColumns)
	if m.weight > limit {
		work.Exceed("tuples", "more than {} tuples", limit)
	}
}

// CheckOrder ends an evaluation that reaches a value too near the middle of the scale.
func CheckOrder(value truth.Value) {
	if value != truth.Zero && value.Order() > truth.MaxOrder {
		work.Exceed("order", "an order above {}", truth.MaxOrder)
	}
}
