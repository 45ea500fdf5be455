package why

import (
	"slices"

	"fourport/engine/internal/prolog"
	"fourport/engine/internal/prolog/arith"
	"fourport/engine/internal/reply"
)

// How much of a session's past is kept and run again.
const (
	maxEarlier           = 500
	maxEarlierInferences = 5_000_000
	maxTypedLines        = 100_000
	maxFileBytes         = 128 << 20
)

// A Journal notes what the user's session has been through since its load, so that a lab can bring another to the same state.
type Journal struct {
	session   *prolog.Session
	past      past
	last      *Episode         // nil until there has been a query
	footprint prolog.Footprint // when the last began
}

// A past is what a query depended on, besides the text of the program.
type past struct {
	load *Episode
	// earlier has the queries since the load that left something behind.
	earlier    []*Episode
	inferences int // of those
	// partial says that there were more of those than can be run again.
	partial bool
	files   *archive
}

// A response is what the owner gave when a job wanted something of a file.
type response struct {
	text  string
	found bool
}

// An archive has the latest response to each want of a session's jobs.
type archive struct {
	latest map[reply.Want]response
	bytes  int // of all the different texts that it has been given
}

// An Episode is a load or a query, as far as it has been run.
type Episode struct {
	past
	query string
	seed  arith.Random
	// typed has a line for each that was asked for, or "" for the end of the input.
	typed []string
	// read has the responses that it got itself, since a file may change between queries.
	read  map[reply.Want]response
	wants *reply.Want
	seen  outcome // with only the first answer
	// microseconds is the engine's time.
	microseconds int
	// paused says that it stands at an answer, and so at a point that can be found again.
	paused bool
}

// NewJournal begins with a session that is about to be loaded, and returns the episode of that load too.
func NewJournal(s *prolog.Session) (*Journal, *Episode) {
	load := &Episode{seed: s.Program.Random, past: past{files: &archive{latest: map[reply.Want]response{}}}}
	return &Journal{session: s, past: past{load: load, files: load.files}}, load
}

// Begin is to be called as a query starts.
func (j *Journal) Begin(query string) *Episode {
	footprint := j.session.Footprint()
	if j.last != nil && footprint != j.footprint {
		j.past.add(j.last)
	}
	j.footprint = footprint
	j.last = &Episode{past: j.past, query: query, seed: j.session.Program.Random}
	return j.last
}

func (p *past) add(e *Episode) {
	p.inferences += e.seen.inferences
	if len(p.earlier) == maxEarlier || p.inferences > maxEarlierInferences {
		p.partial = true
		return
	}
	p.earlier = append(p.earlier, e)
}

// isExact reports whether running the earlier queries again leads to just the state that they left.
func (p *past) isExact() bool {
	isCutShort := func(e *Episode) bool { return !e.seen.ended && !e.paused }
	return !p.partial && !slices.ContainsFunc(p.earlier, isCutShort)
}

// Note is to be called after each slice.
func (e *Episode) Note(p reply.Progress) {
	e.seen.note(p)
	if len(e.seen.answers) > 1 {
		e.seen.answers = []reply.Answer{e.seen.answers[0]}
	}
	e.paused = p.Status == reply.Paused
	e.microseconds = p.Microseconds
	// A want that is still open when the next slice has run was not met.
	if e.wants != nil && e.wants.Kind != "line" {
		e.noteFile(response{})
	}
	e.wants = p.Wants
	if len(e.typed) == maxTypedLines && e.wants != nil && e.wants.Kind == "line" {
		e.wants = nil
	}
	if e.wants != nil && e.wants.Kind == "line" {
		e.typed = append(e.typed, "")
	}
}

// NoteMove is Note for a slice in which the query was moved, as in the debugger.
func (e *Episode) NoteMove(t *prolog.Tracer, arrived bool) {
	p := t.Job.Progress
	if arrived {
		p.Wants = nil // no line is asked for until a move has to wait for it
	}
	if t.Finished() {
		p.Status = reply.Done
	}
	e.Note(p)
}

// Supply notes the text that the last slice was given.
func (e *Episode) Supply(text string) {
	switch {
	case e.wants == nil:
	case e.wants.Kind == "line":
		e.typed[len(e.typed)-1] = text
	default:
		e.noteFile(response{text, true})
	}
}

// noteFile settles the open want. Past the limit it notes nothing, and a lab asks the owner again.
func (e *Episode) noteFile(r response) {
	want, files := *e.wants, e.files
	e.wants = nil
	if old, known := files.latest[want]; known && old == r {
		r = old // so that the text is held once
	} else if size := len(want.Name) + len(r.text); files.bytes+size <= maxFileBytes {
		files.bytes += size
	} else {
		delete(files.latest, want)
		return
	}
	if e.read == nil {
		e.read = map[reply.Want]response{}
	}
	e.read[want] = r
	files.latest[want] = r
}
