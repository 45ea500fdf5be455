package clpb

import (
	"slices"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

// Residue returns goals of sat/1 that say what the constraints do of some unbound variables.
func Residue(m *machine.Machine, variables []term.Cell) (goals []term.Cell) {
	wanted := map[term.Cell]bool{}
	for _, v := range variables {
		wanted[v] = true
	}
	done := map[term.Cell]bool{}
	for _, v := range variables {
		if c := componentOf(m, v); c != 0 && !done[c] {
			done[c] = true
			goals = append(goals, open(m, nil, c).goals(wanted)...)
		}
	}
	return goals
}

// goals gives a formula for the wanted variables alone, unless the formulas that were written are shorter.
func (p *problem) goals(wanted map[term.Cell]bool) (goals []term.Cell) {
	root := p.quantify(p.root, p.or, func(level int32) bool { return p.isVariable(level) && !wanted[p.subjects[level]] })
	mentioned := map[term.Cell]bool{}
	if root != always {
		derived, size := p.formulaOf(root)
		goals = []term.Cell{p.NewNamed("sat", derived)}
		if size > p.size {
			goals = p.writtenGoals()
		}
	}
	for _, v := range p.Vars(p.NewList(goals, term.NilCell)) {
		mentioned[v] = true
	}
	// All that is known of the others is that they are 0 or 1.
	for _, s := range p.subjects {
		if wanted[s] && !mentioned[s] {
			goals = append(goals, p.NewNamed("sat", p.NewNamed("=:=", s, s)))
		}
	}
	return goals
}

// writtenGoals leaves out those that have no variable left, and so are true.
func (p *problem) writtenGoals() (goals []term.Cell) {
	for todo := slices.Clone(p.written); len(todo) > 0; {
		p.Breathe()
		next := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if items, tail := p.Items(next); tail == term.NilCell {
			todo = append(todo, items...)
		} else if len(p.Vars(next)) > 0 {
			goals = append(goals, next)
		}
	}
	slices.Reverse(goals)
	return goals
}

// A step writes a test as its variable, perhaps negated, joined by a connective to the rest. It has no connective
// if the test needs both of its branches.
type step struct {
	connective string
	negated    bool
	rest       node
}

func (p *problem) stepOf(n node) step {
	switch t := p.tests[n]; {
	case t.low == never:
		return step{"*", false, t.high}
	case t.high == never:
		return step{"*", true, t.low}
	case t.high == always:
		return step{"+", false, t.low}
	case t.low == always:
		return step{"+", true, t.high}
	case t.high == p.not(t.low):
		return step{"#", false, t.low}
	}
	return step{}
}

// formulaOf writes a test as a formula, and counts its leaves, up to unshowable.
func (p *problem) formulaOf(root node) (_ term.Cell, size int) {
	terms, sizes := map[node]term.Cell{}, map[node]int{}
	for _, n := range p.under(root) {
		p.Breathe()
		t, s := p.tests[n], p.stepOf(n)
		x := p.subjects[t.level]
		if s.negated {
			x = p.NewNamed("~", x)
		}
		switch {
		case s.connective == "":
			terms[n] = p.joined("+", p.joined("*", x, terms[t.high]), p.joined("*", p.NewNamed("~", x), terms[t.low]))
			sizes[n] = min(2+sizes[t.low]+sizes[t.high], unshowable)
		case s.rest < firstTest:
			terms[n], sizes[n] = x, 1
		default:
			terms[n] = p.joined(s.connective, x, terms[s.rest])
			sizes[n] = min(1+sizes[s.rest], unshowable)
		}
	}
	return terms[root], sizes[root]
}

// maxChain is the most operands that are regrouped to spare brackets.
const maxChain = 32

// joined returns first+rest, or the like. If rest is A+B, that is (first+A)+B, which is written without brackets.
func (p *problem) joined(connective string, first, rest term.Cell) term.Cell {
	var later []term.Cell
	for ; p.IsNamed(rest, connective, 2) && len(later) < maxChain; rest = p.Arg(rest, 0) {
		later = append(later, p.Arg(rest, 1))
	}
	for _, operand := range slices.Backward(append(later, rest)) {
		first = p.NewNamed(connective, first, operand)
	}
	return first
}
