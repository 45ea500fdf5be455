package why

import (
	"testing"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/trace"
)

func TestExperimentsDoNotSeeEachOther(t *testing.T) {
	l := newLab(subjectOf(":- dynamic(seen/1). note(N) :- write(hello), assertz(seen(a)), findall(X, seen(X), L), length(L, N).", ""))
	inJob(t, func(j *job.Job) {
		l.workFor(j)
		for range 2 {
			if out := l.solve("note(N)", 5, 1000); !out.ended || len(out.answers) != 1 || out.answers[0].Bindings[0].Value != "1" {
				t.Errorf("got %+v", out)
			}
		}
	})
}

func TestExperimentsAreBounded(t *testing.T) {
	l := newLab(subjectOf("spin :- spin.", ""))
	inJob(t, func(j *job.Job) {
		l.workFor(j)
		if out := l.solve("spin", 1, 1000); out.ended {
			t.Errorf("got %+v", out)
		}
		r := l.record("spin")
		defer r.close()
		if step := r.move(trace.Move{Command: "goto", Step: 500}); step != 500 {
			t.Errorf("reached step %d", step)
		}
	})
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
			if change, check := l.solve(c[0], 1, 1000), l.solve(c[1], 1, 1000); change.count != 1 || check.count != 1 {
				t.Errorf("%s gave %+v, and then %+v", c[0], change, check)
			}
		}
	})
}
