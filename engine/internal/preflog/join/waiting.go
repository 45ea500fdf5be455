package join

import (
	"slices"

	"fourport/engine/internal/preflog/match"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
	"fourport/engine/internal/preflog/work"
)

// enlist tries a test or a negation, and goes on with it among those that wait if it cannot be decided.
func (j *Joiner) enlist(s *step, value truth.Value) {
	mark := j.Bindings.Mark()
	outer := j.waiting
	literals := len(j.Literals)
	own, decided := j.try(s, false)
	switch {
	case !decided:
		j.waiting = append(slices.Clip(outer), s)
		j.run(s.next, value)
	case own > truth.F0:
		j.wake(s.next, min(value, own), false)
	}
	j.Bindings.Undo(mark)
	j.waiting = outer
	j.Literals = j.Literals[:literals]
}

// wake tries the waiting steps, and goes on to the next. Once the atoms are done, a variable that they
// left open and that no equation settles ranges over the constants.
func (j *Joiner) wake(next *step, value truth.Value, atomsDone bool) {
	if len(j.waiting) == 0 {
		j.run(next, value)
		return
	}
	mark := j.Bindings.Mark()
	outer := j.waiting
	literals := len(j.Literals)
	for i := 0; i < len(j.waiting) && value > truth.F0; {
		own, decided := j.try(j.waiting[i], atomsDone)
		if !decided {
			i++
			continue
		}
		value = min(value, own)
		j.waiting = slices.Concat(j.waiting[:i], j.waiting[i+1:])
		i = 0 // it may have bound what an earlier one waits for
	}
	switch {
	case value == truth.F0:
	case atomsDone && len(j.waiting) > 0:
		j.enumerate(next, value)
	default:
		j.run(next, value)
	}
	j.Bindings.Undo(mark)
	j.waiting = outer
	j.Literals = j.Literals[:literals]
}

// try decides a step if it can.
//
// An equation may bind a variable before an atom that has it, which turns a scan into a look-up. But
// then X = 2 would miss p(2.0), so it waits if its result has such a twin.
func (j *Joiner) try(s *step, atomsDone bool) (value truth.Value, decided bool) {
	b := j.Bindings
	if j.Terms.AnyStranger && j.meetsStranger(s) {
		return truth.F0, true // it would range over the constants, and a stranger is none of them
	}
	if s.kind == negation {
		if !b.Ground(s.terms) {
			return 0, false
		}
		return j.negate(s), true
	}
	mark := b.Mark()
	s.unbound = b.Unbound(s.unbound[:0], s.terms...)
	verdict := b.Try(s.goal.Test, s.unbound)
	for _, v := range s.unbound {
		if verdict == match.Holds && !atomsDone && j.inAtom(v) && j.Terms.MayHaveTwin(b.Resolve(v)) {
			b.Undo(mark)
			return 0, false
		}
	}
	if verdict == match.Fails {
		return truth.F0, true
	}
	return truth.T0, verdict == match.Holds
}

// meetsStranger reports whether a negation, or a test that is not an equation, is given a stranger.
func (j *Joiner) meetsStranger(s *step) bool {
	if s.kind == test && (s.goal.Test.Check == syntax.Equal || s.goal.Test.Check == syntax.Identical) {
		return false
	}
	return slices.ContainsFunc(s.terms, func(id term.ID) bool { return j.Terms.IsStranger(j.Bindings.Resolve(id)) })
}

// inAtom reports whether a variable belongs to an atom of the rule, or came from a row.
func (j *Joiner) inAtom(v term.ID) bool {
	return v.Index() >= len(j.plan.Rule.Variables) || j.plan.inAtoms.Has(v.Index())
}

// enumerate gives constants to the open variables of the waiting negations, and to those that the
// waiting tests share with the atoms. A test that waits for none is like 0 * X = 0, and fails.
func (j *Joiner) enumerate(next *step, value truth.Value) {
	b := j.Bindings
	inAtoms := b.Unbound(nil, listed(j.plan.inAtoms)...)
	var open []term.ID
	for _, s := range j.waiting {
		for _, v := range b.Unbound(nil, s.terms...) {
			j.Meter.Spend(1 + len(inAtoms)/work.IDsPerUnit)
			if (s.kind == negation || slices.Contains(inAtoms, v)) && !slices.Contains(open, v) {
				open = append(open, v)
			}
		}
	}
	if len(open) == 0 {
		return
	}
	mark := b.Mark()
	for constants := range j.Tuples(len(open)) {
		b.Match(open, constants, true)
		j.wake(next, value, true)
		b.Undo(mark)
		if j.Enough {
			return
		}
	}
}
