package check

import (
	"slices"

	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
)

// A scope is a set of goals that hold together: a body, a branch of an or, or an operator's operand.
type scope struct {
	bound     syntax.Set // the variables known to have values wherever the scope holds
	equations []equation
	tests     []use
	choices   [][]*scope // one scope of each list holds
	optional  []*scope   // the operands of opt and ε, which need not hold
	negated   []*scope   // which bind nothing outside them
}

// A use is a test or a negation, with some of its variables.
type use struct {
	goal      *syntax.Goal
	variables syntax.Set
}

func newScope(g *syntax.Goal, terms *term.Table) *scope {
	s := &scope{}
	if g != nil {
		s.add(g, terms)
	}
	return s
}

func (s *scope) add(g *syntax.Goal, terms *term.Table) {
	switch {
	case g.Form == syntax.Call:
		s.bound = s.bound.Union(syntax.VariablesOf(terms, g.Terms()...))
	case g.Form == syntax.Builtin:
		s.tests = append(s.tests, use{g, syntax.VariablesOf(terms, g.Terms()...)})
		s.equations = append(s.equations, equations(g, terms)...)
	case g.Form == syntax.Or:
		var branches []*scope
		for _, branch := range g.Goals {
			branches = append(branches, newScope(branch, terms))
		}
		s.choices = append(s.choices, branches)
	case g.Form == syntax.Not:
		s.tests = append(s.tests, use{g, g.Shared})
		s.negated = append(s.negated, newScope(g.Goals[0], terms))
	case g.Optional():
		s.optional = append(s.optional, newScope(g.Goals[0], terms))
	default:
		for _, inner := range g.Goals {
			s.add(inner, terms)
		}
	}
}

// bind spreads what is bound through all the scopes until nothing changes, so that the order of
// goals does not matter. Of what an optional scope binds, only fromOptional counts outside it.
func (s *scope) bind(fromOptional syntax.Set) {
	for s.spread(syntax.Set{}, nil, fromOptional) {
	}
}

func (s *scope) spread(outside syntax.Set, around []equation, fromOptional syntax.Set) (changed bool) {
	before := s.bound
	// The equations around a branch apply inside it: (a(X) ; b(Y)), X = Y binds both either way.
	around = append(slices.Clip(around), s.equations...)
	s.bound = solve(s.bound.Union(outside), around)
	for _, branches := range s.choices {
		var common syntax.Set
		for i, branch := range branches {
			if branch.spread(s.bound, around, fromOptional) {
				changed = true
			}
			if i == 0 {
				common = branch.bound
			}
			common = common.Intersect(branch.bound)
		}
		s.bound = s.bound.Union(common)
	}
	for _, inner := range s.optional {
		if inner.spread(s.bound, around, fromOptional) {
			changed = true
		}
		s.bound = s.bound.Union(inner.bound.Intersect(fromOptional))
	}
	for _, inner := range s.negated {
		if inner.spread(s.bound, nil, fromOptional) {
			changed = true
		}
	}
	return changed || s.bound != before
}

// unbound returns the tests that use variables which are not bound where they stand.
func (s *scope) unbound() (uses []use) {
	for _, test := range s.tests {
		if missing := test.variables.Minus(s.bound); !missing.Empty() {
			uses = append(uses, use{test.goal, blamed(missing, s.equations)})
		}
	}
	for _, inner := range slices.Concat(slices.Concat(s.choices...), s.optional, s.negated) {
		uses = append(uses, inner.unbound()...)
	}
	return uses
}

// blamed leaves out the variables that an equation was evidently meant to bind, if any others remain:
// in Y = X % 2 the one to name is X.
func blamed(missing syntax.Set, equations []equation) syntax.Set {
	causes := missing
	for _, e := range equations {
		if e.defines {
			causes = causes.Minus(e.gives)
		}
	}
	if causes.Empty() {
		return missing
	}
	return causes
}
