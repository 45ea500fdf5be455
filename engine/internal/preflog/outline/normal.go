package outline

import (
	"slices"
	"strconv"

	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
)

// maxBodies is how many rules one rule is multiplied out to before what they have so far is given a name.
const maxBodies = 4

// A normaliser rewrites rules so that they have only "and" and ε.
type normaliser struct {
	terms *term.Table
	taken map[string]bool // the names of predicates

	rule *syntax.Clause
	// left counts, by variable, the occurrences in the head and in the goals still to come.
	left []int
	out  []*syntax.Clause
}

type body = []*syntax.Goal

func (n *normaliser) normalise(c *syntax.Clause) []*syntax.Clause {
	n.rule = c
	n.left = make([]int, len(c.Variables))
	n.out = nil
	n.count(syntax.VariablesOf(n.terms, c.Head.Args...), 1)
	n.countIn(c.Body, 1)
	n.define(c.Head, n.extend([]body{nil}, c.Body, truth.Shift{}))
	return n.out
}

func (n *normaliser) count(variables syntax.Set, change int) {
	for v := range variables.All() {
		n.left[v] += change
	}
}

func (n *normaliser) countIn(g *syntax.Goal, change int) {
	if len(g.Goals) == 0 || g.Form == syntax.Not {
		variables, _ := g.Variables(n.terms)
		n.count(variables, change)
		return
	}
	for _, inner := range g.Goals {
		n.countIn(inner, change)
	}
}

func (n *normaliser) define(head syntax.Atom, bodies []body) {
	for _, b := range bodies {
		c := *n.rule
		c.Head = head
		c.Body = &syntax.Goal{Form: syntax.And, Goals: b}
		n.out = append(n.out, &c)
	}
}

// extend returns the bodies that are each of some bodies and a goal.
func (n *normaliser) extend(bodies []body, g *syntax.Goal, shift truth.Shift) (out []body) {
	if len(bodies) >= maxBodies && multiplies(g, shift) {
		bodies = n.name(bodies)
	}
	switch {
	case g.Form == syntax.And:
		// What does not multiply goes first, so that it binds the variables of what gets a name.
		for _, later := range []bool{false, true} {
			for _, inner := range g.Goals {
				if multiplies(inner, shift) == later {
					bodies = n.extend(bodies, inner, shift)
				}
			}
		}
		return bodies
	case len(g.Goals) > 0 && g.Form != syntax.Not:
		for _, inner := range g.Goals {
			out = append(out, n.extend(bodies, inner, g.Shift(shift))...)
		}
		return out
	}
	n.countIn(g, -1)
	forTrue, forFalse := eps(g, shift.True), eps(g, shift.False)
	for _, b := range bodies {
		b = slices.Clip(b)
		switch {
		case shift.True == shift.False:
			out = append(out, append(b, forTrue))
		case shift.True > shift.False: // alt A is A and ε A
			out = append(out, append(b, forFalse, forTrue))
		default: // opt A is A or ε A
			out = append(out, append(b, forTrue), append(b, forFalse))
		}
	}
	return out
}

func multiplies(g *syntax.Goal, shift truth.Shift) bool {
	if len(g.Goals) == 0 || g.Form == syntax.Not {
		return shift.True < shift.False
	}
	return g.Form == syntax.Or || slices.ContainsFunc(g.Goals, func(inner *syntax.Goal) bool { return multiplies(inner, g.Shift(shift)) })
}

func eps(g *syntax.Goal, power truth.Value) *syntax.Goal {
	for ; power > 0; power -= syntax.MaxPower {
		g = &syntax.Goal{Form: syntax.Eps, Power: int(min(power, syntax.MaxPower)), Goals: []*syntax.Goal{g}}
	}
	return g
}

// name defines a new predicate by some bodies, and returns the one body that calls it.
func (n *normaliser) name(bodies []body) []body {
	call := &syntax.Goal{}
	for i := 1; call.Atom.Name == "" || n.taken[call.Atom.Name]; i++ {
		call.Atom.Name = n.rule.Head.Name + "_" + strconv.Itoa(i)
	}
	n.taken[call.Atom.Name] = true
	all := &syntax.Goal{Form: syntax.And, Goals: slices.Concat(bodies...)}
	used, _ := all.Variables(n.terms)
	for v := range used.All() {
		if n.left[v] > 0 {
			call.Atom.Args = append(call.Atom.Args, term.Var(v))
		}
	}
	n.define(call.Atom, bodies)
	return []body{{call}}
}
