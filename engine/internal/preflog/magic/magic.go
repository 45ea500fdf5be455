// Package magic rewrites a program so that a query with constants derives only what it needs.
//
// A call with values for some arguments goes to a copy of its predicate, named for them as in
// route_bf. Each rule of the copy starts with a guard, magic_route_bf, that holds the values asked
// for. A guard is T0 or F0, so it never changes the value of a tuple that it lets through.
//
// A predicate is left whole where a guard could change an answer or make the model infinite: if it is
// negated or recurses through negation, if its rules compare or negate a variable that may have no
// value, and in an argument that only an equation binds. No guard is given a function term that is
// built for the call.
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

const guardPrefix = "magic_"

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

	// These belong to one attempt.
	out    *program.Program
	calls  []call
	names  map[call]string
	copies map[syntax.Predicate]int
	taken  map[string]bool
}

// Rewrite returns a question with the same answer, which is q itself if nothing would be gained.
func Rewrite(q *program.Question) *program.Question {
	r := rewriter{
		Question:  q,
		graph:     q.Program.Graph(program.Called(q.Query.Body), q.Meter),
		guardable: map[syntax.Predicate][]bool{},
		whole:     map[syntax.Predicate]bool{},
	}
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
	r.out = program.New(r.Terms)
	r.calls = nil
	r.names = map[call]string{}
	r.copies = map[syntax.Predicate]int{}
	r.taken = map[string]bool{}
	for predicate := range r.graph.Of {
		r.taken[predicate.Name] = true
	}
	query = r.rule(r.Query, r.Query.Head, nil)
	for i := 0; i < len(r.calls); i++ {
		c := r.calls[i]
		d := r.Program.Definition(c.Predicate)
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
	g := syntax.Atom{Name: guardPrefix + atom.Name}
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
	at := context{rule: c, whole: !c.Query && r.negated[r.graph.Of[c.Head.Predicate()]]}
	if guard != nil {
		at.goals = []*syntax.Goal{guard}
		at.bound = syntax.VariablesOf(r.Terms, guard.Atom.Args...)
	}
	out := *c
	out.Head = head
	out.Body = r.goal(c.Body, at)
	out.Origin = c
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
	out.Goals = slices.Clone(g.Goals)
	at.whole = at.whole || g.Form == syntax.Not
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
		out.Goals[i] = r.goal(g.Goals[i], at)
		done[i] = true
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
		g = required(g)
		if done[i] || g.Form != syntax.Call || r.graph.Of[g.Atom.Predicate()].Loose {
			continue
		}
		r.Meter.Spend(2)
		lacking := 0
		for _, arg := range g.Atom.Args {
			if !r.given(arg, bound) {
				lacking++
			}
		}
		if lacking == len(g.Atom.Args) {
			continue
		}
		// Between two that lack as many, the one with only facts goes first.
		cost := 2 * lacking
		if len(r.Program.Definition(g.Atom.Predicate()).Rules) > 0 {
			cost++
		}
		if best < 0 || cost < least {
			best, least = i, cost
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
		c.bound = ""
		r.whole[c.Predicate] = true
	}
	name := r.name(c)
	if c.bound != "" {
		demand := *at.rule
		demand.Query = false
		demand.Demand = true
		demand.Origin = at.rule
		demand.Head = guard(syntax.Atom{Name: name, Args: g.Atom.Args}, c.bound)
		demand.Body = nil
		if len(at.goals) > 0 {
			demand.Body = conjunction(at.goals)
		}
		r.out.Add(&demand, false)
	}
	return name
}

// name returns that of a call's copy. The first time, it queues the copy to be written.
func (r *rewriter) name(c call) string {
	if name, known := r.names[c]; known {
		return name
	}
	name := c.Name
	if c.bound != "" {
		name += "_" + c.bound
		for r.taken[name] || r.taken[guardPrefix+name] {
			name += "_"
		}
		r.taken[name] = true
		r.taken[guardPrefix+name] = true
		r.copies[c.Predicate]++
	}
	r.names[c] = name
	r.calls = append(r.calls, c)
	return name
}

// guardableIn says which arguments of a predicate a guard may restrict.
func (r *rewriter) guardableIn(predicate syntax.Predicate) []bool {
	can, known := r.guardable[predicate]
	rules := r.Program.Definition(predicate).Rules
	c := r.graph.Of[predicate]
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
	g = required(g)
	switch g.Form {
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
