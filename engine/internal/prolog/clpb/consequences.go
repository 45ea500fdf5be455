package clpb

import (
	"math/big"
	"slices"

	"fourport/engine/internal/prolog/term"
)

type binding struct{ variable, value term.Cell }

// A usage says how the solutions of a function treat the variable at one level.
type usage struct {
	skipped bool    // some path to "always" does not test it
	open    bool    // some test of it allows both values
	takes   [2]bool // by value
}

// consequences returns the variables that have one value in all solutions, or else those that always equal another.
func (p *problem) consequences(root node) (bindings []binding) {
	nodes := p.under(root)
	usages := p.usages(root, nodes)
	// A dependent variable is decided by those above it.
	dependent := make([]bool, len(usages))
	for level, u := range usages {
		switch s := p.subjects[level]; {
		case u.skipped || u.open || !s.IsVar():
		case !u.takes[0]:
			bindings = append(bindings, binding{s, term.SmallInt(1)})
		case !u.takes[1]:
			bindings = append(bindings, binding{s, term.SmallInt(0)})
		default:
			dependent[level] = true
		}
	}
	if bindings != nil || !slices.Contains(dependent, true) {
		return bindings
	}
	return p.aliases(root, nodes, dependent)
}

func (p *problem) usages(root node, nodes []node) []usage {
	usages := make([]usage, len(p.subjects))
	// A branch that starts just above a level skips all from there to its reach.
	reach := make([]int, len(usages)+1)
	reach[0] = p.depth(root)
	for _, n := range nodes {
		t := p.tests[n]
		u := &usages[t.level]
		u.open = u.open || t.low != never && t.high != never
		for value, next := range [2]node{t.low, t.high} {
			if next != never {
				u.takes[value] = true
				reach[t.level+1] = max(reach[t.level+1], p.depth(next))
			}
		}
	}
	furthest := 0
	for level := range usages {
		furthest = max(furthest, reach[level])
		usages[level].skipped = level < furthest
	}
	return usages
}

// aliases pairs each dependent variable with one above it that has the same value on every path, if there is one.
func (p *problem) aliases(root node, nodes []node, dependent []bool) (bindings []binding) {
	// For each value, given has a bit for each variable that takes it on every path to a node.
	given := map[node]*[2]big.Int{root: {}}
	same := make([]*big.Int, len(dependent))
	for _, n := range slices.Backward(nodes) {
		t, here := p.tests[n], given[n]
		delete(given, n)
		p.Fuel -= len(here[0].Bits()) + len(here[1].Bits())
		p.Breathe()
		for value, next := range [2]node{t.low, t.high} {
			if next == never {
				continue
			}
			if dependent[t.level] && same[t.level] == nil {
				same[t.level] = new(big.Int).Set(&here[value])
			} else if dependent[t.level] {
				same[t.level].And(same[t.level], &here[value])
			}
			after := new([2]big.Int)
			after[1-value].Set(&here[1-value])
			after[value].Set(&here[value])
			if p.isVariable(t.level) {
				after[value].SetBit(&after[value], int(t.level), 1)
			}
			if other := given[next]; other != nil {
				after[0].And(&after[0], &other[0])
				after[1].And(&after[1], &other[1])
			}
			given[next] = after
		}
	}
	for level, set := range same {
		if set != nil && set.Sign() != 0 {
			bindings = append(bindings, binding{p.subjects[level], p.subjects[set.BitLen()-1]})
		}
	}
	return bindings
}
