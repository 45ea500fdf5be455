package trace

import (
	"slices"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

// An attempt is what had become of one clause of a box at some time.
type attempt struct {
	clause     *machine.Clause
	state      string
	activation int32 // none if the head did not unify, or was not tried
	until      int32 // the last time at which the box was in it
}

// attempts returns at most limit of a box's clauses, around the one that it had got to at a time, and
// the index of the first.
func (r *Recorder) attempts(id, t int32, limit int) (first int, attempts []attempt) {
	clauses, latest := r.clausesOf(id), r.activationAt(id, t)
	key, failed := r.keyOf(id), r.events.at(r.portAt(id, t)).kind == failPort
	reached := -1
	if latest != none {
		reached = r.clauseIndex(latest)
	}
	focus := reached
	if focus < 0 {
		focus = slices.IndexFunc(clauses, func(c *machine.Clause) bool { return c.Admits(key) })
	}
	first = max(min(focus-limit/2, len(clauses)-limit), 0)
	for i, c := range clauses[first:min(first+limit, len(clauses))] {
		a := attempt{clause: c, state: "waiting", activation: none}
		switch {
		case !c.Admits(key):
			a.state = "skipped"
		case first+i > reached && r.cutBy(latest, t):
			a.state = "cut"
		case first+i < reached || failed:
			a.state = "mismatch"
		}
		attempts = append(attempts, a)
	}
	until := t
	for a := latest; a != none && r.clauseIndex(a) >= first; a = r.activations.at(a).prev {
		entered := &attempts[r.clauseIndex(a)-first]
		entered.state = "failed"
		entered.activation = a
		entered.until = until
		if a == latest && !failed {
			entered.state = "current"
		}
		until = r.activations.at(a).event - 1
	}
	return first, attempts
}

// keyOf returns the key by which a box's goal was indexed.
func (r *Recorder) keyOf(id int32) term.Cell {
	if goal := r.boxes.at(id).goal; r.heap().HasArgs(goal) {
		return r.heap().Key(r.argAt(goal, 0, r.called(id)))
	}
	return 0
}
