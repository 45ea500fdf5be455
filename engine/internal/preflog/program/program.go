// Package program holds checked clauses by predicate, which is what an evaluator starts from.
package program

import (
	"slices"

	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
)

// A Program is a set of facts and rules over one table of terms.
type Program struct {
	Terms *term.Table

	definitions map[syntax.Predicate]*Definition
	predicates  []syntax.Predicate // in order of first definition
}

// A Definition is the clauses of a predicate, in the order of the text.
type Definition struct {
	Facts, Rules []*syntax.Clause
	// Loose says that one of them has a variable that ranges over all constants.
	Loose bool
}

// New returns an empty program.
func New(terms *term.Table) *Program {
	return &Program{Terms: terms, definitions: map[syntax.Predicate]*Definition{}}
}

// Add adds a fact or a rule.
func (p *Program) Add(c *syntax.Clause, loose bool) {
	predicate := c.Head.Predicate()
	d := p.definitions[predicate]
	if d == nil {
		d = &Definition{}
		p.definitions[predicate] = d
		p.predicates = append(p.predicates, predicate)
	}
	d.Loose = d.Loose || loose
	if c.Body == nil {
		d.Facts = append(d.Facts, c)
	} else {
		d.Rules = append(d.Rules, c)
	}
}

// Define gives a predicate that has no clauses some.
func (p *Program) Define(predicate syntax.Predicate, d Definition) {
	p.definitions[predicate] = &d
	p.predicates = append(p.predicates, predicate)
}

// Remove takes a rule out.
func (p *Program) Remove(c *syntax.Clause) {
	d := p.definitions[c.Head.Predicate()]
	d.Rules = slices.DeleteFunc(d.Rules, func(other *syntax.Clause) bool { return other == c })
}

// Predicates returns the predicates that have clauses.
func (p *Program) Predicates() []syntax.Predicate { return p.predicates }

// Definition returns the clauses of a predicate, which may have none.
func (p *Program) Definition(predicate syntax.Predicate) Definition {
	if d := p.definitions[predicate]; d != nil {
		return *d
	}
	return Definition{}
}
