package why

import (
	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/reply"
)

// A runaway is a way in which a search goes on for ever.
type runaway struct {
	kind    runawayKind
	certain bool
	// spine is that of the whole search, and the calls from start to end, inclusive, are one round of the cycle. The
	// last is the one that comes round. For a built-in, the two are the same.
	spine      []trace.Link
	start, end int
	// drifts says how each argument changes from round to round. It is nil if the cycle is certain.
	drifts []drift
	// rejecter is the box that turned a generator's latest solution down, or 0.
	rejecter int
}

type runawayKind uint8

const (
	goesRound runawayKind = iota // a recursion that never returns
	generates                    // a goal with endless solutions, none of which leads to an answer
	spins                        // a built-in that never returns
)

// The record is examined at each of these lengths, in ports, until a loop is found. The first is too short to show a
// trend, so only a certain loop is looked for in it.
const (
	glancePorts = 2_000
	trendPorts  = 20_000
	longPorts   = 200_000
)

const (
	// watchPolls bounds the work of recording, since one port may hide any amount. A poll is under a millisecond's worth.
	watchPolls = 200
	// patiencePolls is how long a likely loop is given to end after all.
	patiencePolls = 25
)

// A vigil is a recording that is taken further in stages.
type vigil struct {
	*recording
	polls int
	// idlePolls counts those since the last port.
	idlePolls int
}

// extend records up to a step, and reports whether the query can be taken further.
func (v *vigil) extend(step int) bool {
	for ; v.polls < watchPolls; v.polls++ {
		before := v.Steps(false)
		// A slice of no time ends at the machine's next poll, so the count does not depend on the clock.
		reached, arrived := v.Move(trace.Move{Command: "goto", Step: step}, 0)
		if arrived {
			return reached == step
		}
		v.idlePolls++
		if reached > before {
			v.idlePolls = 0
		}
		v.lab.serve(v.Job)
	}
	return false
}

// ended reports whether the query has come to an end of its own, and not for want of room.
func (v *vigil) ended() bool {
	return v.View(false, trace.Focus{}).Ended && !v.Full() && !ranOut(v.Job.Progress.Error)
}

func ranOut(err *reply.Error) bool {
	return err != nil && isExhaustion(err.Term)
}

// whyLoop explains a query that has not stopped, or has run out of memory. Its report's kind is loop or unknown.
func (q *Inquiry) whyLoop() Report {
	v := &vigil{recording: q.lab.record(q.subject.Query)}
	defer v.close()
	for _, ports := range []int{glancePorts, trendPorts, q.lookout} {
		more := v.extend(ports)
		if v.Steps(false) == 0 || v.ended() {
			return q.undecided(v, "When it was run again, it came to an end.")
		}
		log := v.Log(false)
		spine := log.Spine()
		found := certainRunaway(log, spine)
		if found == nil && (ports > glancePorts || !more) {
			found = q.likelyRunaway(v, spine)
		}
		if found != nil && (found.certain || q.staysSilent(log)) {
			return q.loopReport(log, found)
		}
		if found != nil {
			return q.undecided(v, "When it was run again for longer, it got further.")
		}
		if !more {
			break
		}
	}
	return q.undecided(v, "")
}

// staysSilent reports whether a longer run, untraced, neither ends nor gives an answer that the record lacks.
func (q *Inquiry) staysSilent(log trace.Log) bool {
	given, _ := log.AnswersSoFar()
	out := q.lab.solve(q.subject.Query, given+1, patiencePolls)
	return len(out.answers) <= given && (!out.ended || ranOut(out.err))
}

// isAnswering reports whether the query has given an answer in the later half of the record.
func isAnswering(log trace.Log) bool {
	count, lastBox := log.AnswersSoFar()
	return count > 0 && 2*lastBox > log.LastBox()
}

// isRationed reports whether one of the calls will cut those inside it short, by a count or a clock of its own.
func isRationed(log trace.Log, spine []trace.Link) bool {
	for _, link := range spine {
		switch log.NameOf(link.Box) {
		case "limit", "offset", "call_nth", "findnsols", "call_with_depth_limit", "call_with_time_limit", "call_with_inference_limit":
			if !link.Own {
				return true
			}
		}
	}
	return false
}

// certainRunaway finds the two loops that can be proved. One is a pair of stuck calls, for which package trace has the
// argument. The other is a repeat/0 that has been gone back into: it binds nothing, so with no influence and no answer
// in one whole round, every round is the same, and no cut in it can have reached the repeat.
func certainRunaway(log trace.Log, spine []trace.Link) *runaway {
	if len(spine) == 0 || isRationed(log, spine) {
		return nil
	}
	if outer, inner, found := log.Stuck(spine); found {
		return &runaway{kind: goesRound, certain: true, spine: spine, start: outer, end: inner}
	}
	last := len(spine) - 1
	link := spine[last]
	const wholeRound = 2 // solutions
	if link.Own || link.Solutions < wholeRound || log.IndicatorOf(link.Box) != "repeat/0" {
		return nil
	}
	exits := log.Exits(link.Box)
	if _, answered := log.AnswersSoFar(); answered >= link.Box || log.Influence(link.Box, log.LastBox()) != trace.NoInfluence {
		return nil
	}
	// A built-in around it may keep count of the solutions, but only those that isRationed knows act on the count.
	rejecter := log.Rejecter(link.Box, exits[0], exits[1]-1)
	return &runaway{kind: generates, certain: true, spine: spine, start: last, end: last, rejecter: rejecter}
}
