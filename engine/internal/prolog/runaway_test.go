package prolog

import (
	"strings"
	"testing"
	"time"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/machine"
)

func TestRunningOutOfMemoryPointsAtTheRecursion(t *testing.T) {
	const ring = "e(a,b). e(b,c). e(c,a). "
	for _, c := range []struct{ program, query, goal string }{
		{ring + "e(a,d). p(X,Y) :- e(X,Y). p(X,Y) :- e(X,Z), p(Z,Y).", "p(a,z)", "p(Z,Y)"},
		{ring + "p(X,Y,[Y]) :- e(X,Y). p(X,Y,[Z|P]) :- e(X,Z), p(Z,Y,P).", "p(a,z,P)", "p(Z,Y,P)"},
		{ring + "p(X,Y) :- e(X,Y). p(X,Y) :- p(X,Z), e(Z,Y).", "p(z,Y)", "p(X,Z)"},
		{"less(N,M) :- M is N-1. f(0,1). f(N,F) :- less(N,M), f(M,G), F is N*G.", "f(-1,F)", "f(M,G)"},
		{"big(L) :- length(L,100000000).", "big(L)", "length(L,100000000)"},
		{"t(a,L) :- t(b,[x|L]). t(b,L) :- t(a,[y|L]).", "t(a,[])", ""},
	} {
		s := mustLoad(t, c.program)
		s.Program.AreaBytes = machine.MinAreaMegabytes << 20
		err := job.New(func(j *job.Job) { s.Query(j, c.query) }).Advance(1, time.Hour).Error
		if err == nil || !strings.Contains(err.Message, "out of memory") {
			t.Fatalf("%s: got %v", c.query, err)
		}
		goal := ""
		if err.Place != nil {
			goal = c.program[err.Place.From:err.Place.To]
		}
		if goal != c.goal || !strings.Contains(err.Message, goal) {
			t.Errorf("%s: blamed %q, with %s", c.query, goal, err.Message)
		}
	}
}

func TestRunningOutOfMemoryAllowsThatTheRecursionEnds(t *testing.T) {
	s := mustLoad(t, "fib(0,0). fib(1,1). fib(N,F) :- N > 1, A is N-1, B is N-2, fib(A,G), fib(B,H), F is G+H.")
	s.Program.AreaBytes = machine.MinAreaMegabytes << 20
	err := job.New(func(j *job.Job) { s.Query(j, "fib(32,F)") }).Advance(1, time.Hour).Error
	if err == nil || !strings.Contains(err.Message, "leaves too many choices open") {
		t.Errorf("got %v", err)
	}
}
