package explain

import (
	"slices"

	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
)

// goal derives the best instance of a goal under the present bindings, and leaves those as they were.
// The shift is that of the operators around it.
func (in *inquiry) goal(g *syntax.Goal, shift truth.Shift) Derivation {
	defer in.Bindings.Undo(in.Bindings.Mark())
	switch g.Form {
	case syntax.Call, syntax.Builtin:
		return in.leaf(g, shift)
	case syntax.And:
		return in.conjunction(g, shift)
	case syntax.Not:
		own := in.Component
		in.Component = nil // what is negated may well have come later
		part := in.goal(g.Goals[0], shift)
		in.Component = own
		part.Deciding = true
		d := in.node("not", g.Operator(), g.Span, -part.value)
		d.Parts = []Derivation{part}
		return d
	}
	var parts []Derivation
	for _, inner := range g.Goals {
		parts = append(parts, in.goal(inner, g.Shift(shift)))
	}
	best := decideBest(parts)
	d := in.node("operator", g.Operator(), g.Span, best.value.Shifted(g.Shift(truth.Shift{})))
	d.Parts = parts
	d.circular = best.circular
	if g.Form == syntax.Or {
		d.Kind = "or"
	}
	return d
}

func (in *inquiry) leaf(g *syntax.Goal, shift truth.Shift) Derivation {
	value, circular := in.choose(g, in.variables(g), shift)
	d := in.node("test", in.printer().Goal(g), g.Span, value)
	d.circular = circular
	if g.Form == syntax.Call {
		d.Kind = "atom"
		d.Ref = in.ref(syntax.Atom{Name: g.Atom.Name, Args: in.Bindings.Row(g.Atom.Args)})
	}
	return d
}

func (in *inquiry) variables(g *syntax.Goal) syntax.Set {
	all, _ := g.Variables(in.Terms)
	return all
}

func (in *inquiry) conjunction(g *syntax.Goal, shift truth.Shift) Derivation {
	var seen, joining syntax.Set
	for _, inner := range g.Goals {
		variables := in.variables(inner)
		joining = joining.Union(seen.Intersect(variables))
		seen = seen.Union(variables)
	}
	value, circular := in.choose(g, joining, shift)
	var untried []*syntax.Goal
	if value == truth.F0 {
		untried = in.chooseNearest(g.Goals, joining, shift)
	}
	d := in.node("and", g.Operator(), g.Span, value)
	for _, inner := range g.Goals {
		part := in.node("test", in.printer().Goal(inner), inner.Span, truth.T0)
		if slices.Contains(untried, inner) {
			part.Truth = ""
		} else {
			part = in.goal(inner, shift)
		}
		part.Deciding = part.Truth == d.Truth
		d.Parts = append(d.Parts, part)
		d.circular = circular
	}
	return d
}

// chooseNearest binds variables so that many of some goals hold, when they cannot all. It returns the
// tests that lack values because of an atom that does not hold.
func (in *inquiry) chooseNearest(goals []*syntax.Goal, joining syntax.Set, shift truth.Shift) (untried []*syntax.Goal) {
	holding := &syntax.Goal{Form: syntax.And}
	var held, lacking syntax.Set
	for _, tests := range []bool{false, true, true} { // twice, since an equation may need a later one
		for _, g := range goals {
			isTest := g.Form == syntax.Builtin || g.Form == syntax.Not
			if isTest != tests || slices.Contains(holding.Goals, g) || slices.Contains(untried, g) {
				continue
			}
			open := in.unbound(in.variables(g)).Minus(held)
			if tests && !open.Intersect(lacking).Empty() {
				untried = append(untried, g)
				lacking = lacking.Union(open)
				continue
			}
			holding.Goals = append(holding.Goals, g)
			if value, _ := in.best(holding, syntax.Set{}); value > truth.F0 {
				held = held.Union(open)
				continue
			}
			holding.Goals = holding.Goals[:len(holding.Goals)-1]
			if !tests {
				lacking = lacking.Union(open)
			}
		}
	}
	in.choose(holding, joining, shift)
	return untried
}

func (in *inquiry) unbound(variables syntax.Set) syntax.Set {
	for v := range variables.All() {
		if in.Bindings.Ground([]term.ID{term.Var(v)}) {
			variables = variables.Without(v)
		}
	}
	return variables
}

// choose binds some variables as in a best instance of a goal, and in one that is not circular if it can.
func (in *inquiry) choose(g *syntax.Goal, wanted syntax.Set, around truth.Shift) (value truth.Value, circular bool) {
	value, witness := in.best(g, wanted)
	if in.Component != nil && in.Component.Recursive && value > truth.F0 {
		in.Hides = func(r *relation.Relation, row relation.Row, shift truth.Shift) bool {
			notEarlier := r.Truth(row) == in.value && r.Stamp(row) >= in.stamp
			return notEarlier && (in.value > truth.Zero || around.False+shift.False == 0)
		}
		earlier, earlierWitness := in.best(g, wanted)
		in.Hides = nil
		// A part that is better than it needs to be may do with an earlier instance that is good enough.
		circular = earlier < value && earlier.Shifted(around) < in.value
		if !circular && earlier > truth.F0 {
			value, witness = earlier, earlierWitness
		}
	}
	for i := 0; i < len(witness); i += 2 {
		in.Bindings.Unify(witness[i], witness[i+1])
	}
	return value, circular
}

// best returns the best value of a goal, with pairs of a wanted variable and its value there.
func (in *inquiry) best(g *syntax.Goal, wanted syntax.Set) (best truth.Value, witness []term.ID) {
	best = truth.F0
	in.Emit = func(value truth.Value) {
		if value > best {
			best, witness = value, nil
			in.Enough = value == truth.T0
			for v := range wanted.All() {
				if id := in.Bindings.Resolve(term.Var(v)); in.Terms.Ground(id) {
					witness = append(witness, term.Var(v), id)
				}
			}
		}
	}
	all := in.variables(g)
	bound := all.Minus(in.unbound(all))
	in.Run(in.Plan(in.clause, g, nil, bound, wanted))
	return best, witness
}
