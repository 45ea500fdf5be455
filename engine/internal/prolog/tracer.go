package prolog

import (
	"time"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/reply"
)

// A Tracer records a query, and runs it just as far as its user has looked.
type Tracer struct {
	*trace.Recorder
	job *job.Job

	search  *trace.Search // the move that is waiting for more ports, or nil
	moving  bool          // the job is running for that move, and not for its answers
	settled bool          // the job is paused at a Call or an answer, so its last step is whole
	ended   bool
}

// NewTracer returns a tracer for one query.
func NewTracer() *Tracer { return &Tracer{Recorder: trace.NewRecorder()} }

// Drive tells the tracer which job runs its query.
func (t *Tracer) Drive(j *job.Job) { t.job = j }

func (t *Tracer) attach(j *job.Job, m *machine.Machine, ops syntax.Ops, query *machine.Origin, names []string) {
	m.Output = func(text string) {
		t.Wrote(text)
		if !t.moving {
			// Ending the slice here lets a reader put the output in its place among the ports.
			if j.Write(text); t.Recording() {
				j.Suspend(reply.Running)
			}
		}
	}
	t.AtCall = t.rest
	t.Start(m, ops, query, names)
}

// rest pauses the job if the move has what it needs.
func (t *Tracer) rest() {
	t.job.Progress.TraceFull = t.Full()
	if t.moving && (t.search.Found(true) || t.Full()) {
		t.settled = true
		t.job.Suspend(reply.Paused)
		t.settled = false
	}
}

// answered records an answer, and reports whether that is all that needs doing with it.
func (t *Tracer) answered() bool {
	t.Answer()
	moving := t.moving
	t.rest()
	return moving
}

// Move looks for the step that a command leads to, running the query for at most a slice. If it has
// not arrived, the same call goes on from where this one stopped.
func (t *Tracer) Move(move trace.Move, slice time.Duration) (step int, arrived bool) {
	if t.search == nil || !t.search.Is(move) {
		t.search = t.Search(move)
	}
	if !t.search.Found(t.settled || t.over()) && !t.over() {
		t.moving = true
		t.ended = t.job.Advance(0, slice).Status == reply.Done
		t.moving = false
	}
	if !t.search.Found(t.settled || t.over()) && !t.over() {
		return t.Steps(move.AllPorts), false
	}
	step, t.search = t.search.Step(), nil
	return step, true
}

func (t *Tracer) over() bool { return t.ended || t.Full() }

// View returns what is drawn for a step.
func (t *Tracer) View(allPorts bool, focus trace.Focus) trace.View {
	v := t.Log(allPorts).View(focus)
	if v.Ended = t.over(); v.Step == v.Steps {
		v.Error = t.job.Progress.Error
	}
	return v
}
