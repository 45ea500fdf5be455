package trace

import (
	"slices"
	"sort"
	"strconv"
)

// A repeat is a call of a goal inside a call of the same goal, with no Influence between them. The inner call does just
// what the outer one did, so it comes to a repeat of its own unless something prunes it first.
//
// Whether anything can is settled by counting solutions. Let both calls be running, the outer having given n solutions
// and the inner at least n. The outer cannot exit or fail before the inner does. To do so, the inner needs at least
// the work that the outer needs in all for its next port, and yet its work is only a part of that. So neither ever
// leaves: they are stuck. No cut, once/1 or negation can help, since each acts only after an exit. With n = 0 that is
// the plain cycle, and otherwise it is a left recursion that has given all its answers. An inner call that is still
// behind the outer one proves nothing: it is how nat(N) :- nat(M), N is M+1 gives its answers.
type repeat struct {
	of    int32 // the outer box, or queryBox if there is no repeat
	stuck bool
}

// These bound the look for one repeat, so that its cost does not grow with the depth of a recursion.
const (
	repeatReach = 1024   // ancestors
	repeatParts = 20_000 // of goals
	repeatBoxes = 20_000 // that were called since the ancestor
)

// caughtUp reports whether an inner box had given as many solutions as an outer one at a time, and both were running.
func (r *Recorder) caughtUp(outer, inner, t int32) bool {
	a, b := r.events.at(r.portAt(outer, t)), r.events.at(r.portAt(inner, t))
	return stateAfter[a.kind] == "running" && stateAfter[b.kind] == "running" && b.solutions >= a.solutions
}

// repeatAt judges a box at its Call. It is stuck if any of the repeats that lead to it is.
func (l Log) repeatAt(id int32) (found repeat) {
	if l.boxes.at(id).listing == none {
		return repeat{}
	}
	h, budget := l.heap(), repeatParts
	functor := h.FunctorOf(l.boxes.at(id).goal)
	inner, outer := id, l.boxes.at(id).parent
	for n := 0; n < repeatReach && outer != queryBox && id-outer < repeatBoxes && budget > 0 && !found.stuck; n++ {
		if h.FunctorOf(l.boxes.at(outer).goal) == functor && l.areVariants(outer, inner, &budget) {
			if l.Influence(int(outer), int(inner)) != NoInfluence {
				break
			}
			if inner == id {
				found.of = outer
			}
			found.stuck = l.caughtUp(outer, inner, l.called(id))
			inner = outer
		}
		outer = l.boxes.at(outer).parent
	}
	return found
}

// repeatOn returns the repeat that is called at a step, if any.
func (l Log) repeatOn(step int) repeat {
	if step == 0 || l.event(step).kind != callPort {
		return repeat{}
	}
	return l.repeatAt(l.event(step).box)
}

// repeatSentence follows the sentence of a Call that is a repeat, and is otherwise "".
func (l Log) repeatSentence(step int) string {
	found := l.repeatOn(step)
	if found.of == queryBox {
		return ""
	}
	text := " This goal repeats #" + strconv.Itoa(int(found.of)) + ", which is still open"
	if found.stuck {
		return text + ": it is a loop, and no answer will come of it."
	}
	return text + ", so the search may go round for ever."
}

// A repeatWatch lets a search for the next answer stop at a repeat: at the first on a path, which happens once for
// each cycle, and at one that is stuck.
//
// It looks only when the number of steps passed has doubled, and then along the path to the deepest call. So its cost is
// next to nothing, and the step that it finds may be some way back.
type repeatWatch struct {
	Log
	from    int   // the step at which the search began
	due     int   // the step of the next look
	deepest int32 // the box, of those called since the last look
}

const (
	firstLook   = 64 // steps
	repeatTries = 8  // how many calls that only look like repeats are passed over
)

// watchRepeats returns nil at a repeat, because whoever goes on from there has seen it.
func (l Log) watchRepeats(from int) *repeatWatch {
	l.refresh()
	if l.repeatOn(from).of != queryBox {
		return nil
	}
	return &repeatWatch{Log: l, from: from, due: from + firstLook}
}

// pass is told each step in turn, and whether the search ends there. It returns the step to stop at, or 0.
func (w *repeatWatch) pass(step int, isLast bool) int {
	if e := w.event(step); e.kind == callPort && w.boxes.at(e.box).depth >= w.boxes.at(w.deepest).depth {
		w.deepest = e.box
	}
	if step < w.due && !isLast {
		return 0
	}
	w.due = 2*step - w.from
	w.refresh()
	deepest := w.deepest
	w.deepest = queryBox
	var near []int32
	for b := deepest; b != queryBox && len(near) < repeatReach; b = w.boxes.at(b).parent {
		near = append(near, b)
	}
	slices.Reverse(near)
	found := w.stopOn(near)
	if found == queryBox {
		return 0
	}
	if len(near) == repeatReach { // the cycle may have begun further out
		if first := w.stopOn(w.pathTo(deepest)); first != queryBox {
			found = first
		}
	}
	return w.stepAt(w.called(found))
}

// stopOn returns the box of a path to stop at, or queryBox.
func (w *repeatWatch) stopOn(path []int32) int32 {
	pairs := w.lookalikes(path)
	isAhead := func(b int32) bool { return w.stepAt(w.called(b)) > w.from }
	for _, pair := range pairs[:min(len(pairs), repeatTries)] {
		if b := path[pair[1]]; w.repeatAt(b).of != queryBox {
			if isAhead(b) {
				return b
			}
			break
		}
	}
	if len(pairs) == 0 {
		return queryBox
	}
	// What is called inside a stuck repeat is stuck too, so the first can be found by halving.
	isStop := func(pair [2]int) bool { return isAhead(path[pair[1]]) && w.repeatAt(path[pair[1]]).stuck }
	if !isStop(pairs[len(pairs)-1]) {
		return queryBox
	}
	first := sort.Search(len(pairs)-1, func(i int) bool { return isStop(pairs[i]) })
	return path[pairs[first][1]]
}
