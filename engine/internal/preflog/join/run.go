package join

import (
	"fourport/engine/internal/preflog/ground"
	"fourport/engine/internal/preflog/match"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
)

// A Joiner runs plans against the published rows of a model.
type Joiner struct {
	*program.Model
	Bindings *match.Bindings
	// Component is the one whose atoms count as recursive.
	Component *program.Component
	// Growing says that its relations are not complete, so that a recursive negation is 0 for now.
	Growing bool
	// Emit is given the value of each instance, while its variables have theirs.
	Emit func(truth.Value)
	// Derive, if set, may be given an instance in place of Emit, as the row of its head.
	Derive func(head []term.ID, value truth.Value)
	// Enough, set by Emit, ends the run.
	Enough bool
	// Hides, if set, says which rows of recursive atoms to pass over.
	Hides func(r *relation.Relation, row relation.Row, shift truth.Shift) bool

	// If Ground is set, a row for which NodeOf gives a node does not lower an instance's value. It
	// becomes one of the instance's Literals.
	Ground   *ground.Program
	NodeOf   func(r *relation.Relation, row relation.Row) (node ground.Node, undecided bool)
	Literals []ground.Literal

	plan    *Plan
	row     relation.Row // that fired the plan
	waiting []*step      // the tests and negations on the way here that could not be decided yet
	head    []term.ID    // scratch
	moves   []move       // scratch
}

// New returns a joiner for a model.
func New(m *program.Model) *Joiner { return &Joiner{Model: m, Bindings: match.New(m.Terms, m.Meter)} }

// Run finds every instance of a plan that has no trigger, under the present bindings.
func (j *Joiner) Run(p *Plan) {
	j.plan = p
	j.Enough = false
	j.run(p.first, truth.T0)
}

// Fire finds the instances that have a row in the place of the plan's trigger.
func (j *Joiner) Fire(p *Plan, row relation.Row) {
	j.plan, j.row = p, row
	j.Bindings.Reset(len(p.Rule.Variables))
	s, r := p.trigger, p.trigger.relation
	if j.Bindings.Match(s.terms, r.Terms(row), !r.Open) {
		j.run(p.first, r.Truth(row).Shifted(s.shift))
	}
}

// run goes on from a step, with the value of the goals before it. It leaves the bindings as they were.
func (j *Joiner) run(s *step, value truth.Value) {
	switch s.kind {
	case scan:
		j.scan(s, value)
	case test, negation:
		j.enlist(s, min(value, truth.T0.Shifted(s.shift)))
	case floor:
		j.run(s.next, min(value, truth.F0.Shifted(s.shift)))
	case choice:
		j.choose(s, value)
	default:
		j.end(s, value)
	}
}

func (j *Joiner) scan(s *step, value truth.Value) {
	var rows relation.Cursor
	r, b := s.relation, j.Bindings
	r.Find(&rows, s.key, b.Key(s.terms, s.key))
	plain := !s.skipsTrigger && (!s.recursive || j.Hides == nil && j.Ground == nil)
	j.Meter.Spend(1)
	if plain && s.next.kind == emit && j.Derive != nil && len(j.waiting) == 0 {
		if done := j.scanLast(s, &rows, value); done {
			return
		}
	}
	mark := b.Mark()
	for row := rows.Next(); row != relation.None && !j.Enough; row = rows.Next() {
		j.Meter.Spend(1)
		if own := r.Truth(row); own != truth.F0 && b.Match(s.key, r.Terms(row), !r.Open) {
			v := min(value, own.Shifted(s.shift))
			switch {
			case !plain:
				j.consider(s, row, value)
			case len(j.waiting) > 0:
				j.wake(s.next, v, false)
			case s.next.kind == emit:
				j.Emit(v)
			default:
				j.run(s.next, v)
			}
		}
		b.Undo(mark)
	}
}

// consider goes on from a row that may be hidden or undecided.
func (j *Joiner) consider(s *step, row relation.Row, value truth.Value) {
	if s.skipsTrigger && row == j.row && j.plan.trigger != nil {
		return
	}
	if j.Hides != nil && j.Hides(s.relation, row, s.shift) {
		return
	}
	if j.Ground != nil {
		if node, undecided := j.NodeOf(s.relation, row); undecided {
			j.Literals = append(j.Literals, ground.Literal{Node: node, Lift: int32(s.shift.False)})
			j.wake(s.next, value, false)
			j.Literals = j.Literals[:len(j.Literals)-1]
			return
		}
	}
	j.wake(s.next, min(value, s.relation.Truth(row).Shifted(s.shift)), false)
}

// end runs a leave or an emit.
func (j *Joiner) end(s *step, value truth.Value) {
	switch {
	case s.kind == leave && s.owner.collector == nil:
		j.run(s.owner.next, value)
	case len(j.waiting) > 0:
		j.wake(s, value, true)
	case s.kind == leave:
		j.collect(s.owner.collector, value)
	default:
		j.Emit(value)
	}
}
