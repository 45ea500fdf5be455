package trace

import (
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

// A Link is one call of a spine.
type Link struct {
	Box, Depth int
	Functor    term.Cell
	// Own says that it runs clauses of the program, and Tabled that it answers from a table.
	Own, Tabled bool
	Solutions   int
	Site        CallSite
}

// A CallSite tells apart the places that goals are called from.
type CallSite struct {
	clause  *machine.Clause
	site    int32
	functor term.Cell
}

func (r *Recorder) callSite(id int32) CallSite {
	b := r.boxes.at(id)
	s := CallSite{site: b.site, functor: r.heap().FunctorOf(b.goal)}
	if b.site != none {
		s.clause = r.activations.at(b.activation).clause
	}
	return s
}

// LastBox returns the number of the latest call.
func (l Log) LastBox() int { return int(l.boxes.len) - 1 }

// AnswersSoFar counts the query's answers, and gives the number of the last box that was called before the latest.
func (l Log) AnswersSoFar() (count, lastBox int) {
	if l.answers.len == 0 {
		return 0, 0
	}
	return int(l.answers.len), int(l.siblings.countBy(l.answers.at(l.answers.len-1).time)) - 1
}

// lastMoment returns the time of the latest event, leaving out an exception that has ended the query.
func (r *Recorder) lastMoment() int32 {
	t := r.now() - 1
	for t > 0 && r.events.at(t).kind == exceptionPort {
		t--
	}
	return t
}

// Spine returns the calls, each inside the one before, that keep an unfinished search going. A call is there if it is
// running, or if it has exited but backtracking keeps going back into it.
func (l Log) Spine() (spine []Link) {
	var path []int32
	if t := l.lastMoment(); t < l.now()-1 {
		path = l.pathTo(l.events.at(t + 1).box)[1:]
	} else {
		for b := l.driverIn(queryBox); b != none; b = l.driverIn(b) {
			path = append(path, b)
		}
	}
	for _, id := range path {
		b, site := l.boxes.at(id), l.callSite(id)
		spine = append(spine, Link{
			Box: int(id), Depth: int(b.depth), Functor: site.functor, Own: b.listing != none, Tabled: b.table != 0,
			Solutions: int(l.lastEventOf(id).solutions), Site: site,
		})
	}
	return spine
}

// driverIn returns the unfinished child of a box that has been at work for most of the later half of its life, or none.
func (r *Recorder) driverIn(parent int32) int32 {
	half := (r.called(parent) + r.now()) / 2
	driver, longest := int32(none), int32(0)
	for b := r.boxes.at(parent).lastLive; b != none; b = r.boxes.at(b).prevLive {
		until := r.now()
		if last := r.lastEventOf(b); last.kind == exitPort {
			if !last.nondet || r.boxes.at(b).cut {
				continue
			}
			until = r.boxes.at(b).lastEvent
		}
		if span := max(until-max(r.called(b), half), 0); span >= longest && (span > 0 || driver == none) {
			driver, longest = b, span
		}
	}
	return driver
}

// spineParts bounds the parts of goals that one look for a stuck pair compares.
const spineParts = 200_000

// Stuck returns the positions in a spine of two calls that can never be left; the type repeat has the reasoning.
// It looks among all the calls, and then among the innermost, in case large terms further out have spent its budget.
func (l Log) Stuck(spine []Link) (outer, inner int, found bool) {
	path := make([]int32, len(spine))
	for i, link := range spine {
		path[i] = int32(link.Box)
	}
	pairs := l.lookalikes(path)
	for _, among := range [][][2]int{pairs, pairs[max(len(pairs)-repeatTries, 0):]} {
		budget := spineParts
		for _, pair := range among {
			a, b := path[pair[0]], path[pair[1]]
			if budget < 0 || !l.caughtUp(a, b, l.lastMoment()) || !l.areVariants(a, b, &budget) {
				continue
			}
			if l.Influence(int(a), l.LastBox()) == NoInfluence {
				return pair[0], pair[1], true
			}
			break
		}
	}
	return 0, 0, false
}

// DeepestAt returns the greatest depth of the calls from a site, among the boxes from one number to another.
func (l Log) DeepestAt(site CallSite, first, last int) (depth int) {
	for id := int32(first); id <= int32(last); id++ {
		if d := int(l.boxes.at(id).depth); d > depth && l.callSite(id) == site {
			depth = d
		}
	}
	return depth
}

// Exits returns, for each of a box's solutions, the number of the first box that was called after it.
func (l Log) Exits(id int) (next []int) {
	next = make([]int, l.lastEventOf(int32(id)).solutions)
	for t := l.boxes.at(int32(id)).lastEvent; t != none; t = l.eventsOfBox.at(t).prev {
		if e := l.events.at(t); e.kind == exitPort {
			next[e.solutions-1] = int(l.siblings.countBy(t))
		}
	}
	return next
}

// Rejecter returns the last box in a range of numbers that failed at once, and is not deep inside a given box; or 0.
func (l Log) Rejecter(generator, first, last int) int {
	for id := int32(last); id >= int32(first); id-- {
		if e := l.lastEventOf(id); e.kind == failPort && e.solutions == 0 && int(l.boxes.at(id).parent) <= generator {
			return int(id)
		}
	}
	return 0
}

// NameOf returns the name of a box's predicate.
func (l Log) NameOf(id int) string {
	return l.machine.Atoms.Text(l.heap().FunctorOf(l.boxes.at(int32(id)).goal).Name())
}

// IndicatorOf returns Name/Arity for a box's goal.
func (l Log) IndicatorOf(id int) string { return l.indicator(int32(id)) }

// CalledGoal writes a box's goal as it was at its Call: briefly, as the tracer does, and as writeq/1 does.
func (l Log) CalledGoal(id int) (label, quoted string) {
	goal, t := l.boxes.at(int32(id)).goal, l.called(int32(id))
	s := l.snapshot(t)
	s.underscored = true
	return l.label(goal, t), s.style(0, 0).Text(&s.Heap, s.take(goal, briefCells, briefCells))
}

// SpokenGoal writes a box's goal at its Call for a sentence, with its variables named as in the text.
func (l Log) SpokenGoal(id int) string { return l.spokenGoal(int32(id)) }
