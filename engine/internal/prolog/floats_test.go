package prolog

import (
	"strings"
	"testing"
)

func TestAFlagIsOfferedWhereItWouldCure(t *testing.T) {
	const program = "n(1).\nshare(X, Y) :- Y is 6/X.\n"
	for _, how := range modes {
		problem := ask(mustLoad(t, program), "share(0, Y)", how, 1).Error
		if problem == nil || problem.Fix == nil || !strings.Contains(problem.Message, "float_zero_div") {
			t.Fatalf("%s: got %+v", how, problem)
		}
		if got := outcome(ask(mustLoad(t, applyFix(program, problem.Fix)), "share(0, Y)", how, 1)); got != "Y = 1.0Inf" {
			t.Errorf("%s: the fixed program gives %s", how, got)
		}
	}

	// Each fix of this query leads to the next, and then to an answer.
	query := "?- X is 1/0, Y is X-X."
	for range 2 {
		problem := ask(mustLoad(t, ""), query, compiled, 1).Error
		if problem == nil || problem.Fix == nil {
			t.Fatalf("%s: got %+v", query, problem)
		}
		query = applyFix(query, problem.Fix)
	}
	if got := outcome(ask(mustLoad(t, ""), query, compiled, 1)); got != "X = 1.0Inf, Y = 1.5NaN" {
		t.Errorf("%s gives %s", query, got)
	}

	for _, query := range []string{
		"_ is 1//0", "_ is 1 mod 0", "_ is 0/0", "_ is sqrt(-1)", "catch(_ is 1/0, _, true), _ is 1//0",
		"catch(_ is 1/0, _, true), throw(error(evaluation_error(undefined), _))",
	} {
		if problem := ask(mustLoad(t, ""), query, compiled, 1).Error; problem.Fix != nil || strings.Contains(problem.Message, "flag") {
			t.Errorf("%s: got %+v", query, problem)
		}
	}
}

func TestAnErrorIsExplainedAlikeInBothDialects(t *testing.T) {
	const program = "\nadd(X, Y) :- nl, Y is X+1.\nlost :- nl, nowhere(1), nl.\nwait :- when(_, true), nl."
	for _, query := range []string{"add(_, _)", "add(a, _)", "lost", "wait", "atom_length(_, _)"} {
		iso := ask(mustLoad(t, "% iso"+program), query, compiled, 1).Error
		swi := ask(mustLoad(t, "% swi"+program), query, compiled, 1).Error
		if iso.Message != swi.Message || *iso.Place != *swi.Place || !strings.Contains(swi.Term, ",context(") {
			t.Errorf("%s: got %+v and %+v", query, iso, swi)
		}
	}
	problem := ask(mustLoad(t, "% swi"), "throw(error(type_error(list, a), context(m:p/1, 'see the notes')))", compiled, 1).Error
	if want := "p/1 needs a list, but was given a. It says: “see the notes”."; problem.Message != want {
		t.Errorf("got %s, want %s", problem.Message, want)
	}
}
