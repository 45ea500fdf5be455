package check

import (
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
)

// An equation is one way in which a test gives values to some variables once others have them.
type equation struct {
	needs, gives syntax.Set
	defines      bool // gives stands alone on one side of arithmetic
}

func solve(bound syntax.Set, equations []equation) syntax.Set {
	for {
		before := bound
		for _, e := range equations {
			if e.needs.Minus(bound).Empty() {
				bound = bound.Union(e.gives)
			}
		}
		if bound == before {
			return bound
		}
	}
}

func equations(g *syntax.Goal, terms *term.Table) []equation {
	test := g.Test
	if test.Check != syntax.Equal && test.Check != syntax.Identical {
		return nil
	}
	if test.Left.Op == 0 && test.Right.Op == 0 {
		return unifications(nil, test.Left.Term, test.Right.Term, terms)
	}
	var all, repeated syntax.Set
	for leaf := range terms.Leaves(g.Terms()...) {
		if leaf.IsVar() {
			if all.Has(leaf.Index()) {
				repeated = repeated.With(leaf.Index())
			}
			all = all.With(leaf.Index())
		}
	}
	var list []equation
	for _, side := range []*syntax.Expr{test.Left, test.Right} {
		for v := range isolable(side).Minus(repeated).All() {
			list = append(list, equation{all.Without(v), syntax.Set{}.With(v), side.Op == 0})
		}
	}
	return list
}

// isolable returns the variables that can be moved to one side. A remainder has no inverse.
func isolable(e *syntax.Expr) (s syntax.Set) {
	switch {
	case e == nil || e.Op == '%':
	case e.Op != 0:
		s = isolable(e.Left).Union(isolable(e.Right))
	case e.Term.IsVar():
		s = s.With(e.Term.Index())
	}
	return s
}

func unifications(list []equation, a, b term.ID, terms *term.Table) []equation {
	if terms.SameFunctor(a, b) {
		for i, arg := range terms.Args(a) {
			list = unifications(list, arg, terms.Args(b)[i], terms)
		}
		return list
	}
	left, right := syntax.VariablesOf(terms, a), syntax.VariablesOf(terms, b)
	if left == right {
		return list
	}
	return append(list, equation{needs: left, gives: right}, equation{needs: right, gives: left})
}
