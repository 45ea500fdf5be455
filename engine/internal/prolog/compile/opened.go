package compile

import "fourport/engine/internal/prolog/term"

// IsOpened reports whether a predicate's goal arguments are compiled in line, where they are written out.
func IsOpened(atoms *term.Atoms, functor term.Cell) bool {
	switch atoms.Text(functor.Name()) {
	case `\+`, "not", "once", "ignore":
		return functor.Arity() == 1
	case "forall":
		return functor.Arity() == 2
	case "findall":
		return functor.Arity() == 3
	}
	return false
}

// opens reports whether a goal can be compiled in line. With a variable for a goal in it, its shape is
// known only when it runs.
func (p *bodyParser) opens(t term.Cell, depth int) bool {
	h := p.heap
	f := h.FunctorOf(t)
	if p.replaced == nil || depth >= maxNesting-1 || !IsOpened(h.Atoms, f) || p.replaced(f) {
		return false
	}
	goals := h.Args(t)
	if len(goals) == 3 { // findall/3, whose goal is in the middle
		goals = goals[1:2]
	}
	for _, goal := range goals {
		if valid, needsWork := survey(h, goal); !valid || needsWork {
			return false
		}
	}
	return true
}

// open returns the goals that do the work of one that opens.
func (p *bodyParser) open(t term.Cell, at, depth int) []Goal {
	h := p.heap
	argument := func(i int) []Goal { return p.conjunction(term.ArgAddr(t, i), depth+2) }
	fail := func() []Goal { return []Goal{p.site(Plain, term.Fail.Cell(), at)} }
	helper := func(name string, args ...term.Cell) Goal { return p.site(Helper, h.NewNamed(name, args...), at) }
	// test makes (Condition -> Then ; true), with no else if there is to be one alternative.
	test := func(whole term.Cell, condition func() []Goal, then func() []Goal, alternatives int) Goal {
		g := p.site(Choice, whole, at)
		g.Alternatives = make([]Alternative, alternatives)
		g.Alternatives[0].Condition = condition()
		g.Alternatives[0].Body = then()
		g.LastSite = len(p.sites) - 1
		return g
	}
	first := func() []Goal { return argument(0) }
	nothing := func() []Goal { return nil }
	switch h.Atoms.Text(h.FunctorOf(t).Name()) {
	case "once":
		return []Goal{test(t, first, nothing, 1)}
	case "ignore":
		return []Goal{test(t, first, nothing, 2)}
	case "forall": // \+ (Condition, \+ Action)
		action := func() []Goal { return argument(1) }
		counterexample := func() []Goal {
			goals := argument(0)
			return append(goals, test(h.Arg(t, 1), action, fail, 2))
		}
		return []Goal{test(t, counterexample, fail, 2)}
	case "findall":
		collect := func() []Goal {
			goals := argument(1)
			goals = append(goals, helper("$add_to_bag", h.Arg(t, 0)))
			return append(goals, fail()...)
		}
		start := helper("$start_bag", h.Arg(t, 2))
		loop := test(h.NewTerm(term.Minus, h.Arg(t, 0), h.Arg(t, 1)), collect, nothing, 2)
		end := helper("$close_bag", h.Arg(t, 2), term.NilCell)
		return []Goal{start, loop, end}
	}
	return []Goal{test(t, first, fail, 2)}
}
