// Package clpb solves constraints over the Booleans, with ordered binary decision diagrams.
//
// Variables that constraints connect share a component, which is a term on the heap with their diagram in it, so
// backtracking, copying and the collector serve it as they are. One call reads the components that it touches into a
// diagram of its own, and replaces them with a new one.
package clpb

import (
	"math"

	"fourport/engine/internal/prolog/term"
)

// A node stands for a Boolean function. It is made after its branches, so it has a greater number than they.
type node int32

const (
	never node = iota
	always
	firstTest
)

// A test goes on to low if the variable at a level is 0, and to high if it is 1. Their levels are greater.
type test struct {
	level     int32
	low, high node
}

const leafLevel = math.MaxInt32

// A diagram has just one node for each function.
type diagram struct {
	heap    *term.Heap
	tests   []test // by node
	unique  table  // nodes by their tests
	choices table  // the results of choose
}

func newDiagram(h *term.Heap) diagram {
	return diagram{heap: h, tests: []test{{leafLevel, never, never}, {leafLevel, always, always}}}
}

// cellsPerEntry is what an entry of a table counts for against the limit on the heap.
const cellsPerEntry = 8

func (d *diagram) remember(t *table, k key, n node) {
	if d.heap.Max > 0 && (d.unique.count+d.choices.count)*cellsPerEntry > d.heap.Max {
		panic(term.Exhausted{})
	}
	t.put(k, n)
}

func (d *diagram) node(level int32, low, high node) node {
	if low == high {
		return low
	}
	k := key{node(level), low, high}
	n, found := d.unique.get(k)
	if !found {
		n = node(len(d.tests))
		d.tests = append(d.tests, test{level, low, high})
		d.remember(&d.unique, k, n)
	}
	return n
}

// branch is node, for branches that may have variables of any level.
func (d *diagram) branch(level int32, low, high node) node {
	if level < d.tests[low].level && level < d.tests[high].level {
		return d.node(level, low, high)
	}
	return d.choose(d.node(level, never, always), high, low)
}

// known returns the result of a choice, if that takes no work.
func (d *diagram) known(k key) (n node, found bool) {
	switch condition, then, otherwise := k[0], k[1], k[2]; {
	case condition == always || then == otherwise:
		return then, true
	case condition == never:
		return otherwise, true
	case then == always && otherwise == never:
		return condition, true
	}
	return d.choices.get(k)
}

// choose returns the function "if condition then one else the other", of which every connective is a case.
func (d *diagram) choose(condition, then, otherwise node) node {
	whole := key{condition, then, otherwise}
	if n, found := d.known(whole); found {
		return n
	}
	for todo := []key{whole}; ; {
		d.heap.Breathe()
		k := todo[len(todo)-1]
		level := min(d.tests[k[0]].level, d.tests[k[1]].level, d.tests[k[2]].level)
		lowKey, highKey := k, k
		for i, n := range k {
			if t := d.tests[n]; t.level == level {
				lowKey[i], highKey[i] = t.low, t.high
			}
		}
		low, hasLow := d.known(lowKey)
		high, hasHigh := d.known(highKey)
		switch {
		case !hasLow:
			todo = append(todo, lowKey)
		case !hasHigh:
			todo = append(todo, highKey)
		default:
			n := d.node(level, low, high)
			d.remember(&d.choices, k, n)
			todo = todo[:len(todo)-1]
			if len(todo) == 0 {
				return n
			}
		}
	}
}

func (d *diagram) not(a node) node    { return d.choose(a, never, always) }
func (d *diagram) and(a, b node) node { return d.choose(a, b, never) }
func (d *diagram) or(a, b node) node  { return d.choose(a, always, b) }
func (d *diagram) xor(a, b node) node { return d.choose(a, d.not(b), b) }

// under returns the tests that a root leads to, each after its branches.
func (d *diagram) under(root node) (nodes []node) {
	used := make([]bool, len(d.tests))
	used[root] = true
	for n := root; n >= firstTest; n-- {
		if used[n] {
			used[d.tests[n].low], used[d.tests[n].high] = true, true
		}
	}
	for n := firstTest; n <= root; n++ {
		if used[n] {
			nodes = append(nodes, n)
		}
	}
	d.heap.Fuel -= len(used)
	d.heap.Breathe()
	return nodes
}

// quantify removes the variables at some levels, by joining their branches with "or" or "and".
func (d *diagram) quantify(root node, join func(a, b node) node, removes func(level int32) bool) node {
	results := make([]node, len(d.tests))
	results[always] = always
	for _, n := range d.under(root) {
		d.heap.Breathe()
		if t := d.tests[n]; removes(t.level) {
			results[n] = join(results[t.low], results[t.high])
		} else {
			results[n] = d.node(t.level, results[t.low], results[t.high])
		}
	}
	return results[root]
}
