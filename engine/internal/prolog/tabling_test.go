package prolog

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"
)

// The rules are tabled as p0, p1 and p2, and are also applied bottom up to facts of known/1.
const bottomUp = `
:- table p0/2, p1/2, p2/2, cost(_, _, min).
:- dynamic(known/1).
cost(X, Y, C) :- e(X, Y), C is (X*Y) mod 5.
cost(X, Y, C) :- cost(X, Z, A), cost(Z, Y, B), C is A+B.
true_so_far((A, B)) :- !, true_so_far(A), true_so_far(B).
true_so_far(e(X, Y)) :- !, e(X, Y).
true_so_far(once(_)) :- !.
true_so_far(true) :- !.
true_so_far(call(Goal)) :- !, true_so_far(Goal).
true_so_far(catch(Goal, _, _)) :- !, true_so_far(Goal).
true_so_far(maplist(Name, [X], [Y])) :- !, Goal =.. [Name, X, Y], true_so_far(Goal).
true_so_far(Goal) :- known(Goal).
saturate :- member(H, [p0(_, _), p1(_, _), p2(_, _)]), clause(H, B), true_so_far(B), \+ known(H), !, assertz(known(H)), saturate.
saturate.
same(Goal) :- findall(Goal, Goal, A), findall(Goal, known(Goal), B), msort(A, L), msort(B, L).
walk(X, Y, Seen, C) :- e(X, Z), A is (X*Z) mod 5, ( Z = Y, C = A ; \+ memberchk(Z, Seen), walk(Z, Y, [Z|Seen], B), C is A+B ).
least(X) :- forall(between(0, 4, Y), ( aggregate_all(min(C), walk(X, Y, [], C), Min) -> cost(X, Y, Min) ; \+ cost(X, Y, _) )).
`

func TestTablesAgreeWithBottomUp(t *testing.T) {
	for seed := range *programs / 3 {
		r := rand.New(rand.NewPCG(uint64(seed), 10))
		text, goals := bottomUp, "saturate"
		for range 3 + r.IntN(5) {
			text += fmt.Sprintf("e(%d, %d).\n", r.IntN(5), r.IntN(5))
		}
		name := func() string { return []string{"e", "e", "p0", "p1", "p2"}[r.IntN(5)] }
		for pred := range 3 {
			for range 1 + r.IntN(3) {
				bodies := []string{
					"%s(X, Y), %[1]s(X, _)", "%s(Y, X), %[1]s(Y, _)", "%s(X, Z), %s(Z, Y)", "%s(Z, Y), %s(X, Z)", "%s(X, Z), %s(Y, Z)",
					"%s(X, Z), once(true), catch(%s(Z, Y), none, true)", "call((%s(X, Z), true)), maplist(%s, [Z], [Y])",
				}
				body := bodies[r.IntN(len(bodies))]
				body, _, _ = strings.Cut(fmt.Sprintf(body, name(), name()), "%!")
				text += fmt.Sprintf("p%d(X, Y) :- %s.\n", pred, body)
			}
			argument := func() string { return []string{"_", "_", "_", "0", "1", "2"}[r.IntN(6)] }
			goals += fmt.Sprintf(", same(p%d(%s, %s)), same(p%d(_, _))", r.IntN(3), argument(), argument(), r.IntN(3))
		}
		query := fmt.Sprintf("%s, least(%d)", goals, r.IntN(5))
		// Readers are never suspended, always, and from part of the way through.
		for _, after := range []int{1 << 30, 0, r.IntN(20)} {
			s := mustLoad(t, text)
			s.Program.SuspendAfter = after
			if got := outcome(ask(s, query, modes[seed%len(modes)], 1)); got != "true" {
				t.Fatalf("seed %d, suspending after %d: %s gives %s\n%s", seed, after, query, got, text)
			}
		}
	}
}

func TestAnUnfinishedTableIsNotTakenForComplete(t *testing.T) {
	s := mustLoad(t, `:- table n/1. :- dynamic(slow/0). slow.
		n(1).
		n(2) :- ( slow -> retract(slow), write(stuck), repeat, fail ; true ).`)
	stuck := start(s, "n(X)")
	for stuck.Advance(1, time.Millisecond).Output == "" {
	}
	other := outcome(ask(s, "n(X)", compiled, 5))
	stuck.Stop()
	if later := outcome(ask(s, "abolish_all_tables, n(X)", compiled, 5)); other != "X = 1 ; X = 2" || later != other {
		t.Errorf("beside it, n(X) gives %s, and after it %s", other, later)
	}
}

func TestMutualRecursionTakesLinearWork(t *testing.T) {
	const text = `:- table ping/2, pong/2.
		ping(Most, N) :- pong(Most, M), M < Most, N is M+1.
		ping(_, 0).
		pong(Most, N) :- ping(Most, M), M < Most, N is M+1.`
	small := ask(mustLoad(t, text), "ping(2000, N), N = 2000", compiled, 1)
	large := ask(mustLoad(t, text), "ping(20000, N), N = 20000", compiled, 1)
	if large.Count != 1 || large.Inferences > 11*small.Inferences {
		t.Errorf("%d inferences, and then %d for %d answers", small.Inferences, large.Inferences, large.Count)
	}
}

func TestLoadingDropsTables(t *testing.T) {
	s := mustLoad(t, ":- table n/1. n(1).")
	ask(s, "n(X)", compiled, 5)
	loadText(s, "n(2).")
	if outcome(ask(s, "n(X)", compiled, 5)) != "X = 1 ; X = 2" {
		t.Error("the old table was used")
	}
}

func TestLeftRecursionIsOfferedATable(t *testing.T) {
	for text, warns := range map[string]bool{
		"e(a, b). p(X, Y) :- e(X, Y). p(X, Y) :- p(X, Z), e(Z, Y).": true,
		"p(a, b). p(X, Y) :- p(Y, X).":                              true,
		"p --> p, [+], [n]. p --> [n].":                             true,
		"p([], 0). p([_|T], s(N)) :- p(T, N).":                      false,
		"p(0). p(s(N)) :- p(N).":                                    false,
		"p(0). p(N) :- p(M), N is M+1.":                             false,
	} {
		found := loadText(NewSession(0), text).Diagnostics
		if warns != (len(found) == 1 && strings.Contains(found[0].Message, "left recursion")) {
			t.Fatalf("%s: %v", text, found)
		}
		if warns {
			if cured := ":- table p/2.\n" + text; found[0].Fix.Title != "Table p/2" || loadText(NewSession(0), cured).Diagnostics != nil {
				t.Errorf("%s is not cured by %v", text, found[0].Fix)
			}
		}
	}
}

func TestABadTableItemCostsOnlyItself(t *testing.T) {
	s := NewSession(0)
	found := loadText(s, ":- table a(_, sum), b/1.\nb(X) :- b(X). b(1).").Diagnostics
	if got := outcome(ask(s, "b(X)", compiled, 5)); len(found) != 1 || !strings.Contains(found[0].Message, "sum") || got != "X = 1" {
		t.Errorf("b(X) gives %s, after %v", got, found)
	}
}
