package trace

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// A CallChain leads from a goal of the query down to another goal.
type CallChain struct {
	Calls []ChainedCall `json:"calls"`
}

// A ChainedCall is a goal as it was at its Call, and where it is written.
type ChainedCall struct {
	Goal  string        `json:"goal"`
	Place *source.Place `json:"place,omitempty"`
	// Omitted counts the calls that are left out before this one.
	Omitted int `json:"omitted"`
}

// How many calls a long chain keeps at each end.
const outerCallsKept, innerCallsKept = 3, 4

func (r *Recorder) chainTo(b int32) (chain CallChain) {
	depth := r.boxes.at(b).depth
	firstInner := depth - innerCallsKept + 1
	if firstInner == outerCallsKept+2 {
		firstInner-- // saying that one call is left out would take as much room as the call
	}
	for ; b != queryBox; b = r.boxes.at(b).parent {
		at := r.boxes.at(b).depth
		if outerCallsKept < at && at < firstInner {
			continue
		}
		call := ChainedCall{Goal: r.spokenGoal(b), Place: r.sitePlace(b)}
		if at == firstInner {
			call.Omitted = max(int(at)-outerCallsKept-1, 0)
		}
		chain.Calls = append(chain.Calls, call)
	}
	slices.Reverse(chain.Calls)
	return chain
}

// writtenIn returns the clause in which a box's goal is written, or nil.
func (r *Recorder) writtenIn(b int32) *machine.Clause {
	if box := r.boxes.at(b); box.site != none {
		return r.activations.at(box.activation).clause
	}
	return nil
}

// sitePlace returns where a box's goal is written, or nil.
func (r *Recorder) sitePlace(b int32) *source.Place {
	c := r.writtenIn(b)
	if c == nil || c.Origin == nil {
		return nil
	}
	return new(c.Origin.File.Place(c.Origin.Sites[r.boxes.at(b).site]))
}

// boxName returns the name of a box's predicate.
func (r *Recorder) boxName(b int32) string {
	return r.machine.Atoms.Text(r.heap().FunctorOf(r.boxes.at(b).goal).Name())
}

// quotedGoal writes a box's goal at its Call as writeq/1 does.
func (r *Recorder) quotedGoal(b int32) string {
	s := r.snapshot(r.called(b))
	s.underscored = true
	return s.style(0, 0).Text(&s.Heap, s.take(r.boxes.at(b).goal, 0, whyCells))
}

func (r *Recorder) spokenGoal(b int32) string { return r.spoken(r.boxes.at(b).goal, r.called(b)) }

// spoken writes a term for a sentence that is read away from the tracer.
func (r *Recorder) spoken(t term.Cell, time int32) string {
	s := r.snapshot(time)
	taken := s.take(t, portDepth, briefCells)
	s.dropSubscripts()
	return s.short(taken)
}

// dropSubscripts gives each variable that has been copied the name that it has in the text, unless two would share it.
func (s *snapshot) dropSubscripts() {
	if s.r.machine.Attributed {
		return // a variable's domain is found by its place
	}
	names, sharing := map[term.Cell]string{}, map[string]int{}
	note := func(v term.Cell) {
		names[v] = strings.TrimRight(s.name(v), "₀₁₂₃₄₅₆₇₈₉")
		sharing[names[v]]++
	}
	for addr := range s.Top {
		v := term.Pointer(term.Ref, addr)
		if _, copied := s.places[v]; copied || s.fresh[v] != "" {
			note(v)
		}
	}
	for v, name := range names {
		if sharing[name] == 1 {
			delete(s.places, v)
			s.fresh[v] = name
		}
	}
}

// maxSearched is the most subterms that one search of a term looks at, since a term may be vast or cyclic.
const maxSearched = 20_000

// search visits a term's subterms as they were at a time, from the left, until one is found. It also returns how many
// it looked at, which is maxSearched if it gave up.
func (r *Recorder) search(t term.Cell, time int32, found func(term.Cell) bool) (ok bool, seen int) {
	for todo := []term.Cell{r.derefAt(t, time)}; len(todo) > 0 && seen < maxSearched; seen++ {
		t = todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if found(t) {
			return true, seen
		}
		arity := r.heap().FunctorOf(t).Arity()
		if arity+len(todo) > maxSearched {
			return false, maxSearched
		}
		for i := arity - 1; i >= 0; i-- {
			todo = append(todo, r.argAt(t, i, time))
		}
	}
	return false, seen
}
