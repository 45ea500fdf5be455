package prolog

import (
	"strings"
	"testing"

	"fourport/engine/internal/prolog/term"
)

func TestRenderingMarksTheBoardsThatItNames(t *testing.T) {
	for text, want := range map[string]string{
		"":                         "",
		":- use_rendering(chess).": "Q",
		":- use_rendering(table).": "G",
		":- use_rendering(sudoku, []). :- use_rendering(chess).": "GQ",
		"use_rendering(_). :- use_rendering(chess).":             "",
	} {
		got := ""
		asked := ask(mustLoad(t, text), "_H = 1, A = [a], G = [[1, 2], [3, 4]], Q = [2, 4, 1, 3]", compiled, 1)
		for _, b := range asked.Answers[0].Bindings {
			if b.Board {
				got += b.Name
			}
		}
		if got != want {
			t.Errorf("%s: the boards are %q, want %q", text, got, want)
		}
	}
}

func TestADirectiveSaysWhatItCannotDo(t *testing.T) {
	for text, want := range map[string]string{
		":- use_rendering(graphviz).":               "shown as text",
		":- use_rendering(svgtree, [list(false)]).": "the button beside a value",
		":- use_rendering(table, [header(h(a))]).":  "the options have no effect",
		":- arithmetic_function(gcd/2).":            "gcd/2 is a built-in function",
		":- record point.":                          "needs a compound term",
		":- table p/0. p :- tnot(p). :- p.":         "use PrefLog",
		"p. :- tnot(p).":                            "p/0 is not tabled",
		":- table p/0 as monotonic.":                "Other kinds of table are not supported",
	} {
		if got := loadText(NewSession(term.ISO), text).Diagnostics; len(got) != 1 || !strings.Contains(got[0].Message, want) {
			t.Errorf("%s: got %+v, want %s", text, got, want)
		}
	}
}

func TestExpandedClausesEarnNoWarning(t *testing.T) {
	const text = `:- record point(x:integer=0, y).
:- arithmetic_function(twice/1).
twice(X, Y) :- Y is 2*X.
p(P, Z) :- make_point([], P), point_x(P, X), Z is twice(X).`
	if got := loadText(NewSession(term.ISO), text).Diagnostics; got != nil {
		t.Errorf("got %+v", got)
	}
}
