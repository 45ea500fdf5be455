package why

import (
	"runtime"
	"testing"

	"fourport/engine/internal/job"
	"fourport/engine/internal/reply"
)

// stopAfter asks a question and stops its job after so many polls. It reports whether the job was still at work.
func stopAfter(polls int, q *Inquiry, question Question) bool {
	j := job.New(func(j *job.Job) { q.Ask(j, question) })
	defer j.Stop()
	for range polls {
		if j.Advance(0, 0).Status == reply.Done {
			return false
		}
	}
	return true
}

func TestAQuestionThatIsStoppedLeavesNothingRunningAndCanBeAskedAgain(t *testing.T) {
	const count = "count(0, 1).\ncount(N, C) :- N > 0, M is N - 1, count(M, D), C is D + 1."
	marked := subjectOf(petsProgram, "pet(X)")
	marked.Against = []reply.File{{Name: "right", Text: "pet(X) :- tame(X). tame(cat). tame(dog)."}}
	for _, c := range []struct {
		name     string
		subject  Subject
		question Question
	}{
		{"a wrong answer", subjectOf(count, "count(40, C)"), Question{About: "answer", Hunt: &Complaint{}}},
		{"a missing answer", subjectOf(petsProgram, "pet(X)"), Question{About: "answer", Hunt: &Complaint{Expected: new("X = dog")}}},
		{"against a right program", marked, Question{About: "outcome"}},
		{"a failure", subjectOf(petsProgram, "pet(X), X = dog"), Question{About: "failure"}},
		{"a loop", subjectOf(leftAbove, "above(a,B)"), Question{About: "loop"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			running := runtime.NumGoroutine() // each job that has not ended is one
			undisturbed := NewInquiry(c.subject)
			want := ask(t, undisturbed, c.question)
			undisturbed.Close()
			stops := 0
			for polls, wasAtWork := 1, true; wasAtWork; polls += 1 + polls/4 {
				q := NewInquiry(c.subject)
				wasAtWork = stopAfter(polls, q, c.question)
				got := ask(t, q, c.question)
				q.Close()
				left := runtime.NumGoroutine() - running
				if got.Kind != want.Kind || got.Message != want.Message || left > 0 {
					t.Fatalf("after %d polls, got %q for %q, with %d jobs left", polls, got.Message, want.Message, left)
				}
				stops++
			}
			if stops < 3 {
				t.Errorf("it could be stopped at only %d points", stops-1)
			}
		})
	}
}
