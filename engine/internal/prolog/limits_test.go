package prolog

import (
	"strings"
	"testing"
	"time"

	"fourport/engine/internal/reply"
)

const loops = `
:- dynamic(counter/1).
count(0) :- !.
count(N) :- length(L, 20), L = [N|_], ( L = [_, x|_] -> true ; true ), M is N-1, count(M).
guarded(0) :- !.
guarded(N) :- catch(M is N-1, _, true), call((true, true)), findall(M, true, _), guarded(M).
bump(0) :- !.
bump(N) :- retractall(counter(_)), assertz((counter(X) :- X is N+1)), counter(_), M is N-1, bump(M).
sum([], 0).
sum([_|T], S) :- sum(T, R), S is R+1.
wrap(0, z) :- !.
wrap(N, s(T, N)) :- M is N-1, wrap(M, T).
chain(0, 0) :- !.
chain(N, E+1) :- M is N-1, chain(M, E).
down(N) :- M is N+1, down(M), atom(N).
grow(L) :- grow([L|L]).
spin :- spin.
atoms(0) :- !.
atoms(N) :- format(atom(A), "a~d", [N]), atom_concat(b, A, B), term_to_atom(C, B),
    assertz(passing(C)), retract(passing(C)), M is N-1, atoms(M).
feed(0, []) :- !.
feed(N, [N|T]) :- M is N-1, feed(M, T).
eat(L) :- freeze(L, ( L = [_|T] -> eat(T) ; true )).
stream(N) :- eat(L), feed(N, L).
:- table natural/1.
natural(0).
natural(N) :- natural(M), N is M+1.
double(A) :- atom_concat(A, A, B), double(B).
`

func check(t *testing.T, s *Session, query, want string) {
	t.Helper()
	if got := outcome(ask(s, query, compiled, answersCompared)); got != want {
		t.Errorf("%s\n got: %.300s\nwant: %s", query, got, want)
	}
}

func TestDeterministicLoopsRunInConstantMemory(t *testing.T) {
	s := mustLoad(t, loops)
	// Each loop makes many times this much garbage.
	s.Program.AreaBytes = 4 << 20
	check(t, s, "count(200000)", "true")
	check(t, s, "guarded(100000)", "true")
	check(t, s, "stream(100000)", "true")
	check(t, s, "bump(50000), counter(X)", "X = 2")
	before := s.Program.CodeSize()
	check(t, s, "bump(150000)", "true")
	if after := s.Program.CodeSize(); after > 2*before {
		t.Errorf("the code of retracted clauses piles up: %d instructions, then %d", before, after)
	}
}

func TestAtomsAreCollectedUnlessSomethingHasThem(t *testing.T) {
	s := mustLoad(t, loops)
	s.Program.AreaBytes = 4 << 20
	check(t, s, `atom_concat(in_, clause, _A), assertz(counter(_A)), atom_concat(in_, global, _B), nb_setval(k, _B)`, "true")
	check(t, s, `atom_concat(on_, heap, H), findall(_A, (atom_concat(in_, bag, _A) ; atoms(50000), fail), L), counter(C), nb_getval(k, G)`,
		"H = on_heap, L = [in_bag], C = in_clause, G = in_global")
	for _, search := range []string{"counter(X)", "clause(counter(X), true)", "retract(counter(X))"} {
		check(t, s, "retractall(counter(_)), forall(between(1, 2, _N), (atomic_list_concat([erased, _N], _A), assertz(counter(_A)))), "+
			search+", retractall(counter(_)), atoms(5000)", "X = erased1 ; X = erased2")
	}
	if size := s.Program.Atoms.Bytes(); size > s.Program.AreaBytes/4 {
		t.Errorf("the atoms take %d bytes", size)
	}
}

func TestRunningOutOfMemoryIsAnErrorThatCanBeCaught(t *testing.T) {
	s := mustLoad(t, loops)
	s.Program.AreaBytes = 4 << 20
	for _, goal := range []string{
		"down(0)", "grow(a)", "length(_, 1000000000000)", "functor(_, f, 10000000)", "findall(a, repeat, _)", "double(a)",
		"natural(_)", "(repeat, assertz(counter(1)), fail)",
	} {
		check(t, s, "catch("+goal+", error(E, _), true)", "E = resource_error(memory)")
	}
	if p := ask(s, "down(0)", compiled, 1); p.Error == nil || !strings.Contains(p.Error.Message, "down/1") {
		t.Errorf("the message does not name the predicate: %v", p.Error)
	}
}

func TestDeepTerms(t *testing.T) {
	s := mustLoad(t, loops)
	check(t, s, "length(_L, 300000), sum(_L, N)", "N = 300000")
	check(t, s, "chain(300000, _E), X is _E", "X = 300000")
	check(t, s, "wrap(300000, _A), copy_term(_A, _B), _A = _B, _A == _B, ground(_B), assertz((big(_A) :- atom(a))), big(_B)", "true")
	written := ask(s, "wrap(300000, _A), writeq(_A)", compiled, 1).Output
	check(t, s, "wrap(300000, _A), _A == "+written, "true")
	check(t, s, strings.Repeat("true,", 100000)+"X = 1", "X = 1")
	check(t, s, strings.Repeat("(", 100000)+"X = 1"+strings.Repeat(";fail)", 100000)+", !", "X = 1")
}

func TestStopKeepsTheProgram(t *testing.T) {
	for _, loop := range []string{"repeat, fail", "spin", "down(0)", "catch(spin, _, true)", "repeat, write(x), fail", "length(_, _), fail",
		"natural(_)", "[X, Y] ins 0..1000000000000, X #< Y, Y #< X"} {
		s := mustLoad(t, loops)
		j := start(s, "assertz(counter(7)), "+loop)
		for range 20 {
			if p := j.Advance(1, time.Microsecond); p.Status != reply.Running {
				t.Fatalf("%s: %+v", loop, p)
			}
		}
		j.Stop()
		check(t, s, "counter(X), sum([a], S)", "X = 7, S = 1")
	}
}

func TestQueriesCanBeOpenTogether(t *testing.T) {
	s := mustLoad(t, ":- dynamic(n/1). n(1) :- true, atom(a). n(2) :- true, atom(a).")
	first := start(s, "n(X)")
	first.Advance(1, time.Second)
	check(t, s, "retractall(n(_)), assertz((n(9) :- atom(b))), n(X)", "X = 9")
	if got := outcome(finish(first, 5)); got != "X = 2" {
		t.Errorf("the first query went on with %s", got)
	}
}
