// Package work lets a computation written as plain loops run in slices and stop at a limit.
package work

import "iter"

// sliceUnits is the work in one slice. A unit is about the cost of matching one stored tuple.
const sliceUnits = 4000

// A Meter is told of all the work that a computation does.
type Meter struct {
	left  int
	pause func(struct{}) bool
}

// abandoned unwinds a computation whose Task was closed.
type abandoned struct{}

// Spend records some units of work, and pauses the computation at the end of a slice.
func (m *Meter) Spend(units int) {
	if m.left -= units; m.left < 0 {
		m.endSlice()
	}
}

func (m *Meter) endSlice() {
	if !m.pause(struct{}{}) {
		panic(abandoned{})
	}
	m.left = sliceUnits
}

// A Task is a computation that runs only inside Step.
type Task struct {
	resume func() (struct{}, bool)
	stop   func()
}

// Start returns a task that has not run yet. It must be stepped to its end or closed.
func Start(compute func(*Meter)) *Task {
	resume, stop := iter.Pull(func(pause func(struct{}) bool) {
		defer func() {
			if r := recover(); r != nil && r != (abandoned{}) {
				panic(r)
			}
		}()
		compute(&Meter{sliceUnits, pause})
	})
	return &Task{resume, stop}
}

// Step runs one slice.
func (t *Task) Step() (done bool) {
	_, paused := t.resume()
	return !paused
}

// Close abandons the computation.
func (t *Task) Close() { t.stop() }
