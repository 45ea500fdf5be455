package compile

import (
	"testing"

	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/snapshot"
)

func disassembly(t *testing.T, text string, traced bool) string {
	h := &term.Heap{Atoms: term.NewAtoms(term.ISO)}
	var clauses [][]Instr
	var keys []term.Cell
	var head term.Cell
	for reader := syntax.NewReader(text, &syntax.Settings{Ops: syntax.StandardOps(h.Atoms)}); !reader.AtEnd(); {
		read, err := reader.Next(h)
		if err != nil {
			t.Fatal(err.Message)
		}
		head, _, _ = Split(h, read.Term)
		options := Options{Traced: traced, Replaced: func(term.Cell) bool { return false }}
		clauses = append(clauses, Clause(h, read.Term, options))
		keys = append(keys, h.Key(h.Arg(head, 0)))
	}
	return text + "\n" + Disassemble(Predicate(len(h.Args(head)), clauses, keys), h.Atoms) + "\n"
}

func TestDisassembly(t *testing.T) {
	var all string
	for _, text := range []string{
		"join([], L, L). join([X|Xs], L, [X|R]) :- join(Xs, L, R).",
		"kind(a, 1). kind(_, 2). kind(f(_), 3). kind(a, 4).",
		"swap(X, Y) :- other(Y, X, f(g(X), [1.5])).",
		"both(X, Z) :- first(X, Y), !, second(Y, Z).",
		"down(N, R) :- ( N =< 0 -> R = done ; M is N-1, down(M, R) ).",
		"pick(X) :- ( a(Y) -> b(Y) ; \\+ c(X) ), d(Y).",
	} {
		all += disassembly(t, text, false)
	}
	snapshot.Check(t, "testdata/disassembly.txt", all+disassembly(t, "traced(X) :- a(X), !, X > 1.", true))
}
