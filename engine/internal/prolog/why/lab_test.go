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
