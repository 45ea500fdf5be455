package prolog

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/prolog/term"
)

func TestDiagnostics(t *testing.T) {
	for _, c := range []struct{ bad, place, says string }{
		{"p(1, ).", "error 2:6", "comma too many"},
		{"p(1.", "error 2:2", "never closed"},
		{"p([1)).", "error 2:5", "“]” is needed"},
		{"p(1)).", "error 2:5", "closes nothing"},
		{"p (1).", "error 2:3", "no space"},
		{"P(1).", "error 2:1", "is a variable"},
		{"p(1)", "error 2:4", "full stop or a comma is missing after “p(1)”"},
		{"p('é).", "error 2:3", "not closed"},
		{"p(’a’).", "error 2:3", "typographic quote"},
		{`p('\q').`, "error 2:4", "not an escape"},
		{"p(X) :- X <= 1.", "error 2:11", "=<"},
		{":- op(700, xfx, <=). :- a <= b <= c.", "error 2:32", "priority clash"},
		{"p(X) :- X != 1.", "error 2:11", `\=`},
		{"p(a b).", "error 2:5", "between “a” and “b”"},
		{"p(a :- b).", "error 2:5", "priority 1200"},
		{"p(1), q.", "error 2:1", "“:-”"},
		{"X :- X.", "error 2:1", "must start with the name"},
		{"p :- 1.", "error 2:1", "needs a goal"},
		{"atom(x).", "error 2:1", "atom/1 is built in"},
		{"p --> 1.", "error 2:1", "needs a goal"},
		{":- nowhere.", "error 2:1", "no predicate nowhere/0"},
		{":- multifile(f(1.5)).", "error 2:1", "was given f(1.5)"},
		{":- fail.", "warning 2:1", "failed"},
		{"p(Lone, _Fine, _).", "warning 2:3", "Lone"},
		{"p.", "warning 3:1", "ok/1 are not together"},
	} {
		s := NewSession(term.ISO)
		prefix := ":- discontiguous(ok/1). "
		if strings.Contains(c.says, "together") {
			prefix = ""
		}
		got := loadText(s, prefix+"ok(1).\n"+c.bad+"\nok(2).\n").Diagnostics
		placed := len(got) == 1 && fmt.Sprintf("%s %d:%d", got[0].Severity, got[0].Line, got[0].Column) == c.place
		if !placed || !strings.Contains(got[0].Message, c.says) {
			t.Errorf("%s: got %+v, want %s with %q", c.bad, got, c.place, c.says)
		}
		check(t, s, "ok(X)", "X = 1 ; X = 2")
	}
}

func TestDirectivesAndQueries(t *testing.T) {
	p := loadText(NewSession(term.ISO), `
		:- initialization(late).
		:- write(early).
		?- op(700, xfx, is_a).
		late :- write(late), halt.
		?- X is_a cat.
		tom is_a cat.
		?- late, true.`)
	if p.Output != "earlylate" || !slices.Equal(p.Queries, []string{"X is_a cat", "late, true"}) || p.Diagnostics != nil {
		t.Errorf("got %+v", p)
	}
}

func TestErrorMessages(t *testing.T) {
	s := mustLoad(t, "p(1).")
	for query, want := range map[string]string{
		"p":        "There is no predicate p/0. Did you mean p/1, with a different number of arguments?",
		"_ is _":   "is/2 needs a value where a variable is still unbound.",
		"_ is ten": "is/2 cannot evaluate ten, which is an atom and not a number.",
		"_ is 1/0": "is/2 cannot divide by zero. If it should give infinity and go on, " +
			"use set_prolog_flag(float_zero_div, infinity).",
		"atom_length(f(1), _)": "atom_length/2 needs an atom, but was given f(1).",
		"assertz(p(2))":        "p/1 is static, so its clauses cannot be changed. To allow that, put “:- dynamic p/1.” before them.",
		"throw(oops(_))":       "The term oops(_A) was thrown, and no catch/3 caught it.",
		"":                     "Syntax error: there is nothing here to read.",
	} {
		if got := ask(s, query, compiled, 1).Error; got == nil || got.Message != want {
			t.Errorf("%s: got %v, want %s", query, got, want)
		}
	}
}

func TestAnswersForPeopleUseTheirNames(t *testing.T) {
	var got []string
	for _, b := range ask(NewSession(term.ISO), "L = [H, _|T], U = T", compiled, 1).Answers[0].Bindings {
		got = append(got, fmt.Sprint(b.Name, " = ", b.Display, " ", b.Unbound))
	}
	if want := []string{"L = [H, _A|T] false", "U = T true"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
