// Package naive is the reference evaluator. It applies whole rules, as they were written, to whole
// relations until nothing changes.
//
// Every connective is monotone, so values only rise from F0, but false ones may climb for ever. So
// they are found in stages. Stage n counts every value between Fn+1 and Tn+1 as Fn+1, and settles the
// rows that end at Fn or Tn. When stages stop settling rows there is a gap, and the rest are 0.
//
// What is negated has no preferences, and is evaluated first, one component at a time.
package naive

import (
	"maps"
	"slices"

	"fourport/engine/internal/preflog/history"
	"fourport/engine/internal/preflog/match"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
	"fourport/engine/internal/source"
)

type evaluator struct {
	*program.Model
	bindings *match.Bindings
	history  *history.History

	// assumed has the relations that negations read. What it lacks is 0 throughout.
	assumed map[syntax.Predicate]*relation.Relation
	rules   []*rule
	stage   int // or noStage
	round   int
	current *rule    // being applied
	pending []func() // the changes of a round that is being watched
}

const noStage = -1

// Evaluate fills a model, and the history if there is one.
func Evaluate(m *program.Model, h *history.History) {
	e := &evaluator{Model: m, bindings: match.New(m.Terms, m.Meter), history: h, stage: noStage}
	defer e.blame()
	negated := m.Negated(m.Query.Body)
	var rest program.Component
	for _, c := range m.Components {
		if negated[c] {
			e.wellFounded(c)
		} else {
			rest.Predicates = append(rest.Predicates, c.Predicates...)
			rest.Rules = append(rest.Rules, c.Rules...)
		}
	}
	e.assumed = m.Relations
	e.start(&rest)
	if len(rest.Rules) > 0 {
		e.settle(rest.Predicates)
	}
	e.stage = noStage
	e.history = nil
	m.Answer = relation.New(len(m.Query.Head.Args), m.Terms, m.Meter)
	e.apply(e.plan(m.Query, m.Answer))
}

// start stores a component's facts, and plans its rules.
func (e *evaluator) start(c *program.Component) {
	for _, predicate := range c.Predicates {
		e.Reset(predicate)
	}
	e.rules = nil
	for _, clause := range c.Rules {
		e.rules = append(e.rules, e.plan(clause, e.Relations[clause.Head.Predicate()]))
	}
}

// wellFounded first assumes that the component's own tuples are all 0 where they are negated. Then it
// starts again and again, assuming what it found the time before, until that is what it finds.
func (e *evaluator) wellFounded(c *program.Component) {
	if len(c.Rules) > 0 {
		e.history.Begin("begin", "{} first, because it is negated", c.Names())
	}
	e.assumed = e.Relations
	type counts struct{ holding, undefined int }
	before := counts{holding: -1} // which no pass finds
	for {
		if c.Negates {
			e.assumed = maps.Clone(e.Relations)
		}
		e.start(c)
		if len(e.rules) > 0 {
			e.applyUntilStable()
		}
		// True rows only come, and undefined ones only go, so counts tell whether anything changed.
		found := counts{len(e.rowsAt(c.Predicates, truth.T0)), len(e.rowsAt(c.Predicates, truth.Zero))}
		if !c.Negates || found == before {
			if len(c.Rules) > 0 {
				e.history.Begin("settle", "These are settled")
				e.report(e.rowsAt(c.Predicates, truth.T0, truth.Zero))
			}
			return
		}
		before = found
		e.history.Begin("begin", "From nothing again, with the negations reading what was just found")
		for _, predicate := range c.Predicates {
			derived := int(e.Relations[predicate].Len()) - len(e.Program.Definition(predicate).Facts)
			e.Count(-max(derived, 0), predicate.Arity, MaxTuples)
		}
	}
}

// settle runs the stages.
func (e *evaluator) settle(predicates []syntax.Predicate) {
	// A rule under n operators can skip n-1 orders, so only n empty stages in a row prove a gap.
	gap := 0
	for _, r := range e.rules {
		gap = max(gap, r.body.reach)
	}
	empty := 0 // stages in a row
	for stage := 0; ; stage++ {
		e.stage = stage
		e.applyUntilStable()
		settled := e.rowsAt(predicates, truth.T(stage), truth.F(stage))
		// F0 is never stored, so stage 0 cannot be known to be empty.
		if stage == 0 || len(settled) > 0 {
			empty = 0
		} else {
			empty++
		}
		e.history.Begin("settle", "Order {} settles", stage)
		e.report(settled)
		unsettled := e.rowsAt(predicates, truth.F(stage+1))
		if len(unsettled) == 0 {
			return
		}
		if empty >= gap {
			for _, at := range unsettled {
				e.Relations[at.predicate].SetTruth(at.row, truth.Zero)
			}
			e.history.Begin("gap", "A gap: no tuple has a later order, so the rest are 0")
			e.report(unsettled)
			return
		}
	}
}

type place struct {
	predicate syntax.Predicate
	row       relation.Row
}

func (e *evaluator) rowsAt(predicates []syntax.Predicate, values ...truth.Value) (rows []place) {
	for _, predicate := range predicates {
		r := e.Relations[predicate]
		const rowsPerUnit = 8
		e.Meter.Spend(int(r.Len()) / rowsPerUnit)
		for row := range r.Len() {
			if slices.Contains(values, r.Truth(row)) {
				rows = append(rows, place{predicate, row})
			}
		}
	}
	return rows
}

func (e *evaluator) report(rows []place) {
	if e.history == nil {
		return
	}
	for _, at := range rows {
		if len(e.Program.Definition(at.predicate).Rules) > 0 {
			r := e.Relations[at.predicate]
			e.history.Change(e.Terms, syntax.Atom{Name: at.predicate.Name, Args: r.Terms(at.row)}, truth.F0, r.Truth(at.row), nil)
		}
	}
}

func (e *evaluator) applyUntilStable() {
	for changed := true; changed; {
		changed = e.applyAll()
	}
}

// applyAll is one round. A watched round sees only what the rounds before it found, as textbooks have it.
func (e *evaluator) applyAll() (changed bool) {
	e.round++
	if e.stage != noStage && slices.ContainsFunc(e.rules, func(r *rule) bool { return r.body.reach > 0 }) {
		e.history.Round(source.Say(": F{} stands for any value not yet settled", e.stage+1))
	} else {
		e.history.Round("")
	}
	for _, r := range e.rules {
		e.apply(r)
	}
	for _, change := range e.pending {
		change()
	}
	e.pending = nil
	return slices.ContainsFunc(e.rules, func(r *rule) bool { return r.changedIn == e.round })
}

// apply raises a rule's head for each way in which its body is better than F0.
func (e *evaluator) apply(r *rule) {
	e.current, e.Current = r, r.Clause
	e.bindings.Reset(len(r.Variables))
	knownTerms := e.Terms.Len()
	e.solve(r.body, syntax.Set{}, func(value truth.Value, waiting syntax.Set) {
		e.finish(waiting, value, func(value truth.Value) {
			row := e.bindings.Row(r.Head.Args)
			if r.Demand {
				value = truth.T0
			} else if e.stage != noStage && value < truth.T(e.stage) {
				value = min(value, truth.F(e.stage+1))
			}
			if e.history == nil {
				e.raise(r, row, value, knownTerms)
				return
			}
			e.history.Derive()
			stored := r.head.Add(row)
			if r.head.Truth(stored) < value {
				row := slices.Clone(row)
				e.pending = append(e.pending, func() { e.raise(r, row, value, knownTerms) })
			}
		})
	})
}

func (e *evaluator) raise(r *rule, row []term.ID, value truth.Value, knownTerms int) {
	before := r.head.Raise(row, value)
	if value > before {
		r.changedIn = e.round
		e.history.Change(e.Terms, syntax.Atom{Name: r.Head.Name, Args: row}, before, value, r.Clause)
	}
	if before == truth.F0 {
		e.count(r, row, knownTerms)
	}
}
