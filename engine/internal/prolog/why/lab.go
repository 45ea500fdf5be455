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
	// innerSlice is how long an experiment runs before the job that it works for is polled.
	innerSlice = 5 * time.Millisecond
	// idleSlices ends an experiment that makes no inferences to count, as "repeat, fail" does not.
	idleSlices = 200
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
	for l.advance(load, 0).Status != reply.Done {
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
	inferences := e.seen.inferences
	if e.paused || e.seen.ended {
		inferences = maxEarlierInferences // code that is interpreted or traced does not count quite alike
	}
	l.run(s, e.query, answers, inferences)
}

// advance runs an experiment's job for a slice, and drops its output.
func (l *lab) advance(inner *job.Job, answers int) reply.Progress {
	progress := inner.Advance(answers, innerSlice)
	l.serve(inner)
	return progress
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

// solve runs a query untraced, for at most so many answers and about so many inferences.
func (l *lab) solve(query string, answers, inferences int) outcome {
	return l.run(l.readyBench(), query, answers, inferences)
}

func (l *lab) run(s *prolog.Session, query string, answers, inferences int) (out outcome) {
	run := job.New(func(j *job.Job) { s.Query(j, query) })
	defer run.Stop()
	for idle := 0; ; {
		// Answers are taken one by one, so that the work that each took is known exactly.
		progress := l.advance(run, 1)
		if progress.Inferences == out.inferences && progress.Count == out.count && progress.Wants == nil {
			idle++
		} else {
			idle = 0
		}
		out.note(progress)
		if out.ended || out.count >= answers || out.inferences > inferences || idle > idleSlices {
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
