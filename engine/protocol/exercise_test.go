package protocol

import (
	"strings"
	"testing"

	"fourport/engine"
	"fourport/engine/internal/exercise"
)

func verdictOn(t *testing.T, s *Server, a attempt) exercise.Verdict {
	t.Helper()
	reply := call[checked](t, s, "check", checkParams{&a})
	for reply.Verdict == nil {
		reply = call[checked](t, s, "check", checkParams{})
	}
	return *reply.Verdict
}

func TestCheckSaysWhatIsWrong(t *testing.T) {
	two := []exercise.Case{{Query: "p(X)", Expected: exercise.Outcome{Answers: []string{"X = 1", "X = 2"}, Ending: "done"}}}
	for _, c := range []struct {
		match         exercise.Match
		program, want string
	}{
		{"set", "p(2). p(1). p(2).", ""},
		{"bag", "p(2). p(1).", ""},
		{"bag", "p(2). p(1). p(2).", "X = 2” should come once, but it came twice"},
		{"list", "p(2). p(1).", "wrong order"},
		{"set", "p(1).", "X = 2” is missing"},
		{"set", "p(1). p(2). p(3).", "X = 3” should not be there"},
		{"set", "p(1). p(3).", "X = 3” is wrong, and “X = 2” is missing"},
		{"set", "p(_) :- fail.", "it has none"},
		{"set", "p(_) :- halt.", "true” is wrong"},
		{"set", "p(1). p(X) :- X in 2..3.", "“X in 2..3” is wrong, and “X = 2” is missing. Some of its goals are still pending"},
		{"set", "p(1). p(X) :- X in 2..3, X #< 3.", ""},
		{"set", "q.", "raised an error"},
		{"set", "p(1).\np(2", "Line 2 has an error"},
		{"set", ":- repeat, fail.", "never finished loading"},
		{"set", "p(X) :- p(X).", "The query was given up"},
		{"set", "p(X) :- p(Y), X = Y.", "The query was given up"},
		{"set", "p(X) :- write(flood), p(X).", "The query was given up"},
		{"set", "p(X) :- read(_), p(X).", "The query "},
		{"set", "p(1). p(2). p(_) :- repeat, fail.", "the search for more was given up"},
		{"set", "p(1). p(2). p(X) :- p(X).", "keep coming"},
	} {
		got := ""
		v := verdictOn(t, NewServer(), attempt{Language: engine.Prolog, Program: c.program, Cases: two, Match: c.match})
		if v.Failure != nil {
			got = v.Failure.Message
		}
		if !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", c.program, got, c.want)
		}
	}
}

func TestCheckTellsAnAnswerWithPendingGoalsFromOneWithout(t *testing.T) {
	programs := map[string]string{"true": "p(_).", "dif(X, a)": "p(X) :- dif(X, a)."}
	for stated := range programs {
		cases := []exercise.Case{{Query: "p(X)", Expected: exercise.Outcome{Answers: []string{stated}, Ending: "done"}}}
		for gives, program := range programs {
			v := verdictOn(t, NewServer(), attempt{Language: engine.Prolog, Program: program, Cases: cases, Match: "set"})
			if (v.Failure == nil) != (gives == stated) {
				t.Errorf("%s against %s: got %+v", program, stated, v.Failure)
			}
		}
	}
}

func TestCheckBoundsAnInfiniteModel(t *testing.T) {
	cases := []exercise.Case{{Query: "n(X)", Expected: exercise.Outcome{Answers: []string{"T0 X = 0"}, Ending: "done"}}}
	v := verdictOn(t, NewServer(), attempt{Language: engine.PrefLog, Program: "n(0). n(Y) :- n(X), Y = X + 1.", Cases: cases, Match: "set"})
	if v.Failure == nil || v.Failure.Got.Ending != "endless" {
		t.Errorf("got %+v", v)
	}
}

func TestCheckIsolatesCasesAndTheWorkspace(t *testing.T) {
	s := loaded(t, engine.Prolog, "n(mine).")
	job := call[started](t, s, "query", queryParams{Text: "n(X)"})
	once := exercise.Case{Query: "read(T), assertz(n(T)), n(X), write(X)", Input: []string{"a."},
		Expected: exercise.Outcome{Answers: []string{"T = a, X = a"}, Output: "a", Ending: "done"}}
	wrong := once
	wrong.Expected.Output = "b"
	v := verdictOn(t, s, attempt{Language: engine.Prolog, Cases: []exercise.Case{once, once, wrong}, Match: "list"})
	if v.Passed != 2 || v.Failure == nil || v.Failure.Got.Output != "a" {
		t.Errorf("got %+v", v)
	}
	if p := advance(t, s, job, 5); p.Count != 1 || p.Answers[0].Bindings[0].Value != "mine" {
		t.Errorf("the open query gave %+v", p)
	}
}
