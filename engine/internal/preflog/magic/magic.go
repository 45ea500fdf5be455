// Package magic rewrites a program so that a query with constants derives only what it needs.
//
// A call with values for some arguments goes to a copy of its predicate, named for them as in
// route_bf. Each rule of the copy starts with a guard, magic_route_bf, that holds the values asked
// for. A guard is T0 or F0, so it never changes the value of a tuple that it lets through.
//
// A predicate is left whole where a guard could change an answer or make the model infinite: if it is
// negated or recurses through negation, if its rules compare or negate a variable that may have no
// value, and in an argument that only an equation binds. No guard is given a function term that is built for the call.
package magic

import (
	"slices"
	"strings"

	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
)

// maxCopies is how many copies one predicate may have before it is left whole.
const maxCopies = 8

// A call is a predicate with "b" for each argument that has a value and "f" for each other, or with
// "" if it is wanted whole.
type call struct {
	syntax.Predicate
	bound string
}

type rewriter struct {
	*program.Question
	graph     program.Graph
	negated   map[*program.Component]bool
	guardable map[syntax.Predicate][]bool
	whole     map[syntax.Predicate]bool

	out    *program.Program
	calls  []call
	names  map[call]string
	copies map[syntax.Predicate]int
	taken  map[string]bool
}

// Rewrite returns a question with the same answer, which is q itself if nothing would be gained.
func Rewrite(q *program.Question) *program.Question {
	r := rewriter{Question: q, graph: q.Program.Graph(program.Called(q.Query.Body), q.Meter), whole: map[syntax.Predicate]bool{}, guardable: map[syntax.Predicate][]bool{}}
	r.negated = r.graph.Negated(q.Query.Body)
	for {
		query := r.attempt()
		// A copy beside the whole predicate would only repeat its work.
		switch {
		case slices.ContainsFunc(r.calls, func(c call) bool { return c.bound != "" && r.whole[c.Predicate] }):
		case len(r.copies) == 0:
			return q
		default:
			return &program.Question{Program: r.out, Query: query, Terms: q.Terms, Meter: q.Meter, Written: q}
		}
	}
}

func (r *rewriter) attempt() (query *syntax.Clause) {
	r.out, r.calls, r.names, r.copies, r.taken = program.New(r.Terms), nil, map[call]string{}, map[syntax.Predicate]int{}, map[string]bool{}
	for predicate := range r.graph.Of {
		r.taken[predicate.Name] = true
	}
	query = r.rule(r.Query, r.Query.Head, nil)
	for i := 0; i < len(r.calls); i++ {
		c, d := r.calls[i], r.Program.Definition(r.calls[i].Predicate)
		name := r.names[c]
		out := program.Definition{Facts: d.Facts, Loose: d.Loose}
		for _, rule := range d.Rules {
			head := syntax.Atom{Name: name, Args: rule.Head.Args}
			if c.bound == "" {
				out.Rules = append(out.Rules, r.rule(rule, head, nil))
			} else {
				out.Rules = append(out.Rules, r.rule(rule, head, &syntax.Goal{Span: rule.Span, Atom: guard(head, c.bound)}))
			}
		}
		r.out.Define(syntax.Predicate{Name: name, Arity: c.Arity}, out)
	}
	return query
}

func guard(atom syntax.Atom, bound string) syntax.Atom {
	g := syntax.Atom{Name: "magic_" + atom.Name}
	for i, arg := range atom.Args {
		if bound[i] == 'b' {
			g.Args = append(g.Args, arg)
		}
	}
	return g
}

// A context is what has been established at some point in a body.
type context struct {
	rule  *syntax.Clause
	goals []*syntax.Goal
	bound syntax.Set
	whole bool // every call here is to a whole predicate
}

func (r *rewriter) rule(c *syntax.Clause, head syntax.Atom, guard *syntax.Goal) *syntax.Clause {
	out, at := *c, context{rule: c, whole: !c.Query && r.negated[r.graph.Of[c.Head.Predicate()]]}
	if guard != nil {
		at.goals, at.bound = []*syntax.Goal{guard}, syntax.VariablesOf(r.Terms, guard.Atom.Args...)
	}
	out.Head, out.Body, out.Origin = head, r.goal(c.Body, at), c
	if guard != nil {
		out.Body = conjunction([]*syntax.Goal{guard, out.Body})
	}
	return &out
}

func conjunction(goals []*syntax.Goal) *syntax.Goal {
	if len(goals) == 1 {
		return goals[0]
	}
	and := &syntax.Goal{Form: syntax.And}
	for _, g := range goals {
		if g.Form == syntax.And {
			and.Goals = append(and.Goals, g.Goals...)
		} else {
			and.Goals = append(and.Goals, g)
		}
	}
	return and
}

func (r *rewriter) goal(g *syntax.Goal, at context) *syntax.Goal {
	r.Meter.Spend(8)
	out := *g
	out.Goals, at.whole = slices.Clone(g.Goals), at.whole || g.Form == syntax.Not
	if g.Form == syntax.Call {
		out.Atom.Name = r.call(g, at)
	}
	// In a conjunction, each atom that has a value to start from passes its variables on to the rest.
	done := make([]bool, len(g.Goals))
	for g.Form == syntax.And {
		i := r.nextAtom(g.Goals, done, at.bound)
		if i < 0 {
			break
		}
		out.Goals[i], done[i] = r.goal(g.Goals[i], at), true
		at.goals = append(slices.Clip(at.goals), required(out.Goals[i]))
		at.bound = at.bound.Union(syntax.VariablesOf(r.Terms, required(g.Goals[i]).Atom.Args...))
	}
	for i, inner := range g.Goals {
		if !done[i] {
			out.Goals[i] = r.goal(inner, at)
		}
	}
	return &out
}

// required strips the operators that do not make a goal optional.
func required(g *syntax.Goal) *syntax.Goal {
	for g.Prefers() && !g.Optional() {
		g = g.Goals[0]
	}
	return g
}

// nextAtom picks the atom with the fewest arguments that lack values, among those that have one.
func (r *rewriter) nextAtom(goals []*syntax.Goal, done []bool, bound syntax.Set) int {
	best, least := -1, 0
	for i, g := range goals {
		if g = required(g); done[i] || g.Form != syntax.Call || r.graph.Of[g.Atom.Predicate()].Loose {
			continue
		}
		r.Meter.Spend(2)
		cost := 0
		for _, arg := range g.Atom.Args {
			if !r.given(arg, bound) {
				cost += 2
			}
		}
		if cost < 2*len(g.Atom.Args) {
			if cost += min(len(r.Program.Definition(g.Atom.Predicate()).Rules), 1); best < 0 || cost < least {
				best, least = i, cost
			}
		}
	}
	return best
}

func (r *rewriter) given(arg term.ID, bound syntax.Set) bool {
	return r.Terms.Ground(arg) || arg.IsVar() && bound.Has(arg.Index())
}

// call returns the name of the copy that an atom goes to, and adds the rule that asks for its tuples.
func (r *rewriter) call(g *syntax.Goal, at context) string {
	c := call{Predicate: g.Atom.Predicate()}
	if !at.whole && !r.whole[c.Predicate] && r.copies[c.Predicate] < maxCopies {
		for i, can := range r.guardableIn(c.Predicate) {
			if can && r.given(g.Atom.Args[i], at.bound) {
				c.bound += "b"
			} else {
				c.bound += "f"
			}
		}
	}
	if !strings.Contains(c.bound, "b") {
		c.bound, r.whole[c.Predicate] = "", true
	}
	name, known := r.names[c]
	if !known {
		if name = c.Name; c.bound != "" {
			for name += "_" + c.bound; r.taken[name] || r.taken["magic_"+name]; {
				name += "_"
			}
			r.taken[name], r.taken["magic_"+name] = true, true
			r.copies[c.Predicate]++
		}
		r.names[c], r.calls = name, append(r.calls, c)
	}
	if c.bound != "" {
		demand := *at.rule
		demand.Query, demand.Demand, demand.Body, demand.Origin = false, true, nil, at.rule
		if demand.Head = guard(syntax.Atom{Name: name, Args: g.Atom.Args}, c.bound); len(at.goals) > 0 {
			demand.Body = conjunction(at.goals)
		}
		r.out.Add(&demand, false)
	}
	return name
}

// guardableIn says which arguments of a predicate a guard may restrict.
func (r *rewriter) guardableIn(predicate syntax.Predicate) []bool {
	can, known := r.guardable[predicate]
	rules, c := r.Program.Definition(predicate).Rules, r.graph.Of[predicate]
	if known || len(rules) == 0 || c.Loose && slices.ContainsFunc(rules, hasTests) || r.negated[c] {
		return can
	}
	can = slices.Repeat([]bool{true}, predicate.Arity)
	for _, rule := range rules {
		r.Meter.Spend(8)
		matched := r.matched(rule.Body)
		for i, arg := range rule.Head.Args {
			can[i] = can[i] && (syntax.VariablesOf(r.Terms, arg).Minus(matched).Empty() || !hasTests(rule))
		}
	}
	r.guardable[predicate] = can
	return can
}

func hasTests(rule *syntax.Clause) bool {
	for g := range rule.Body.Walk() {
		if g.Form == syntax.Builtin || g.Form == syntax.Not {
			return true
		}
	}
	return false
}

// matched returns the variables that an atom binds in every instance of a goal.
func (r *rewriter) matched(g *syntax.Goal) (s syntax.Set) {
	switch g = required(g); g.Form {
	case syntax.Call:
		return syntax.VariablesOf(r.Terms, g.Atom.Args...)
	case syntax.And, syntax.Or:
		for i, inner := range g.Goals {
			if g.Form == syntax.And || i == 0 {
				s = s.Union(r.matched(inner))
			} else {
				s = s.Intersect(r.matched(inner))
			}
		}
	}
	return s
}
