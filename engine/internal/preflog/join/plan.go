package join

import (
	"math"
	"slices"

	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
)

// An item is one of the goals of a conjunction.
type item struct {
	*syntax.Goal
	shift     truth.Shift
	variables syntax.Set
}

type planner struct {
	*Joiner
	trigger *syntax.Goal
}

// Plan plans a rule's body, or a part of it, given the variables that will have values and those that
// are wanted. With a trigger, one of the body's atoms, it plans only the instances that use that atom.
func (j *Joiner) Plan(rule *syntax.Clause, body, trigger *syntax.Goal, bound, wanted syntax.Set) *Plan {
	p := planner{j, trigger}
	plan := &Plan{Rule: rule}
	_, plan.inAtoms = rule.Body.Variables(j.Terms)
	items := p.flatten(nil, body, truth.Shift{})
	if i := slices.IndexFunc(items, func(it item) bool { return it.Goal == trigger }); i >= 0 {
		plan.trigger = p.step(items[i], bound, wanted, nil)
		bound = bound.Union(items[i].variables)
		wanted = wanted.Union(items[i].variables)
		items = slices.Delete(items, i, i+1)
	}
	plan.first = p.conjunction(items, bound, wanted, &step{kind: emit})
	return plan
}

// flatten lists the goals of a conjunction. On the way to the trigger it takes just that branch.
func (p planner) flatten(items []item, g *syntax.Goal, shift truth.Shift) []item {
	p.Meter.Spend(4)
	holdsTrigger := func(g *syntax.Goal) bool {
		return p.trigger != nil && slices.Contains(slices.Collect(g.Walk()), p.trigger)
	}
	switch {
	case g.Form == syntax.And:
		for _, inner := range g.Goals {
			items = p.flatten(items, inner, shift)
		}
		return items
	case g.Prefers() && !g.Optional():
		return p.flatten(items, g.Goals[0], g.Shift(shift))
	case g != p.trigger && holdsTrigger(g):
		return p.flatten(items, g.Goals[slices.IndexFunc(g.Goals, holdsTrigger)], g.Shift(shift))
	}
	variables, _ := g.Variables(p.Terms)
	return append(items, item{g, shift, variables})
}

func variablesOf(items []item) (s syntax.Set) {
	for _, it := range items {
		s = s.Union(it.variables)
	}
	return s
}

// conjunction takes the cheapest goal first. Goals that bind only variables which nothing else uses
// are run as a closed choice, for their best value alone.
func (p planner) conjunction(items []item, bound, wanted syntax.Set, next *step) *step {
	if len(items) == 0 {
		return next
	}
	best := p.cheapest(items, bound)
	first := items[best]
	rest := slices.Delete(slices.Clone(items), best, best+1)
	group, others := connected(first, rest, bound)
	own := variablesOf(group).Minus(bound)
	if first.Form != syntax.Call || own.Empty() || !own.Intersect(wanted).Empty() {
		tail := p.conjunction(rest, p.after(first, bound), wanted.Union(first.variables), next)
		return p.step(first, bound, wanted.Union(variablesOf(rest)), tail)
	}
	s := &step{kind: choice, terms: listed(variablesOf(group).Intersect(bound))}
	s.next = p.conjunction(others, bound, wanted, next)
	tail := p.conjunction(group[1:], p.after(first, bound), first.variables.Union(bound), &step{kind: leave, owner: s})
	s.branches = []*step{p.step(first, bound, wanted, tail)}
	return s
}

// connected splits off the goals that one is joined to by variables that have no value yet.
func connected(first item, rest []item, bound syntax.Set) (group, others []item) {
	group, others = []item{first}, slices.Clone(rest)
	for i := 0; i < len(group); i++ {
		if open := group[i].variables.Minus(bound); !open.Empty() {
			others = slices.DeleteFunc(others, func(it item) bool {
				joined := !it.variables.Intersect(open).Empty()
				if joined {
					group = append(group, it)
				}
				return joined
			})
		}
	}
	return group, others
}

// after guesses which variables have values after a goal. A wrong guess costs only time.
func (p planner) after(it item, bound syntax.Set) syntax.Set {
	if it.Form == syntax.Not {
		return bound
	}
	return bound.Union(it.variables)
}

func listed(variables syntax.Set) (terms []term.ID) {
	for v := range variables.All() {
		terms = append(terms, term.Var(v))
	}
	return terms
}

func (p planner) step(it item, bound, wanted syntax.Set, next *step) *step {
	s := &step{goal: it.Goal, shift: it.shift, next: next, terms: it.Terms()}
	branch := func(g *syntax.Goal, shift truth.Shift) {
		first := p.conjunction(p.flatten(nil, g, shift), bound, wanted, &step{kind: leave, owner: s})
		s.branches = append(s.branches, first)
	}
	switch it.Form {
	case syntax.Call:
		predicate := it.Atom.Predicate()
		s.relation = p.Relations[predicate]
		s.key = make([]term.ID, len(s.terms))
		s.recursive = p.recursive(predicate)
		s.flat = p.flat(s.terms)
		s.skipsTrigger = p.trigger != nil && predicate == p.trigger.Atom.Predicate() && it.Span.Start < p.trigger.Span.Start
	case syntax.Builtin:
		s.kind = test
	case syntax.Not:
		s.kind = negation
		s.terms = listed(it.Shared)
		s.recursive = slices.ContainsFunc(program.Called(it.Goal), p.recursive)
		bound, wanted = it.Shared, it.Shared
		branch(it.Goals[0], truth.Shift{})
	default:
		s.kind = choice
		s.terms = listed(it.variables.Intersect(wanted))
		for _, inner := range it.Goals {
			branch(inner, it.Shift(it.shift))
		}
		if it.Optional() {
			s.branches = append(s.branches, &step{kind: floor, shift: it.Shift(it.shift), next: &step{kind: leave, owner: s}})
		}
	}
	return s
}

func (p planner) recursive(predicate syntax.Predicate) bool { return p.Of[predicate] == p.Component }

func (p planner) cheapest(items []item, bound syntax.Set) (best int) {
	least := math.Inf(1)
	for i, it := range items {
		if cost := p.cost(it.Goal, it.variables, bound); cost < least {
			best, least = i, cost
		}
	}
	return best
}

// Costs are in rows expected. Options rule nothing out, and a test that waits gains nothing by coming early.
const (
	// lookUpCost is that of an atom whose arguments all have values. A negation of one costs a little more.
	lookUpCost   = 0.5
	negationCost = 0.7
	optionCost   = 1e15
	waitingCost  = 1e16
	// growingSize stands in for the size of a relation that is still being evaluated.
	growingSize = 1e6
)

func (p planner) cost(g *syntax.Goal, variables, bound syntax.Set) float64 {
	p.Meter.Spend(2)
	open := variables.Minus(bound)
	switch {
	case g.Form == syntax.Call:
		return p.atomCost(g.Atom, bound)
	case g.Form == syntax.Builtin && (open.Empty() || p.solvable(g.Test, open)):
		return 0
	case g.Form == syntax.Not && open.Empty():
		return negationCost
	case g.Form == syntax.Builtin || g.Form == syntax.Not:
		return waitingCost
	case g.Optional():
		return optionCost
	}
	total := 0.0
	for i, inner := range g.Goals {
		variables, _ := inner.Variables(p.Terms)
		cost := max(p.cost(inner, variables, bound), lookUpCost)
		if g.Form == syntax.Or || i == 0 {
			total += cost
		} else {
			total = min(total, cost)
		}
	}
	return total
}

// atomCost assumes that each column with a value cuts the rows by the same factor.
func (p planner) atomCost(atom syntax.Atom, bound syntax.Set) float64 {
	size := float64(p.Relations[atom.Predicate()].Len())
	if p.recursive(atom.Predicate()) && p.Growing {
		size = max(size, growingSize)
	}
	free := 0
	for _, arg := range atom.Args {
		if !syntax.VariablesOf(p.Terms, arg).Minus(bound).Empty() {
			free++
		}
	}
	switch {
	case free == 0:
		return lookUpCost
	case free < len(atom.Args):
		return math.Pow(size, float64(free)/float64(2*len(atom.Args)))
	}
	return size
}

// solvable reports whether an equation is likely to give values to its open variables.
func (p planner) solvable(t syntax.Test, open syntax.Set) bool {
	if t.Check != syntax.Equal && t.Check != syntax.Identical {
		return false
	}
	known := func(e *syntax.Expr) bool {
		return syntax.VariablesOf(p.Terms, e.AppendTerms(nil)...).Intersect(open).Empty()
	}
	if len(listed(open)) == 1 {
		return true
	}
	isUnification := t.Left.Op == 0 && t.Right.Op == 0
	return isUnification && (known(t.Left) || known(t.Right))
}
