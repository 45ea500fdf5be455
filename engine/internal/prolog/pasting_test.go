package prolog

import (
	"slices"
	"testing"

	"fourport/engine/internal/prolog/term"
)

func TestAQueryInAProgramMayHaveItsPrompt(t *testing.T) {
	p := loadText(NewSession(term.ISO), "n(1).\n| ?- n(X).\nn(2).")
	if !slices.Equal(p.Queries, []string{"n(X)"}) || p.Diagnostics != nil {
		t.Errorf("got %+v", p)
	}
}

func TestEachWayToWriteAModeLoads(t *testing.T) {
	for _, declaration := range []string{
		"mode p(in, inout)", "mode p(+T, -T)", "mode p(:, ?)", "mode p(:G, ?list(G))", "mode p(+N:int, int:out)",
		"pred p(int::in, list(int)::inout)", "pred p(+T, :T)", "pred p(:, +int::in)", "pred m:p(X:int, -X)",
	} {
		s := mustLoad(t, ":- "+declaration+".\np(_, _).")
		if !s.declarations.Covers(term.Functor(s.Program.Atoms.Intern("p"), 2)) {
			t.Errorf("%s does not declare p/2", declaration)
		}
	}
}

func TestASplitNegationIsNamed(t *testing.T) {
	for _, goal := range []string{`\ + X = 1`, `\ +(X = 1, true)`, `X = 1, ( \ + atom(X) -> true ; true )`} {
		inClause := loadText(NewSession(term.ISO), "p(X) :- "+goal+".").Diagnostics
		inQuery := ask(NewSession(term.ISO), goal, compiled, 1).Diagnostics
		if len(inClause) != 1 || inClause[0].Message != splitNegationMessage || inClause[0].Fix == nil {
			t.Errorf("%s in a clause: got %+v", goal, inClause)
		}
		if len(inQuery) != 1 || inQuery[0].Message != splitNegationMessage {
			t.Errorf("%s in a query: got %+v", goal, inQuery)
		}
	}
	if got := loadText(NewSession(term.ISO), `p(X) :- \+ X = 1, X is \ + 1.`).Diagnostics; got != nil {
		t.Errorf("got %+v", got)
	}
}
