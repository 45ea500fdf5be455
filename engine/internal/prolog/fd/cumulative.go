package fd

import (
	"cmp"
	"math"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/sorting"
)

// A task has its least duration and use. Wherever it starts, it runs at the times in [from, to), if there are any.
type task struct {
	start                   term.Cell
	duration, use, from, to float64
}

// cumulative keeps what tasks use at any one time within a limit, by adding up the parts of them that are
// certain. Each has three terms: its start, duration and use.
func (s *Solver) cumulative(limit term.Cell, terms []term.Cell) bool {
	const termsPerTask = 3
	type step struct{ time, rise float64 }
	var steps []step
	tasks := make([]task, len(terms)/termsPerTask)
	for i := range tasks {
		own := terms[termsPerTask*i:]
		start, duration, use := s.bounds(own[0]), s.bounds(own[1]).low, s.bounds(own[2]).low
		if max(start.low, -start.high, duration, use) >= far {
			panic(fault.Representation("clpfd_bound"))
		}
		t := task{start: own[0], duration: duration, use: use, from: start.high, to: start.low + duration}
		tasks[i] = t
		if t.from < t.to {
			steps = append(steps, step{t.from, use}, step{t.to, -use})
		}
		if duration > 0 && !s.within(limit, use, math.Inf(1)) {
			return false
		}
	}
	sorting.Stable(steps, func(a, b step) int { return cmp.Compare(a.time, b.time) })
	load := 0.0
	for i := 1; i < len(steps); i++ {
		from, to := steps[i-1].time, steps[i].time
		load += steps[i-1].rise
		if from == to {
			continue
		}
		s.Fuel -= len(tasks)
		if !s.within(limit, load, math.Inf(1)) {
			return false
		}
		room := s.bounds(limit).high - load
		for _, t := range tasks {
			counted := t.from <= from && to <= t.to
			if counted || t.duration <= 0 || t.use <= room {
				continue
			}
			// It must end before this stretch, or start after it.
			outside := domain{}.with(-far, clamp(from-t.duration)).with(clamp(to), far)
			if !s.restrict(t.start, outside) {
				return false
			}
		}
	}
	return true
}
