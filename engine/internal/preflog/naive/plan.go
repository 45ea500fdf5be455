package naive

import (
	"slices"

	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
)

// A rule is a clause made ready to apply.
type rule struct {
	*syntax.Clause
	head      *relation.Relation
	body      *node
	tests     []*node
	inAtoms   syntax.Set
	negations int // around the goal that is being planned

	changedIn int // the last round in which it raised a row
	grewIn    int // the last round in which it made new terms
	growth    int // how many rounds it has made them in
}

// A node is a goal, with the goals of an And in the order in which to try them.
type node struct {
	*syntax.Goal
	inner     []*node
	relation  *relation.Relation // of a Call
	test      int                // the place of a Builtin or a Not in rule.tests
	operands  []term.ID          // of a Builtin; the shared variables of a Not
	variables syntax.Set
	unassumed bool // a Not of something that has not been evaluated yet
	reach     int  // the most operators around any one goal inside

	// In an And: the variables that matter after this goal, and whether two ways of getting past it
	// can agree on all of them.
	live   syntax.Set
	merges bool
}

func (e *evaluator) plan(c *syntax.Clause, head *relation.Relation) *rule {
	r := &rule{Clause: c, head: head}
	_, r.inAtoms = c.Body.Variables(e.Terms)
	r.body = e.planGoal(r, c.Body, syntax.Set{}, syntax.VariablesOf(e.Terms, c.Head.Args...))
	return r
}

// planGoal is given the variables of the goals before g, and those that matter after it.
func (e *evaluator) planGoal(r *rule, g *syntax.Goal, before, live syntax.Set) *node {
	n := &node{Goal: g, live: live, variables: e.variables(g)}
	switch g.Form {
	case syntax.Call:
		if r.negations > 0 {
			n.relation = e.assumed[g.Atom.Predicate()]
		} else {
			n.relation = e.Relations[g.Atom.Predicate()]
		}
		n.merges = !n.variables.Minus(live).Empty()
	case syntax.Builtin:
		n.operands = g.Terms()
		n.test = len(r.tests)
		r.tests = append(r.tests, n)
	case syntax.Not:
		for v := range g.Shared.All() {
			n.operands = append(n.operands, term.Var(v))
		}
		n.test = len(r.tests)
		r.tests = append(r.tests, n)
		r.negations++
		n.inner = []*node{e.planGoal(r, g.Goals[0], g.Shared, syntax.Set{})}
		r.negations--
		n.unassumed = slices.ContainsFunc(program.Called(g), func(p syntax.Predicate) bool { return e.assumed[p] == nil })
		return n
	case syntax.And:
		for rest := slices.Clone(g.Goals); len(rest) > 0; {
			i := e.cheapest(rest, before)
			next := rest[i]
			rest = slices.Delete(rest, i, i+1)
			inner := e.planGoal(r, next, before, live.Union(e.variables(rest...)))
			inner.merges = inner.merges && len(rest) > 0
			if next.Form != syntax.Builtin && next.Form != syntax.Not {
				before = before.Union(inner.variables)
			}
			n.inner = append(n.inner, inner)
		}
	default:
		n.merges = true
		for _, inner := range g.Goals {
			n.inner = append(n.inner, e.planGoal(r, inner, before, live))
		}
	}
	for _, inner := range n.inner {
		n.reach = max(n.reach, g.Power+inner.reach)
	}
	return n
}

func (e *evaluator) variables(goals ...*syntax.Goal) (s syntax.Set) {
	for _, g := range goals {
		e.Meter.Spend(2)
		all, _ := g.Variables(e.Terms)
		s = s.Union(all)
	}
	return s
}

// The costs of goals, of which only the order matters.
const (
	testCost   = iota // it waits, and prunes as soon as it can
	lookUpCost        // an atom whose arguments all have values
	searchCost        // an atom with some that have
	scanCost          // an atom with none
	compoundCost
	optionCost // it rules nothing out
)

// cheapest picks the goal to try next. The choice affects time and never a value.
func (e *evaluator) cheapest(goals []*syntax.Goal, before syntax.Set) int {
	costs := make([]int, len(goals))
	for i, g := range goals {
		variables := e.variables(g)
		fresh := variables.Minus(before)
		switch {
		case g.Form == syntax.Builtin || g.Form == syntax.Not:
			costs[i] = testCost
		case g.Form == syntax.Opt || g.Form == syntax.Eps:
			costs[i] = optionCost
		case g.Form != syntax.Call:
			costs[i] = compoundCost
		case fresh.Empty():
			costs[i] = lookUpCost
		case fresh != variables || slices.ContainsFunc(g.Atom.Args, e.Terms.Ground):
			costs[i] = searchCost
		default:
			costs[i] = scanCost
		}
	}
	return slices.Index(costs, slices.Min(costs))
}
