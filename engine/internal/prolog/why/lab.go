package why

import (
	"time"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// A Subject is a query, with all that is needed to run it again as it ran.
type Subject struct {
	Files   []reply.File `json:"files"`
	Dialect string       `json:"dialect,omitempty" ts:"'iso' | 'swi'"`
	Query   string       `json:"query"`
	// Against is a right program for the same predicates, which answers the questions of a hunt.
	Against []reply.File `json:"against,omitempty"`
}

const (
	// labBytes caps each area of memory. It is small, so that a runaway recursion ends soon and does not swell the worker.
	labBytes = 64 << 20
	// innerSlice is how long an experiment runs before the job that it works for is polled.
	innerSlice = 5 * time.Millisecond
)

// A lab runs experiments on one program. Each begins from the clauses that the subject's query began with.
type lab struct {
	subject Subject
	job     *job.Job          // that it is working for now
	files   map[string]string // that the program has consulted, by name
	bench   *prolog.Session   // for experiments that are not recorded; nil until one is needed
	start   machine.Checkpoint
}

func newLab(s Subject) *lab { return &lab{subject: s, files: map[string]string{}} }

func (l *lab) workFor(j *job.Job) { l.job = j }

// session loads the program afresh.
func (l *lab) session() *prolog.Session {
	dialect := term.ISO
	if l.subject.Dialect == term.SWI.String() {
		dialect = term.SWI
	}
	s := prolog.NewSession(dialect)
	s.Program.AreaBytes = labBytes
	var files []*source.File
	for _, f := range l.subject.Files {
		files = append(files, source.NewFile(f.Name, f.Text))
	}
	load := job.New(func(j *job.Job) { s.Load(j, files) })
	defer load.Stop()
	for l.advance(load, 0).Status != reply.Done {
	}
	return s
}

// advance runs an experiment's job for a slice, and drops its output.
func (l *lab) advance(inner *job.Job, answers int) reply.Progress {
	progress := inner.Advance(answers, innerSlice)
	l.serve(inner)
	return progress
}

// serve gives a job the file that it is waiting for, if any, and lets the lab's own job pause or be stopped.
func (l *lab) serve(inner *job.Job) {
	if want := inner.Progress.Wants; want != nil && want.Kind == "file" {
		text, found := l.files[want.Name]
		if !found {
			text, found = l.job.Want(*want)
		}
		if found {
			l.files[want.Name] = text
			inner.Supply(text)
		}
	}
	l.job.Poll()
}

// An outcome is what a query gave within its bounds.
type outcome struct {
	answers []reply.Answer
	err     *reply.Error
	// ended says that the search is over, so that there are no other answers.
	ended bool
}

// solve runs a query untraced, for at most so many answers and about so many inferences.
func (l *lab) solve(query string, answers, inferences int) (out outcome) {
	if l.bench == nil {
		s := l.session()
		l.bench = s
		l.start = s.Program.Checkpoint()
	}
	l.start.Restore()
	run := job.New(func(j *job.Job) { l.bench.Query(j, query) })
	defer run.Stop()
	for {
		progress := l.advance(run, answers-len(out.answers))
		out.answers = append(out.answers, progress.Answers...)
		out.err = progress.Error
		out.ended = progress.Status == reply.Done
		if out.ended || len(out.answers) >= answers || progress.Inferences > inferences {
			return out
		}
	}
}

// A recording is a traced query, in a session of its own.
type recording struct {
	*prolog.Tracer
	lab *lab
}

// record starts a recording, which runs only as it is moved.
func (l *lab) record(query string) *recording {
	return &recording{l.session().Trace(query, true), l}
}

// move runs the query as far as a command of the debugger needs, and returns the step that it leads to.
func (r *recording) move(m trace.Move) int {
	for {
		step, arrived := r.Move(m, innerSlice)
		if arrived {
			return step
		}
		r.lab.serve(r.Job)
	}
}

func (r *recording) close() { r.Job.Stop() }
