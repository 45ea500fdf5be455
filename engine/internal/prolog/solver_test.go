package prolog

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// A problem is written twice: as constraints, and as a test of values that uses is/2 alone.
type problem struct{ *rand.Rand }

func (p problem) pick(words ...string) string { return words[p.IntN(len(words))] }

func (p problem) simple() string {
	if p.IntN(3) == 0 {
		return fmt.Sprintf("(%d)", p.IntN(9)-3)
	}
	return p.pick("A", "B", "C")
}

func (p problem) expression(depth int) string {
	if depth == 0 || p.IntN(4) == 0 {
		if p.IntN(40) == 0 {
			return p.pick("1125899906842623", "(-1125899906842625)", "4503599627370497", "100000000000000000000")
		}
		return p.simple()
	}
	a, b := p.expression(depth-1), p.expression(depth-1)
	switch name := p.pick("+", "+", "-", "-", "*", "*", "//", "div", "mod", "rem", "min", "max", "abs", "^"); name {
	case "abs":
		return "abs(" + a + ")"
	case "^":
		return fmt.Sprintf("^(%s, %s)", a, p.pick("2", "3", "0", "A mod 5 - 1", "min(B, 4) mod 6"))
	default:
		return name + "(" + a + ", " + b + ")"
	}
}

func (p problem) domain() string {
	low := p.IntN(7) - 5
	return fmt.Sprintf(`(%d)..(%d) \/ (%d)`, low, low+1+p.IntN(7), p.IntN(12)-5)
}

func (p problem) list() string {
	return "[" + p.simple() + ", " + p.simple() + ", " + p.simple() + "]"
}

func (p problem) relation() string { return p.pick("#=", `#\=`, "#<", "#>", "#=<", "#>=") }

func (p problem) formula(depth int) string {
	switch n := p.IntN(8); {
	case depth > 0 && n < 3:
		return "(" + p.formula(depth-1) + p.pick(" #<==> ", " #==> ", " #<== ", ` #\/ `, ` #/\ `, ` #\ `) + p.formula(depth-1) + ")"
	case depth > 0 && n == 3:
		return `(#\ ` + p.formula(depth-1) + ")"
	case n == 4:
		return "(" + p.simple() + " in " + p.domain() + ")"
	}
	return "(" + p.expression(2) + " " + p.relation() + " " + p.expression(1) + ")"
}

func (p problem) constraint() string {
	switch p.IntN(18) {
	case 0:
		return p.pick("all_different(", "all_distinct(") + p.pick("[A, B, C]", p.list()) + ")"
	case 1:
		return "element(" + p.simple() + ", " + p.list() + ", " + p.simple() + ")"
	case 2:
		return "scalar_product([2, -3, 1], " + p.list() + ", " + p.relation() + ", " + p.simple() + ")"
	case 3:
		return "tuples_in([" + p.list() + "], [[0, 1, 2], [1, 1, 1], [-1, 0, 2], [2, 0, 0], [0, 0, 1]])"
	case 4:
		return "global_cardinality(" + p.list() + ", [0-" + p.simple() + ", 1-_, 2-_, -1-_])"
	case 5:
		return p.pick("A = B", "B = C", "dif(A, C)")
	}
	return p.formula(2)
}

const bruteForce = `
:- use_module(library(clpfd)).
holds((P, Q)) :- holds(P), holds(Q).
holds(A = B) :- A == B.
holds(dif(A, B)) :- A \== B.
holds(X in D \/ E) :- !, ( holds(X in D) -> true ; X =:= E ).
holds(X in L..H) :- between(L, H, X).
holds(#\ P) :- \+ holds(P).
holds(all_different(L)) :- sort(L, S), same_length(L, S).
holds(all_distinct(L)) :- holds(all_different(L)).
holds(element(I, L, X)) :- I > 0, nth1(I, L, X).
holds(scalar_product([I, J, K], [X, Y, Z], R, E)) :- G =.. [R, I*X + J*Y + K*Z, E], holds(G).
holds(tuples_in([T], Rows)) :- memberchk(T, Rows).
holds(global_cardinality(L, [0-N|_])) :- forall(member(X, L), between(-1, 2, X)), include(==(0), L, Zeros), length(Zeros, M), M =:= N.
holds(G) :- G =.. [R, A, B], memberchk(R-T, [(#=)-(=:=), (#\=)-(=\=), (#<)-(<), (#>)-(>), (#=<)-(=<), (#>=)-(>=)]),
    catch(call(T, A, B), error(_, _), fail).
holds(G) :- G =.. [R, P, Q], memberchk(R-Rows, [(#<==>)-[0-0, 1-1], (#==>)-[0-0, 0-1, 1-1], (#<==)-[0-0, 1-0, 1-1],
    (#\/)-[0-1, 1-0, 1-1], (#/\)-[1-1], (#\)-[0-1, 1-0]]), truth(P, X), truth(Q, Y), memberchk(X-Y, Rows).
truth(P, T) :- ( holds(P) -> T = 1 ; T = 0 ).
each(X in L..H \/ E) :- ( between(L, H, X) ; \+ between(L, H, E), X = E ).

agree(Vs, Domains, Goal, Options, N) :-
    findall(Vs, ( maplist(each, Domains), once(holds(Goal)) ), Tried), msort(Tried, Want), length(Want, N),
    forall(member(Way, [( maplist(call, Domains), Goal, labeling(Options, Vs) ), ( Goal, maplist(call, Domains), labeling(Options, Vs) ),
                        ( Goal, maplist(each, Domains) )]),
           ( findall(Vs, Way, Found), msort(Found, Got), ( Got == Want -> true ; throw(wrong(Way, Got, Want)) ) )).
`

func TestConstraintsAgreeWithBruteForce(t *testing.T) {
	s, solved := mustLoad(t, bruteForce), 0
	for seed := range *programs {
		p := problem{rand.New(rand.NewPCG(uint64(seed), 8))}
		goals := []string{p.constraint()}
		for p.IntN(2) == 0 {
			goals = append(goals, p.constraint())
		}
		domains := fmt.Sprintf("A in %s, B in %s, C in %s", p.domain(), p.domain(), p.domain())
		options := p.pick("leftmost", "ff", "ffc", "min", "max") + ", " + p.pick("up", "down")
		options += ", " + p.pick("step", "enum", "bisect", "min(A-B)")
		query := fmt.Sprintf("findall(_N, agree([A, B, C], [%s], (%s), [%s], _N), [N])", domains, strings.Join(goals, ", "), options)
		how := []mode{compiled, modes[len(modes)-1], compiled, collected}[seed%4]
		if how == traced || how == collected && seed%20 != 3 {
			how = compiled
		}
		got := outcome(ask(s, query, how, 1))
		if !strings.HasPrefix(got, "N = ") {
			t.Fatalf("seed %d: %s\n%.600s", seed, query, got)
		} else if got != "N = 0" {
			solved++
		}
	}
	if solved < *programs/3 {
		t.Errorf("only %d problems had solutions", solved)
	}
}

// all_distinct/1 promises to leave just the values that are in some solution.
func TestAllDistinctRemovesEveryUselessValue(t *testing.T) {
	s := mustLoad(t, `:- use_module(library(clpfd)).
		among(Values, X) :- foldl([V, D, D \/ V]>>true, Values, 1..0, Domain), X in Domain.
		values(X, Values) :- fd_dom(X, D), findall(Y, ( Y in D, indomain(Y) ), Values).
		exact(Sets) :-
		    findall(Xs, ( maplist(member, Xs, Sets), sort(Xs, S), same_length(Xs, S) ), All),
		    (   maplist(among, Sets, Vs), all_distinct(Vs)
		    ->  transpose(All, Columns), maplist(sort, Columns, Want), maplist(values, Vs, Want)
		    ;   All == []
		    ).`)
	for seed := range *programs / 2 {
		r := rand.New(rand.NewPCG(uint64(seed), 9))
		sets := make([]string, 2+r.IntN(5))
		for i := range sets {
			sets[i] = strings.ReplaceAll(fmt.Sprint(r.Perm(len(sets) + 1)[:1+r.IntN(3)]), " ", ",")
		}
		if query := "exact([" + strings.Join(sets, ",") + "])"; outcome(ask(s, query, compiled, 1)) != "true" {
			t.Fatalf("%s does not hold", query)
		}
	}
}
