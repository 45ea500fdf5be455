package job

import "time"

// After Stop, a computation may go on with one step of tidying up for stepGrace, and with all of them for totalGrace.
// A client gives up a worker that takes 2 seconds to stop.
const (
	stepGrace  = 100 * time.Millisecond
	totalGrace = 500 * time.Millisecond
)

// gracePolls is how many polls a step has whatever the clock says, so that a busy computer does not lose a short one.
const gracePolls = 32

// stopped is the value of the panic that unwinds a computation that is stopped.
type stopped struct{}

// stopping is the part of a Job that lets its computation be interrupted, and tidy up.
type stopping struct {
	isStopped bool
	stepEnds  time.Duration // as Now reads it; set only once stopped
	graceEnds time.Duration
	polls     int       // of this step
	watchers  []watcher // outermost first
}

type watcher struct {
	check     func()
	isTidying func() bool
}

// Watch has each Poll call check, which may panic, until the result is called. While isTidying holds, Stop waits a moment.
func (j *Job) Watch(check func(), isTidying func() bool) (unwatch func()) {
	outer := len(j.watchers)
	j.watchers = append(j.watchers, watcher{check, isTidying})
	return func() { j.watchers = j.watchers[:outer] }
}

func (j *Job) noteStop() {
	if !j.isStopped {
		j.isStopped = true
		j.deadline = 0
		j.stepEnds = Now() + stepGrace
		j.graceEnds = Now() + totalGrace
	}
}

// HeedStop ends a computation that has been stopped, unless it is tidying up and has time left.
func (j *Job) HeedStop() {
	if !j.isStopped {
		return
	}
	j.polls++
	hasTime := j.polls <= gracePolls || Now() < j.stepEnds
	for _, w := range j.watchers {
		if hasTime && w.isTidying() {
			return
		}
	}
	panic(stopped{})
}

// Tidy runs a step of tidying up, which Stop may cut short, and reports whether there is time for another.
func (j *Job) Tidy(step func()) (timeLeft bool) {
	defer func() {
		if raised := recover(); raised != nil && raised != (stopped{}) {
			panic(raised)
		}
		timeLeft = !j.isStopped || Now() < j.graceEnds
	}()
	j.stepEnds = min(Now()+stepGrace, j.graceEnds)
	j.polls = 0
	step()
	return
}
