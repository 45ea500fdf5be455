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
	op    string // a predicate, a comparison, "and", "or", "opt", "alt" or "eps"
	terms string
	power int
	parts []formula
}

type groundRule struct {
	head formula
	body *formula
}

const universe = 3

type generator struct{ *rand.Rand }

func (g generator) terms(n int, from string) string {
	terms := make([]byte, n)
	for i := range terms {
		terms[i] = from[g.IntN(len(from))]
	}
	return string(terms)
}

func (g generator) atom(from string) formula {
	i := g.IntN(6)
	return formula{op: string("pqrstu"[i]), terms: g.terms([]int{0, 1, 1, 2, 2, 3}[i], from)}
}

func (g generator) formula(depth int) formula {
	switch n := g.IntN(12); {
	case n == 0:
		return formula{op: []string{"=", "!=", "<"}[g.IntN(3)], terms: g.terms(2, "XXYYZ012")}
	case depth == 0 || n < 3:
		return g.atom("XXXYYZ012")
	case n < 8:
		f := formula{op: []string{"and", "and", "or"}[g.IntN(3)]}
		for range 2 + g.IntN(2) {
			f.parts = append(f.parts, g.formula(depth-1))
		}
		return f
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
	case "=", "!=", "<":
		return f.terms[:1] + " " + f.op + " " + f.terms[1:]
	}
	return f.op + "(" + strings.Join(strings.Split(f.terms, ""), ",") + ")"
}

func (r groundRule) String() string {
	if r.body == nil {
		return r.head.String() + "."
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
		if r >= 'X' {
			return rune(xyz[r-'X'])
		}
		return r
	}, terms)
}

func (f formula) value(model map[groundAtom]int, xyz string) int {
	switch f.op {
	case "and", "or":
		v := f.parts[0].value(model, xyz)
		for _, part := range f.parts[1:] {
			if w := part.value(model, xyz); (w < v) == (f.op == "and") {
				v = w
			}
		}
		return v
	case "opt", "alt", "eps":
		v := f.parts[0].value(model, xyz)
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

func leastModel(rules []groundRule) map[groundAtom]int {
	model, assignments := map[groundAtom]int{}, tuples(3)
	for {
		before := maps.Clone(model)
		for _, r := range rules {
			for _, xyz := range assignments {
				v, head := top, groundAtom{r.head.op, ground(r.head.terms, xyz)}
				if r.body != nil {
					v = r.body.value(model, xyz)
				}
				model[head] = max(model[head], v)
			}
		}
		if maps.Equal(before, model) {
			return model
		}
	}
}
