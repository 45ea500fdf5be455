package why

import (
	"testing"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/source"
)

func TestExperimentsDoNotSeeEachOther(t *testing.T) {
	l := newLab(subjectOf(":- dynamic(seen/1). note(N) :- write(hello), assertz(seen(a)), findall(X, seen(X), L), length(L, N).", ""))
	inJob(t, func(j *job.Job) {
		l.workFor(j)
		for range 2 {
			if out := l.solve("note(N)", 5, 1); !out.ended || len(out.answers) != 1 || out.answers[0].Bindings[0].Value != "1" {
				t.Errorf("got %+v", out)
			}
		}
	})
}

func TestExperimentsAreBounded(t *testing.T) {
	l := newLab(subjectOf(naturals+"spin :- spin. twice(a). twice(f(X, X)) :- twice(X).", ""))
	inJob(t, func(j *job.Job) {
		l.workFor(j)
		// Only the first does its work in inferences.
		for _, query := range []string{"spin", "repeat, fail", "nat(N), N < 0", "twice(X)", "repeat, read(_), fail"} {
			const polls = 3
			if out := l.solve(query, outcomeAnswers, polls); out.ended || out.polls < polls || out.inferences > 2*polls*inferencesPerPoll {
				t.Errorf("%s: got %d polls and %d inferences, and the error %v", query, out.polls, out.inferences, out.err)
			}
		}
		r := l.record("spin")
		defer r.close()
		if step := r.move(trace.Move{Command: "goto", Step: 500}); step != 500 {
			t.Errorf("reached step %d", step)
		}
	})
}

func TestEditsReachTheProgramAndTheQueryButNoOtherText(t *testing.T) {
	const program, query = "p(a, b).", "p(c, e)"
	file, asked := source.NewFile("program", program), source.NewFile("query", query)
	first, second := source.Span{Start: 2, End: 3}, source.Span{Start: 5, End: 6}
	l := newLab(subjectOf(program, query))
	changed := l.edited(edit{file, first, "one"}, edit{file, second, "two"}, edit{asked, first, "X"}).subject
	if changed.Files[0].Text != "p(one, two)." || changed.Query != "p(X, e)" || l.subject.Files[0].Text != program {
		t.Errorf("got %+v, and left %+v", changed, l.subject)
	}
	if l.edited(edit{source.NewFile("consulted", "q(a, b)."), first, "x"}) != nil {
		t.Error("a file that is not the subject's was edited")
	}
}

func TestExperimentsDoNotSeeEachOthersSettings(t *testing.T) {
	l := newLab(subjectOf(":- nb_setval(n, 0).", ""))
	inJob(t, func(j *job.Job) {
		l.workFor(j)
		for _, c := range [][2]string{
			{"nb_setval(n, 1)", "nb_getval(n, 0)"},
			{"set_prolog_flag(unknown, fail)", "current_prolog_flag(unknown, error)"},
			{"op(700, xfx, likes)", "\\+ current_op(_, _, likes)"},
			{"open(f, write, S), close(S)", "catch((open(f, read, _), fail), error(existence_error(_, _), _), true)"},
		} {
			if change, check := l.solve(c[0], 1, 1), l.solve(c[1], 1, 1); change.count != 1 || check.count != 1 {
				t.Errorf("%s gave %+v, and then %+v", c[0], change, check)
			}
		}
	})
}
