package prolog

import (
	"flag"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

var programs = flag.Int("programs", 600, "how many random programs to try")

// A maker makes a program in which a predicate calls only later ones, so that every query ends.
type maker struct {
	*rand.Rand
	arities []int
	pred    int
	vars    []*node
}

func (m *maker) term(depth int) *node {
	switch n := m.IntN(12); {
	case n < 7:
		return m.vars[m.IntN(len(m.vars))]
	case n < 10 || depth == 0:
		return fn([]string{"a", "b", "[]", "1", "2", "1"}[m.IntN(6)])
	case n == 10:
		return fn(".", m.term(depth-1), m.term(depth-1))
	}
	return fn("f", m.terms(1+m.IntN(2), depth-1)...)
}

func (m *maker) terms(n, depth int) (terms []*node) {
	for range n {
		terms = append(terms, m.term(depth))
	}
	return terms
}

func (m *maker) expression() *node {
	if m.IntN(3) == 0 {
		return fn([]string{"+", "-"}[m.IntN(2)], m.expression(), m.expression())
	}
	if m.IntN(4) == 0 {
		return m.vars[m.IntN(len(m.vars))]
	}
	return fn(strconv.Itoa(m.IntN(3)))
}

func (m *maker) call(pred int) *node {
	return fn("p"+strconv.Itoa(pred), m.terms(m.arities[pred], 2)...)
}

func (m *maker) goal(depth int) *node {
	inner := func() *node { return m.goal(depth - 1) }
	if depth > 0 && m.IntN(4) > 0 {
		switch m.IntN(16) {
		case 0, 1:
			return fn(";", inner(), inner())
		case 2, 3, 4:
			return fn(";", fn("->", inner(), inner()), inner())
		case 5:
			return fn(";", fn("*->", inner(), inner()), inner())
		case 6:
			return fn([]string{`\+`, "call"}[m.IntN(2)], inner())
		case 7:
			return fn([]string{"->", "*->"}[m.IntN(2)], inner(), inner())
		case 8:
			return fn("findall", m.term(1), inner(), m.vars[m.IntN(len(m.vars))])
		case 9:
			anything := func() *node { return &node{isVar: true} }
			return fn("catch", inner(), []*node{fn("ball", m.term(1)), fn("error", anything(), anything())}[m.IntN(2)], inner())
		}
		return fn(",", inner(), inner())
	}
	switch n := m.IntN(40); {
	case n < 16 && m.pred+1 < len(m.arities):
		return m.call(m.pred + 1 + m.IntN(len(m.arities)-m.pred-1))
	case n < 24:
		return fn("=", m.terms(2, 2)...)
	case n < 28:
		return fn([]string{"==", `\=`}[m.IntN(2)], m.terms(2, 1)...)
	case n < 30:
		return fn("var", m.term(0))
	case n < 32:
		return fn("is", m.term(0), m.expression())
	case n < 33:
		return fn("<", m.expression(), m.expression())
	case n < 34:
		return fn("write", fn(strconv.Itoa(m.IntN(10))))
	case n < 35 && m.IntN(2) == 0:
		return fn("throw", fn("ball", m.term(1)))
	}
	return fn([]string{"!", "!", "true", "fail"}[m.IntN(4)])
}

func (m *maker) newVars() {
	m.vars = nil
	for range 2 + m.IntN(6) {
		m.vars = append(m.vars, &node{isVar: true})
	}
}

func sourceOf(n *node) string {
	names := map[*node]string{}
	return n.text(func(v *node) string {
		if names[v] == "" {
			names[v] = "V" + strconv.Itoa(len(names))
		}
		return names[v]
	})
}

// randomProgram returns a program as terms and as text, and a goal for it.
func randomProgram(seed int) (clauses []*node, text string, goal *node) {
	m := maker{Rand: rand.New(rand.NewPCG(uint64(seed), 4))}
	for range 4 {
		m.arities = append(m.arities, 1+m.IntN(4))
	}
	for m.pred = range m.arities {
		if m.IntN(4) == 0 {
			text += ":- dynamic(p" + strconv.Itoa(m.pred) + "/" + strconv.Itoa(m.arities[m.pred]) + ").\n"
		}
		for range 1 + m.IntN(4) {
			m.newVars()
			clause := fn(":-", m.call(m.pred), fn("true"))
			written := clause.args[0]
			if m.IntN(5) > m.pred {
				clause.args[1] = m.goal(3)
				written = clause
			}
			clauses = append(clauses, clause)
			text += sourceOf(written) + ".\n"
		}
	}
	goal = fn("p0")
	for range m.arities[0] {
		goal.args = append(goal.args, &node{isVar: true})
	}
	return clauses, text, goal
}

// show writes a term as the reference does. watch interrupts every binding with a goal that changes nothing,
// but makes garbage and leaves a choice.
const show = `
watch(T) :- term_variables(T, Vs), maplist(watch_one, Vs).
watch_one(V) :- attvar(V) -> true ; when(nonvar(V), (length(_, 9), watch(V), (true ; fail))).
show(T) :- \+ \+ (numbervars(T, 0, _), put(T), write('.'), nl).
put(T) :- atomic(T), !, write(T).
put(T) :- T =.. [F, A|As], format("'~w'(", [F]), put(A), forall(member(B, As), (write(','), put(B))), write(')').
`

func TestRandomProgramsAgreeWithTheReference(t *testing.T) {
	answered := 0
	for seed := range *programs {
		clauses, text, goal := randomProgram(seed)
		query := sourceOf(goal)
		want, ok := (&reference{clauses: clauses}).run(goal)
		if !ok {
			continue
		}
		if strings.Contains(want, "\n") {
			answered++
		}
		s := mustLoad(t, text+show)
		for i, how := range append(modes, modes[seed%len(modes)]) {
			before := ""
			if i == len(modes) {
				before = "watch(" + query + "), "
			}
			p := ask(s, before+query+", show("+query+"), fail", how, 1)
			if p.Error != nil {
				p.Output += "raised"
			}
			if p.Output != want || p.Error != nil && strings.Contains(p.Error.Term, "system_error") {
				t.Fatalf("seed %d, %s: %v\n%s\ngot:\n%s\nwant:\n%s", seed, how, p.Error, text, p.Output, want)
			}
		}
	}
	if answered < *programs/3 {
		t.Errorf("only %d of %d programs had an answer", answered, *programs)
	}
}
