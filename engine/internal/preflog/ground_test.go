package preflog_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"strings"
)

// This file is an oracle that shares no code with the engine: random programs as trees, and their
// least models found by trying every ground instance of every rule.

// A formula's terms are single characters: the variables X, Y and Z, and the digits below universe.
type formula struct {
	op    string // a predicate, a comparison, "and", "or", "not", "opt", "alt" or "eps"
	terms string
	power int
	parts []formula
}

type groundRule struct {
	head formula
	body *formula
}

const universe = 3

// A generator makes programs with preferences, or with negation in their place. A negation's own
// variable is W. Rules of both kinds may use the predicates a, b and c, which only negation defines.
type generator struct {
	*rand.Rand
	negating bool
}

func (g generator) terms(n int, from string) string {
	terms := make([]byte, n)
	for i := range terms {
		terms[i] = from[g.IntN(len(from))]
	}
	return string(terms)
}

func (g generator) atom(from string) formula {
	i := g.IntN(3)
	if g.negating {
		return formula{op: string("abc"[i]), terms: g.terms(i, from)}
	}
	i = g.IntN(6)
	return formula{op: string("pqrstu"[i]), terms: g.terms([]int{0, 1, 1, 2, 2, 3}[i], from)}
}

func (g generator) formula(depth int) formula {
	switch n := g.IntN(12); {
	case n == 0:
		return formula{op: []string{"=", "!=", "<"}[g.IntN(3)], terms: g.terms(2, "XXYYZ012")}
	case depth == 0 || n < 3:
		g.negating = g.negating || g.IntN(8) == 0
		return g.atom("XXXYYZ012")
	case n < 8:
		f := formula{op: []string{"and", "and", "or"}[g.IntN(3)]}
		for range 2 + g.IntN(2) {
			f.parts = append(f.parts, g.formula(depth-1))
		}
		return f
	}
	if g.negating {
		part := g.atom("XXYW012")
		if g.IntN(3) == 0 {
			part = formula{op: []string{"and", "or"}[g.IntN(2)], parts: []formula{part, {op: "not", parts: []formula{g.atom("XY012")}}}}
		}
		return formula{op: "not", parts: []formula{part}}
	}
	op := []string{"opt", "opt", "alt", "eps"}[g.IntN(4)]
	return formula{op: op, power: 1 + g.IntN(5)/3 + g.IntN(8)/7, parts: []formula{g.formula(depth - 1)}}
}

func (g generator) rules() (rules []groundRule) {
	for range g.IntN(8) {
		rules = append(rules, groundRule{head: g.atom("012012012012X")})
	}
	for range 1 + g.IntN(7) {
		body := g.formula(3)
		rules = append(rules, groundRule{g.atom("XXXYYZ012"), &body})
	}
	return rules
}

func (f formula) String() string {
	switch f.op {
	case "and", "or":
		var parts []string
		for _, part := range f.parts {
			parts = append(parts, part.String())
		}
		return "(" + strings.Join(parts, " "+f.op+" ") + ")"
	case "opt", "alt", "eps":
		return fmt.Sprintf("%s^%d %s", f.op, f.power, f.parts[0])
	case "not":
		return "not " + f.parts[0].String()
	case "=", "!=", "<":
		return f.terms[:1] + " " + f.op + " " + f.terms[1:]
	}
	return f.op + "(" + strings.Join(strings.Split(f.terms, ""), ",") + ")"
}

func (r groundRule) String() string {
	if r.body == nil {
		return r.head.String() + "."
	}
	// Naming X and Y outside the negations keeps them from meaning "there is none".
	if body := r.body.String(); strings.Contains(body, "not") {
		return fmt.Sprintf("%s :- %s, each(X), each(Y).", r.head, body)
	}
	return fmt.Sprintf("%s :- %s.", r.head, r.body)
}

// Fk is k and Tk is top-k. False values stop climbing at zero, which is far above any order that a
// program of this size settles at: 52 atoms, each at most 9 orders past another.
const (
	top  = 10_000
	zero = 500
)

func valueName(v int) string {
	switch {
	case v > zero:
		return fmt.Sprint("T", top-v)
	case v < zero:
		return fmt.Sprint("F", v)
	}
	return "0"
}

type groundAtom struct{ predicate, terms string }

func ground(terms, xyz string) string {
	return strings.Map(func(r rune) rune {
		if r >= 'W' {
			return rune(xyz[r-'W'])
		}
		return r
	}, terms)
}

func (f formula) value(model, assumed map[groundAtom]int, xyz string) int {
	switch f.op {
	case "and", "or":
		v := f.parts[0].value(model, assumed, xyz)
		for _, part := range f.parts[1:] {
			if w := part.value(model, assumed, xyz); (w < v) == (f.op == "and") {
				v = w
			}
		}
		return v
	case "not":
		best := 0
		for _, w := range tuples(1) {
			best = max(best, f.parts[0].value(assumed, assumed, w+xyz[1:]))
		}
		return map[int]int{0: top, zero: zero, top: 0}[best]
	case "opt", "alt", "eps":
		v := f.parts[0].value(model, assumed, xyz)
		for range f.power {
			if v > zero && f.op != "opt" {
				v--
			} else if v < zero && f.op != "alt" {
				v++
			}
		}
		return v
	case "=", "!=", "<":
		t := ground(f.terms, xyz)
		if f.op == "=" && t[0] == t[1] || f.op == "!=" && t[0] != t[1] || f.op == "<" && t[0] < t[1] {
			return top
		}
		return 0
	}
	return model[groundAtom{f.op, ground(f.terms, xyz)}]
}

// tuples returns every string of n constants.
func tuples(n int) []string {
	if n == 0 {
		return []string{""}
	}
	var all []string
	for _, rest := range tuples(n - 1) {
		for c := range universe {
			all = append(all, fmt.Sprint(rest, c))
		}
	}
	return all
}

// wellFoundedModel starts by assuming that whatever is negated is 0, and then assumes what it has found.
func wellFoundedModel(negating, preferring []groundRule) map[groundAtom]int {
	assumed := map[groundAtom]int{}
	for arity, predicate := range "abc" {
		for _, tuple := range tuples(arity) {
			assumed[groundAtom{string(predicate), tuple}] = zero
		}
	}
	for {
		model := leastModel(negating, assumed)
		if maps.Equal(model, assumed) {
			return leastModel(append(negating, preferring...), assumed)
		}
		assumed = model
	}
}

func leastModel(rules []groundRule, assumed map[groundAtom]int) map[groundAtom]int {
	model := map[groundAtom]int{}
	assignments := tuples(3)
	for {
		before := maps.Clone(model)
		for _, r := range rules {
			for _, xyz := range assignments {
				xyz = "W" + xyz
				head := groundAtom{r.head.op, ground(r.head.terms, xyz)}
				v := top
				if r.body != nil {
					v = r.body.value(model, assumed, xyz)
				}
				model[head] = max(model[head], v)
			}
		}
		if maps.Equal(before, model) {
			return model
		}
	}
}
