// Package seminaive is the default evaluator. It takes one component at a time, and finds each rule
// instance once, when the last of its rows is published.
//
// Rows are published best first, as in Dijkstra's algorithm. No rule gives a better value than its
// recursive atoms have, so a published row is final, with two exceptions: a false value can climb
// through opt or ε, and a recursive negation is not known yet. Such rows are published as F1 or 0, and
// package ground then decides them.
package seminaive

import (
	"fourport/engine/internal/preflog/agenda"
	"fourport/engine/internal/preflog/history"
	"fourport/engine/internal/preflog/join"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
)

// MaxTuples counts the rows that rules and the query make, and not the facts.
const MaxTuples = 5_000_000

// roundsUpTo is how many rows of a component are published in rounds, which keeps derivations short.
// After that the newest goes first, since the rows that it meets are still in the processor's cache.
const roundsUpTo = 20_000

// A member is a predicate of the component being evaluated.
type member struct {
	syntax.Predicate
	index    int32
	relation *relation.Relation
	triggers []trigger
}

// A trigger is a plan for the instances that use a member's row in one place.
type trigger struct {
	plan *join.Plan
	head *member
}

type entry struct {
	member int32
	row    relation.Row
}

type evaluator struct {
	*join.Joiner
	history *history.History

	members []*member
	named   map[syntax.Predicate]*member
	head    *member // of the current rule
	agenda  agenda.Agenda[entry]
	clock   int32 // the stamp of the row that publish showed last; the facts have 1
}

// Evaluate fills a model, and the history if there is one.
func Evaluate(m *program.Model, h *history.History) {
	e := &evaluator{Joiner: join.New(m), history: h}
	for _, c := range m.Components {
		e.evaluate(c)
	}
	m.Current = m.Query
	e.Component = nil
	e.history = nil
	if body := m.Query.Body; body.Form == syntax.Call && listsVariables(body.Atom.Args, m.Query.Head.Args) {
		m.Answer = m.Relations[body.Atom.Predicate()]
		return
	}
	m.Answer = relation.New(len(m.Query.Head.Args), m.Terms, m.Meter)
	e.Emit = func(value truth.Value) {
		before := m.Answer.Raise(e.Bindings.Row(m.Query.Head.Args), value)
		if before == truth.F0 {
			m.Count(1, m.Answer.Arity, MaxTuples)
		}
	}
	e.apply(m.Query)
}

func listsVariables(args, variables []term.ID) bool {
	for i, arg := range args {
		if i >= len(variables) || arg != variables[i] {
			return false
		}
	}
	return true
}

func (e *evaluator) plan(rule *syntax.Clause, trigger *syntax.Goal) *join.Plan {
	return e.Plan(rule, rule.Body, trigger, syntax.Set{}, syntax.VariablesOf(e.Terms, rule.Head.Args...))
}

// apply finds all the instances of a rule among the published rows.
func (e *evaluator) apply(rule *syntax.Clause) {
	e.Current = rule
	e.head = e.named[rule.Head.Predicate()]
	e.Bindings.Reset(len(rule.Variables))
	e.Run(e.plan(rule, nil))
}

func (e *evaluator) evaluate(c *program.Component) {
	e.members = nil
	e.named = map[syntax.Predicate]*member{}
	for i, predicate := range c.Predicates {
		m := &member{Predicate: predicate, index: int32(i), relation: e.Reset(predicate)}
		e.members = append(e.members, m)
		e.named[predicate] = m
	}
	if len(c.Rules) == 0 {
		return
	}
	e.Component = c
	e.Growing = true
	e.clock = 1
	e.Derive = e.derive
	e.Emit = func(value truth.Value) { e.derive(e.Bindings.Row(e.Current.Head.Args), value) }
	switch {
	case c.Climbs:
		e.history.Begin("begin", "{}, where F1 stands for any value that is false or 0 until the last round", c.Names())
	case c.Negates:
		e.history.Begin("begin", "{}, whose negations count as 0 until the last round", c.Names())
	default:
		e.history.Begin("begin", "{}", c.Names())
	}
	e.history.Round(": every rule")
	for _, rule := range c.Rules {
		e.apply(rule)
		for _, u := range program.Uses(rule.Body) {
			if used := e.named[u.Atom.Predicate()]; used != nil && !u.Negated {
				used.triggers = append(used.triggers, trigger{e.plan(rule, u.Goal), e.head})
			}
		}
	}
	e.publishAll()
	e.Growing = false
	e.Derive = nil
	if c.Climbs || c.Negates {
		e.decide(c)
	}
	e.reportOrders()
}

// derive queues the head of an instance, if that raises it.
func (e *evaluator) derive(head []term.ID, value truth.Value) {
	rule, r := e.Current, e.head.relation
	if rule.Demand {
		value = truth.T0
	} else if value < truth.Zero && e.Component.Climbs {
		value = truth.F(1)
	}
	row := r.Add(head)
	before := r.Truth(row)
	if e.history != nil {
		e.history.Derive()
		if value > before {
			e.history.Change(e.Terms, syntax.Atom{Name: e.head.Name, Args: r.Terms(row)}, before, value, rule)
		}
	}
	if value > before {
		program.CheckOrder(value)
		r.SetTruth(row, value)
		e.agenda.Add(value, entry{e.head.index, row})
		if before == truth.F0 {
			e.Count(1, r.Arity, MaxTuples)
		}
	}
}

func (e *evaluator) publishAll() {
	for b := e.agenda.Best(); b != nil; b = e.agenda.Best() {
		if e.clock > roundsUpTo && e.history == nil {
			last := len(b.Items) - 1
			newest := b.Items[last]
			b.Items = b.Items[:last]
			e.publish(newest, b.Value)
			continue
		}
		round := b.Items
		b.Items = nil
		if e.history != nil && e.Component.Recursive {
			e.history.Round(": the new " + b.Value.String() + " tuples")
		}
		for _, item := range round {
			e.publish(item, b.Value)
		}
	}
}

func (e *evaluator) publish(item entry, value truth.Value) {
	m := e.members[item.member]
	e.Meter.Spend(1)
	if m.relation.Truth(item.row) != value {
		return // it was raised, and is queued again
	}
	e.clock++
	m.relation.Publish(item.row, e.clock)
	for _, t := range m.triggers {
		e.Current = t.plan.Rule
		e.head = t.head
		e.Fire(t.plan, item.row)
	}
}
