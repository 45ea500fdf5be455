package prolog

import (
	"strings"
	"testing"

	"fourport/engine/internal/prolog/trace"
)

func TestNextAnswerStopsAtARepeat(t *testing.T) {
	const answer, loop, maybe = "that is answer", "it is a loop", "may go round"
	for _, c := range []struct {
		name, program, query string
		stops                []string // what the sentence says after each press
	}{
		{"a cycle", "e(a,b). e(b,a). p(X,Y) :- e(X,Y). p(X,Y) :- e(X,Z), p(Z,Y).", "p(a,z)",
			[]string{"p(a,z), is called. This goal repeats #1, which is still open: " + loop}},
		{"a generator", "n(0). n(s(X)) :- n(X).", "n(X)", []string{answer, maybe, answer, answer, answer}},
		{"left recursion", "on(a,b). on(b,c). up(X,Y) :- on(X,Y). up(X,Y) :- up(X,Z), on(Z,Y).", "up(a,B)",
			[]string{answer, maybe, answer, loop}},
		{"a late cycle", "go(0) :- !, spin. go(N) :- M is N-1, go(M). spin :- spin.", "go(3000)", []string{"repeats #6002,"}},
		{"a changing database", ":- dynamic(t/0). t. t. go :- retract(t), !, go. go.", "go", []string{answer}},
		{"a table", ":- table p/1. p(X) :- p(X). p(1).", "p(X)", []string{answer}},
		{"other variables", "p(X,Y) :- X \\== Y, !, p(X,X). p(_,_).", "p(A,B)", []string{answer}},
		{"a deep recursion", "d(0) :- !. d(N) :- M is N-1, d(M).", "d(50000)", []string{answer}},
	} {
		tracer, step := mustLoad(t, c.program).Trace(c.query, true), 1
		goTo(tracer, step)
		for press, want := range c.stops {
			step = move(tracer, trace.Move{Command: "answer", Step: step, StopAtRepeat: true})
			if got := tracer.View(false, trace.Focus{Step: step}).Sentence; !strings.Contains(got, want) {
				t.Errorf("%s, press %d: got %q, want %q", c.name, press+1, got, want)
			}
		}
	}
}

func TestARepeatMarksBothBoxes(t *testing.T) {
	tracer := mustLoad(t, "a :- b. b :- a.").Trace("a", true)
	boxes := tracer.View(false, trace.Focus{Step: goTo(tracer, 3)}).Boxes
	if boxes.Inner.Repeats != 1 || boxes.Outer[1].RepeatedBy != 3 || boxes.Parent.RepeatedBy != 0 {
		t.Errorf("got %+v", boxes)
	}
}
