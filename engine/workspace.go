// Package engine runs Prolog, Datalog and PrefLog. A Workspace loads programs and answers queries,
// each as a Job that is run a slice at a time:
//
//	w, _ := engine.NewWorkspace(engine.Prolog)
//	load := w.Load(engine.File{Name: "a.pl", Text: "n(1). n(2)."})
//	for load.Advance(0, time.Second).Status != engine.Done {
//	}
//	query := w.Query("n(X)", engine.QueryOptions{})
//	defer query.Stop()
//	progress := query.Advance(10, time.Second)
//
// A workspace and its jobs must be used by one goroutine at a time.
package engine

import (
	"errors"
	"time"

	"fourport/engine/internal/job"
	"fourport/engine/internal/preflog"
	"fourport/engine/internal/prolog"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// A Language is one of the languages that a Workspace can hold.
type Language string

// The languages. PrefLog includes Datalog.
const (
	Prolog  Language = "prolog"
	PrefLog Language = "preflog"
)

// What jobs give back.
type (
	Progress   = reply.Progress
	Status     = reply.Status
	Answer     = reply.Answer
	Binding    = reply.Binding
	Error      = reply.Error
	Diagnostic = source.Diagnostic
	Place      = source.Place
)

// The statuses of a job.
const (
	Running = reply.Running
	Paused  = reply.Paused
	Done    = reply.Done
)

// A File is the text of a program, with the name that messages use for it.
type File struct {
	Name string `json:"name"`
	Text string `json:"text"`
}

// QueryOptions say how to answer a PrefLog query. Only Expand changes the answer.
type QueryOptions struct {
	// Expand lists each tuple in place of rows that stand for any constant.
	Expand bool `json:"expand,omitempty"`
	// Evaluator is "naive", "semi-naive", or "" for semi-naive with magic sets.
	Evaluator string `json:"evaluator,omitempty" ts:"'naive' | 'semi-naive'"`
	MagicSets bool   `json:"magicSets,omitempty"`
}

// A Workspace holds one program.
type Workspace struct {
	prolog  *prolog.Session // nil for PrefLog
	preflog *preflog.Program
	files   []*source.File // of the PrefLog program
}

// NewWorkspace returns a workspace with an empty program.
func NewWorkspace(language Language) (*Workspace, error) {
	switch language {
	case Prolog:
		return &Workspace{prolog: prolog.NewSession()}, nil
	case PrefLog:
		empty, _ := preflog.Load(nil, nil)
		return &Workspace{preflog: empty}, nil
	}
	return nil, errors.New("there is no language called “" + string(language) + "”")
}

// A Job is a load or a query. It does nothing until it is advanced, and holds memory until it is
// done or stopped.
type Job struct{ job *job.Job }

// Advance runs the job until it has so many more answers, has run for about a slice, or is done.
func (j Job) Advance(answers int, slice time.Duration) Progress { return j.job.Advance(answers, slice) }

// Stop ends the job. The program stays as the job has left it.
func (j Job) Stop() { j.job.Stop() }

// Load adds files to the program. The job reports diagnostics, output, and the files' own queries.
func (w *Workspace) Load(files ...File) Job {
	var sources []*source.File
	for _, f := range files {
		sources = append(sources, source.NewFile(f.Name, f.Text))
	}
	return Job{job.New(func(j *job.Job) {
		if w.prolog != nil {
			w.prolog.Load(j, sources)
		} else {
			w.loadPrefLog(j, sources)
		}
	})}
}

// Query asks a query, in which "?-" and the full stop are optional.
func (w *Workspace) Query(text string, options QueryOptions) Job {
	return Job{job.New(func(j *job.Job) {
		if w.prolog != nil {
			w.prolog.Query(j, text)
		} else {
			w.preflog.Query(j, text, preflog.Options(options), nil)
		}
	})}
}

// Internals is how package protocol reaches the tracer and the PrefLog panel. One result is nil. Their
// types are internal, and this is not part of the supported API.
func (w *Workspace) Internals() (*prolog.Session, *preflog.Program) { return w.prolog, w.preflog }
