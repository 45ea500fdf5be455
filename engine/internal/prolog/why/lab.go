package why

import (
	"cmp"
	"maps"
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
	// MemoryMB is the limit that the query ran under.
	MemoryMB int `json:"memoryMB,omitempty"`
	// Folder is the one that the program was loaded with.
	Folder string `json:"folder,omitempty"`
	// Against is a right program for the same predicates, which answers the questions of a hunt.
	Against []reply.File `json:"against,omitempty"`

	episode *Episode // nil if nothing is known of the user's run
}

// RunIn returns the subject with what is known of the user's run, which may be nil.
func (s Subject) RunIn(e *Episode) Subject {
	if e != nil && e.load != nil {
		s.episode = e
	}
	return s
}

const (
	megabyte = 1 << 20
	// labBytes caps each area of memory, unless the subject has a limit.
	// It is small, so that a runaway recursion ends soon and does not swell the worker.
	labBytes = 64 * megabyte
	// innerSlice is how long a load or a recording runs before the job that it works for is polled.
	innerSlice = 5 * time.Millisecond
)

// Experiments are bounded by the machine's polls, each of which follows a fixed amount of work. The clock would let a busy
// computer change a verdict, and inferences are no bound on a runaway, in which each may take longer than the last.
const (
	// inferencesPerPoll is about what plain clauses get through. Built-ins, arithmetic and backtracking lower it.
	inferencesPerPoll = 1 << 14
	// answerBytesPerPoll charges for writing answers, which may grow without end.
	answerBytesPerPoll = 1 << 12
	// repeatPolls bounds a run that is known to have ended once.
	repeatPolls = 5000
)

// A lab runs experiments on one program. Each begins from the state that the subject's query began with.
type lab struct {
	subject Subject
	episode *Episode                // the subject's, or one with no past
	job     *job.Job                // that it is working for now
	files   map[reply.Want]response // what the program has been told of files

	typed   []string                // what the user gave the load or the query that is being run again
	read    map[reply.Want]response // what that was told of files
	taken   map[*job.Job]int        // how many of those lines each job has read
	starved bool                    // some job has read past them

	bench    *prolog.Session // for experiments that are not recorded; nil until one is needed
	start    machine.Checkpoint
	settings prolog.Settings // of the bench, at the start
}

func newLab(s Subject) *lab {
	l := &lab{subject: s, episode: s.episode, files: map[reply.Want]response{}, taken: map[*job.Job]int{}}
	if l.episode == nil {
		l.episode = &Episode{past: past{load: &Episode{}}}
	} else {
		maps.Copy(l.files, l.episode.files.latest)
	}
	return l
}

func (l *lab) workFor(j *job.Job) { l.job = j }

// variant returns a lab for another subject, which works for the same job and consults the same files.
func (l *lab) variant(s Subject) *lab {
	other := newLab(s)
	maps.Copy(other.files, l.files)
	other.workFor(l.job)
	return other
}

// session loads the program afresh, and runs again the earlier queries that changed it.
func (l *lab) session() *prolog.Session {
	dialect := term.ISO
	if l.subject.Dialect == term.SWI.String() {
		dialect = term.SWI
	}
	s := prolog.NewSession(dialect)
	s.Program.AreaBytes = cmp.Or(min(max(l.subject.MemoryMB, 0), machine.MaxAreaMegabytes)*megabyte, labBytes)
	s.Streams.Folder = l.subject.Folder
	var files []*source.File
	for _, f := range l.subject.Files {
		files = append(files, source.NewFile(f.Name, f.Text))
	}
	// Even if this is stopped, a record that was begun before must go on with the right lines.
	defer l.relive(s, l.episode)
	l.relive(s, l.episode.load)
	load := job.New(func(j *job.Job) { s.Load(j, files) })
	defer load.Stop()
	for load.Advance(0, innerSlice).Status != reply.Done {
		l.serve(load)
	}
	for _, e := range l.episode.earlier {
		l.relive(s, e)
		l.replay(s, e)
	}
	return s
}

// relive gives the next job the random numbers, the input and the files that an episode had.
func (l *lab) relive(s *prolog.Session, e *Episode) {
	s.Program.Random = e.seed
	l.typed = e.typed
	l.read = e.read
}

// replay runs an earlier query as far as the user did.
func (l *lab) replay(s *prolog.Session, e *Episode) {
	answers := e.seen.count
	if !e.paused {
		answers++
	}
	polls := repeatPolls
	if !e.paused && !e.seen.ended {
		polls = e.seen.inferences/inferencesPerPoll + 1 // the point at which it was stopped cannot be found exactly
	}
	l.run(s, e.query, answers, polls)
}

// serve gives a job the file or the line that it wants, if any, and lets the lab's own job pause or be stopped.
func (l *lab) serve(inner *job.Job) {
	switch want := inner.Progress.Wants; {
	case want == nil:
	case want.Kind == "line":
		l.typeLine(inner)
	default:
		if r := l.respond(*want); r.found {
			inner.Supply(r.text)
		}
	}
	l.job.Poll()
}

// respond gives what the user's run was told of a file, and asks the owner only about one that it never wanted.
func (l *lab) respond(want reply.Want) response {
	r, known := l.read[want]
	if !known {
		r, known = l.files[want]
	}
	if !known {
		r.text, r.found = l.job.Want(want)
		l.files[want] = r
	}
	return r
}

func (l *lab) typeLine(inner *job.Job) {
	next := l.taken[inner]
	if next >= len(l.typed) {
		l.starved = true
		return
	}
	l.taken[inner]++
	if line := l.typed[next]; line != "" {
		inner.Supply(line)
	}
}

// readyBench returns the session for experiments, with nothing left in it by the last.
func (l *lab) readyBench() *prolog.Session {
	if l.bench == nil || l.bench.Settings() != l.settings {
		s := l.session()
		l.bench = s
		l.start = s.Program.Checkpoint()
		l.settings = s.Settings()
	}
	l.start.Restore()
	l.bench.Program.AbolishTables()
	l.bench.Program.Random = l.episode.seed
	return l.bench
}

// solve runs a query untraced, for at most so many answers and polls.
func (l *lab) solve(query string, answers, polls int) outcome {
	return l.run(l.readyBench(), query, answers, polls)
}

func (l *lab) run(s *prolog.Session, query string, answers, polls int) (out outcome) {
	run := job.New(func(j *job.Job) { s.Query(j, query) })
	defer run.Stop()
	polled, written := -1, 0 // a machine polls as it starts, before it has done any work
	for !out.ended && out.count < answers && out.polls < polls {
		// A slice of no time ends at the next poll or answer.
		progress := run.Advance(1, 0)
		if progress.Status == reply.Running {
			polled++
		}
		for _, answer := range progress.Answers {
			for _, binding := range answer.Bindings {
				written += len(binding.Value)
			}
		}
		out.note(progress)
		out.polls = max(polled, 0) + written/answerBytesPerPoll
		l.serve(run)
	}
	return out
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
