package program

import (
	"strings"

	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/work"
	"fourport/engine/internal/source"
)

// Preferences knows which predicates depend on opt, alt or ε, and so cannot be negated.
type Preferences struct {
	ways map[syntax.Predicate]way
}

// A way is the first step of a shortest path to an operator: the operator itself, or an atom.
type way struct {
	rule *syntax.Clause
	goal *syntax.Goal
}

func firstOperator(body *syntax.Goal) *syntax.Goal {
	for g := range body.Walk() {
		if g.Prefers() {
			return g
		}
	}
	return nil
}

// Preferences searches back from each operator.
func (p *Program) Preferences(meter *work.Meter) Preferences {
	ways, users := map[syntax.Predicate]way{}, map[syntax.Predicate][]way{}
	var found []syntax.Predicate
	reach := func(w way) {
		if head := w.rule.Head.Predicate(); w.goal != nil && ways[head].rule == nil {
			ways[head] = w
			found = append(found, head)
		}
	}
	for _, predicate := range p.predicates {
		for _, c := range p.Definition(predicate).Rules {
			meter.Spend(8)
			reach(way{c, firstOperator(c.Body)})
			for _, u := range Uses(c.Body) {
				users[u.Atom.Predicate()] = append(users[u.Atom.Predicate()], way{c, u.Goal})
			}
		}
	}
	for i := 0; i < len(found); i++ {
		for _, w := range users[found[i]] {
			reach(w)
		}
	}
	return Preferences{ways}
}

// longestPath is how many predicates a message names.
const longestPath = 12

// Refuse returns the error for a clause that negates a preference, or nil.
func (p Preferences) Refuse(c *syntax.Clause) *source.Diagnostic {
	for negation := range c.Body.Walk() {
		if negation.Form != syntax.Not {
			continue
		}
		for g := range negation.Walk() {
			if g.Prefers() || g.Form == syntax.Call && p.ways[g.Atom.Predicate()].rule != nil {
				problem := c.File.Error(negation.Span, source.Say("“{}” negates a preference, which has no meaning: {}",
					syntax.Excerpt(c.File, negation.Span), p.path(way{c, g})))
				return &problem
			}
		}
	}
	return nil
}

func (p Preferences) path(w way) string {
	var names []string
	for ; w.goal.Form == syntax.Call; w = p.ways[w.goal.Atom.Predicate()] {
		names = append(names, w.goal.Atom.Predicate().String())
	}
	if names == nil {
		names = []string{"it"}
	} else if len(names) > longestPath {
		names = append(names[:longestPath-2], "...", names[len(names)-1])
	}
	file, operator := w.rule.File, w.goal.Span
	return source.Say("{} uses “{}” on line {}", strings.Join(names, " uses "), syntax.Excerpt(file, operator), file.Place(operator).Line)
}
