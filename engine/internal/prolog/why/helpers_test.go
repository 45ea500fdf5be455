package why

import (
	"testing"
	"time"

	"fourport/engine/internal/job"
	"fourport/engine/internal/reply"
)

func subjectOf(program, query string) Subject {
	return Subject{Files: []reply.File{{Name: "program", Text: program}}, Query: query}
}

// inJob runs some work to its end, as the protocol would.
func inJob(t *testing.T, work func(*job.Job)) {
	t.Helper()
	j := job.New(work)
	progress := j.Advance(0, time.Second)
	for progress.Status != reply.Done {
		progress = j.Advance(0, time.Second)
	}
	if progress.Error != nil || progress.Output != "" {
		t.Fatalf("the job wrote %q, and ended with %v", progress.Output, progress.Error)
	}
}

func ask(t *testing.T, q *Inquiry, question Question) (report Report) {
	t.Helper()
	inJob(t, func(j *job.Job) { report = q.Ask(j, question) })
	return report
}
