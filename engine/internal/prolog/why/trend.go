package why

import (
	"slices"

	"fourport/engine/internal/prolog/trace"
)

// No program can tell every endless search from a long one, so a loop is called likely only on all of this evidence:
//
//   - the same goals have come round many times, and the search is still getting deeper;
//   - from round to round each argument stays as it is, grows, or counts one way, so that nothing is being used up;
//   - no comparison that a round makes, in a head or a test, is getting closer to coming out the other way;
//   - nothing but the arguments can influence the next round.
//
// A goal with endless solutions is judged in the same way, with the work done on each solution as a round.

// A drift is how one argument changes from round to round.
type drift uint8

const (
	erratic drift = iota
	steady
	grows
	growsUnevaluated
	countsUp
	countsDown
)

const (
	minRounds    = 10 // of a recursion
	minSolutions = 20 // of a built-in
	maxPivots    = 8  // sites that are tried as the one that comes round
	maxPeriod    = 64 // calls from that site in one round, as there are nodes in a graph's cycle
	// periodShare is how many rounds there must be, at least, of a cycle with a longer period.
	periodShare = 8
	// A recursion that is still getting deeper has gained at least one part in depthShare of its depth since the first
	// part in timeShare of its life, and has lived for at least that part of the record.
	depthShare, timeShare = 8, 4
	// stalledPolls is how long a built-in must have run, to be taken for one that does not return.
	stalledPolls = watchPolls / 2
)

func (q *Inquiry) likelyRunaway(v *vigil, spine []trace.Link) *runaway {
	log := v.Log(false)
	if len(spine) == 0 || isAnswering(log) || isRationed(log, spine) {
		return nil
	}
	t := trend{log, log.Meter(), spine, q.lab.job.Poll}
	for _, calls := range pivots(spine) {
		if found := t.recursion(calls); found != nil {
			return found
		}
	}
	for i, link := range spine {
		if !link.Own && link.Solutions >= minSolutions && t.isEndless(link) {
			return t.generator(i)
		}
	}
	if last := len(spine) - 1; (v.idlePolls >= stalledPolls || ranOut(v.Job.Progress.Error)) && t.isOpenListWalk(spine[last]) {
		return &runaway{kind: spins, spine: spine, start: last, end: last}
	}
	return nil
}

// pivots returns, for each site that a spine has many calls from, the positions of those calls. The outermost come first.
func pivots(spine []trace.Link) (all [][]int) {
	index := map[trace.CallSite]int{}
	for i, link := range spine {
		if !link.Own {
			continue
		}
		if _, known := index[link.Site]; !known {
			index[link.Site] = len(all)
			all = append(all, nil)
		}
		all[index[link.Site]] = append(all[index[link.Site]], i)
	}
	all = slices.DeleteFunc(all, func(calls []int) bool { return len(calls) < minRounds })
	return all[:min(len(all), maxPivots)]
}

type trend struct {
	log   trace.Log
	meter *trace.Meter
	spine []trace.Link
	poll  func()
}

// sampleRounds picks rounds, in order, from the later half of so many: two far apart, and the last three. Each is a
// whole number of periods from the next, and is followed by one more.
func sampleRounds(count, period int) (rounds []int) {
	last := count - 1 - period
	most := last / 2 / period
	for _, back := range []int{most, most / 2, 2, 1, 0} {
		rounds = append(rounds, last-back*period)
	}
	slices.Sort(rounds)
	return slices.Compact(rounds)
}

// recursion judges the calls from one site, given by their positions in the spine.
func (t trend) recursion(calls []int) *runaway {
	box := func(round int) int { return t.spine[calls[round]].Box }
	if !t.deepens(t.spine[calls[0]], t.spine[calls[len(calls)-1]]) || t.isInfluenced(box(len(calls)/2)) {
		return nil
	}
	for period := 1; period <= min(len(calls)/periodShare, maxPeriod) && !t.meter.Spent(); period++ {
		t.poll()
		rounds := sampleRounds(len(calls), period)
		var boxes, ends []int
		for _, round := range rounds {
			boxes = append(boxes, box(round))
			ends = append(ends, box(round+period))
		}
		drifts := t.drifts(boxes)
		if slices.Contains(drifts, erratic) || t.isClosingIn(boxes, ends) {
			continue
		}
		found := &runaway{kind: goesRound, spine: t.spine, drifts: drifts}
		found.start, found.end = t.firstRound(calls, period)
		// A recursion that is only going down has returned nothing since the rounds that were sampled began.
		if entry := t.spine[found.start]; entry.Solutions >= minRounds/2 && 2*t.lastExit(entry) > t.log.LastBox() {
			found.kind = generates
			found.rejecter = t.log.Rejecter(entry.Box, boxes[0], t.log.LastBox())
		}
		return found
	}
	return nil
}

// lastExit returns the first box after a call's latest solution.
func (t trend) lastExit(link trace.Link) int { return t.log.Exits(link.Box)[link.Solutions-1] }

// firstRound returns the ends of the earliest round that makes the same calls as the last.
func (t trend) firstRound(calls []int, period int) (start, end int) {
	end = calls[len(calls)-1]
	start = calls[len(calls)-1-period]
	for start > 0 && t.spine[start].Site == t.spine[end].Site && t.spine[start-1].Functor == t.spine[end-1].Functor {
		start--
		end--
	}
	return start, end
}

func (t trend) isInfluenced(since int) bool {
	return t.log.Influence(since, t.log.LastBox()) > trace.Tables
}

// deepens tells a descent from a search that goes up and down within some depth.
func (t trend) deepens(first, last trace.Link) bool {
	life := t.log.LastBox() - first.Box
	early := t.log.DeepestAt(first.Site, first.Box, first.Box+life/timeShare)
	return life*timeShare >= t.log.LastBox() && (last.Depth-early)*depthShare >= last.Depth-first.Depth
}

// drifts compares the arguments of some calls of one predicate.
func (t trend) drifts(boxes []int) (drifts []drift) {
	var rounds [][]trace.Measure
	for _, box := range boxes {
		rounds = append(rounds, t.meter.Arguments(box))
	}
	for arg := range rounds[0] {
		d := driftBetween(rounds[0][arg], rounds[1][arg])
		for i := 2; i < len(rounds); i++ {
			before, after := rounds[i-1][arg], rounds[i][arg]
			outgrown := d == grows && before.Clipped && after.Clipped
			if driftBetween(before, after) != d && !outgrown {
				d = erratic
			}
		}
		drifts = append(drifts, d)
	}
	return drifts
}

func driftBetween(a, b trace.Measure) drift {
	switch {
	case a.Constrained || b.Constrained || a.Clipped && a.Cell != b.Cell:
		return erratic
	case a.Hash == b.Hash:
		return steady
	case a.Size < b.Size && b.Expression:
		return growsUnevaluated
	case a.Size < b.Size:
		return grows
	case a.Form == b.Form && a.Sum < b.Sum:
		return countsUp
	case a.Form == b.Form && a.Sum > b.Sum:
		return countsDown
	}
	return erratic
}

// isClosingIn reports whether some comparison may be on its way to another outcome, over rounds that are given as
// ranges of boxes. It says so too when it cannot tell.
func (t trend) isClosingIn(firsts, ends []int) bool {
	seen := trace.Gaps{}
	for i := range firsts {
		t.poll()
		for gauge, now := range t.meter.Gaps(firsts[i], ends[i]) {
			if before, known := seen[gauge]; known && (now[0] < before[0] || now[1] < before[1]) {
				return true
			}
			seen[gauge] = now
		}
	}
	return t.meter.Spent()
}

// outgrowth is how many times larger than its call a built-in's solution must be, to show that it is making terms up.
// One that takes its arguments apart, as append/3 does with a whole list, stays within about twice their size.
const outgrowth = 4

// isEndless reports whether a built-in that has given many solutions has no last one.
func (t trend) isEndless(link trace.Link) bool {
	switch t.log.IndicatorOf(link.Box) {
	case "repeat/0", "gen_nat/1", "gen_int/1":
		return true
	case "between/3":
		return t.meter.HasNoUpperBound(link.Box)
	case "length/2", "append/3", "append/2", "member/2", "select/3", "select/4", "reverse/2", "permutation/2", "last/2", "nextto/3",
		"nth/3", "nth0/3", "nth1/3", "nth0/4", "nth1/4", "same_length/2", "prefix/2", "suffix/2",
		"maplist/2", "maplist/3", "maplist/4", "foldl/4":
		called, exited := t.meter.Sizes(link.Box)
		return exited > outgrowth*called
	}
	return false
}

// generator judges what is done with the solutions of an endless built-in.
func (t trend) generator(position int) *runaway {
	link := t.spine[position]
	exits := t.log.Exits(link.Box)
	var firsts, ends []int
	for _, round := range sampleRounds(len(exits), 1) {
		firsts = append(firsts, exits[round])
		ends = append(ends, exits[round+1])
	}
	if t.isInfluenced(firsts[0]) || t.isClosingIn(firsts, ends) {
		return nil
	}
	rejecter := t.log.Rejecter(link.Box, firsts[0], ends[0]-1)
	return &runaway{kind: generates, spine: t.spine, start: position, end: position, rejecter: rejecter}
}

// smallGoal bounds the parts and the numbers of a goal that is too small to keep a list predicate busy for long.
const smallGoal = 1000

// isOpenListWalk reports whether a call that has not returned is of a list predicate whose work is bounded by the
// length of its lists, if they have one.
func (t trend) isOpenListWalk(link trace.Link) bool {
	names := []string{"append", "member", "select", "reverse", "last", "length", "nextto", "same_length", "prefix", "suffix"}
	isLarge := func(m trace.Measure) bool { return m.Size > smallGoal || m.Sum > smallGoal }
	return !link.Own && slices.Contains(names, t.log.NameOf(link.Box)) && !slices.ContainsFunc(t.meter.Arguments(link.Box), isLarge)
}
