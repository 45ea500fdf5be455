// Package program holds checked clauses by predicate, which is what an evaluator starts from.
package program

import (
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/work"
)

// A Program is a set of facts and rules over one table of terms.
type Program struct {
	Terms *term.Table

	clauses    map[syntax.Predicate][]*syntax.Clause
	predicates []syntax.Predicate // in order of first definition
}

// New returns an empty program.
func New() *Program {
	return &Program{Terms: &term.Table{}, clauses: map[syntax.Predicate][]*syntax.Clause{}}
}

// Add adds a fact or a rule.
func (p *Program) Add(c *syntax.Clause) {
	predicate := c.Head.Predicate()
	earlier := p.clauses[predicate]
	if earlier == nil {
		p.predicates = append(p.predicates, predicate)
	}
	p.clauses[predicate] = append(earlier, c)
}

// Clauses returns the clauses of a predicate in the order of the text.
func (p *Program) Clauses(predicate syntax.Predicate) []*syntax.Clause { return p.clauses[predicate] }

// Needed returns the predicates that a body depends on, directly or not, the nearest first.
func (p *Program) Needed(body *syntax.Goal, meter *work.Meter) []syntax.Predicate {
	var needed []syntax.Predicate
	seen := map[syntax.Predicate]bool{}
	visit := func(body *syntax.Goal) {
		meter.Spend(1)
		for g := range body.Walk() {
			meter.Spend(1)
			if predicate := g.Atom.Predicate(); g.Form == syntax.Call && !seen[predicate] {
				seen[predicate] = true
				needed = append(needed, predicate)
			}
		}
	}
	visit(body)
	for i := 0; i < len(needed); i++ {
		for _, c := range p.clauses[needed[i]] {
			visit(c.Body)
		}
	}
	return needed
}
