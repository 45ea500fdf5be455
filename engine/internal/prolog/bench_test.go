package prolog

import (
	"math/rand/v2"
	"testing"

	"fourport/engine/internal/prolog/trace"
)

const benchProgram = `
rev([], []).
rev([X|Xs], R) :- rev(Xs, Ys), app(Ys, [X], R).
app([], L, L).
app([X|Xs], L, [X|R]) :- app(Xs, L, R).
queens([], Qs, Qs).
queens(Free, Placed, Qs) :- pick(Q, Free, Rest), safe(Placed, Q, 1), queens(Rest, [Q|Placed], Qs).
pick(X, [X|T], T).
pick(X, [H|T], [H|R]) :- pick(X, T, R).
safe([], _, _).
safe([P|Ps], Q, D) :- Q =\= P+D, Q =\= P-D, E is D+1, safe(Ps, Q, E).
climb(N) :- M is N+1, climb(M).
`

var tracedQueries = []struct{ name, query string }{
	{"reverse", "numlist(1, 2000, L), rev(L, _)"},
	{"queens", "numlist(1, 10, L), queens(L, [], _), fail"},
	{"endless", "climb(0)"},
}

func BenchmarkRun(b *testing.B) {
	for _, c := range []struct{ name, query string }{
		{"reverse", "numlist(1, 30, L), between(1, 1000, _), rev(L, _), fail"},
		{"queens", "numlist(1, 8, L), queens(L, [], _), fail"},
	} {
		b.Run(c.name, func(b *testing.B) {
			s := mustLoad(b, benchProgram)
			for b.Loop() {
				ask(s, c.query, compiled, 1)
			}
		})
	}
}

func BenchmarkRecordAMillionPorts(b *testing.B) {
	for _, c := range tracedQueries {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				tracer := mustLoad(b, benchProgram).Trace(c.query, true)
				if goTo(tracer, 1_000_000) != 1_000_000 {
					b.Fatal("the trace is too short")
				}
				tracer.Job.Stop()
			}
		})
	}
}

func BenchmarkViewAnyStep(b *testing.B) {
	for _, c := range tracedQueries {
		b.Run(c.name, func(b *testing.B) {
			tracer, r := mustLoad(b, benchProgram).Trace(c.query, true), rand.New(rand.NewPCG(1, 1))
			defer tracer.Job.Stop()
			steps := goTo(tracer, 1_000_000)
			for b.Loop() {
				step := 1 + r.IntN(steps)
				tracer.View(false, trace.Focus{Step: step})
				tracer.Log(false).Tree(trace.TreeFocus{Step: step})
			}
		})
	}
}
