package naive

import (
	"slices"

	"fourport/engine/internal/preflog/match"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
	"fourport/engine/internal/preflog/work"
)

// wake tries the waiting tests, and returns those that still wait, or false if one fails.
//
// Until the atoms are done an equation may not bind their variables. If it did, X = 2 before p(X)
// would miss p(2.0), which the same goals in the other order find.
func (e *evaluator) wake(waiting syntax.Set, atomsDone bool) (syntax.Set, bool) {
	for again := !waiting.Empty(); again; {
		again = false
		for i := range waiting.All() {
			e.Meter.Spend(1)
			test := e.current.tests[i]
			unbound := e.bindings.Unbound(make([]term.ID, 0, 8), test.operands...)
			if !atomsDone && slices.ContainsFunc(unbound, e.inAtom) {
				continue
			}
			if test.Form == syntax.Not {
				// One that is 0 goes on waiting, and lowers the value at the end.
				switch e.negate(test) {
				case truth.F0:
					return waiting, false
				case truth.T0:
					waiting = waiting.Without(i)
				}
				continue
			}
			switch e.bindings.Try(test.Test, unbound) {
			case match.Fails:
				return waiting, false
			case match.Holds:
				waiting = waiting.Without(i)
				again = again || len(unbound) > 0
			}
		}
	}
	return waiting, true
}

// inAtom reports whether a variable belongs to an atom of the current rule, or came from a row.
func (e *evaluator) inAtom(v term.ID) bool {
	return v.Index() >= len(e.current.Variables) || e.current.inAtoms.Has(v.Index())
}

// negate returns the value of a negation, or 0 while it lacks values for its variables.
func (e *evaluator) negate(n *node) truth.Value {
	if !e.bindings.Ground(n.operands) || n.unassumed {
		return truth.Zero
	}
	best := truth.F0
	e.solve(n.inner[0], syntax.Set{}, func(value truth.Value, waiting syntax.Set) {
		e.finish(waiting, value, func(value truth.Value) { best = max(best, value) })
	})
	return -best
}

// finish calls done for each way to satisfy the tests that wait at the end of a body. A variable
// that the atoms left open, and that no equation settles, ranges over the constants.
func (e *evaluator) finish(waiting syntax.Set, value truth.Value, done func(truth.Value)) {
	mark := e.bindings.Mark()
	waiting, ok := e.wake(waiting, true)
	for i := range waiting.All() {
		if test := e.current.tests[i]; test.Form == syntax.Not && e.bindings.Ground(test.operands) {
			waiting = waiting.Without(i)
			value = min(value, truth.Zero)
		}
	}
	if ok && waiting.Empty() {
		done(value)
	} else if ok {
		e.enumerate(e.leftOpen(waiting), func() { e.finish(waiting, value, done) })
	}
	e.bindings.Undo(mark)
}

// leftOpen returns the unbound variables that the waiting tests share with the atoms, and those
// of the waiting negations.
func (e *evaluator) leftOpen(waiting syntax.Set) []term.ID {
	var inAtoms, open []term.ID
	for v := range e.current.inAtoms.All() {
		inAtoms = e.bindings.Unbound(inAtoms, term.Var(v))
	}
	for i := range waiting.All() {
		test := e.current.tests[i]
		for _, v := range e.bindings.Unbound(nil, test.operands...) {
			e.Meter.Spend(1 + len(inAtoms)/work.IDsPerUnit)
			if (test.Form == syntax.Not || slices.Contains(inAtoms, v)) && !slices.Contains(open, v) {
				open = append(open, v)
			}
		}
	}
	return open
}

// enumerate calls each for every way to give constants to some variables. Given no variables it
// does nothing: a test that waits for none is like 0 * X = 0, which only a division by zero solves.
func (e *evaluator) enumerate(variables []term.ID, each func()) {
	if len(variables) == 0 {
		return
	}
	mark := e.bindings.Mark()
	for constants := range e.Tuples(len(variables)) {
		for i, v := range variables {
			e.bindings.Unify(v, constants[i])
		}
		each()
		e.bindings.Undo(mark)
	}
}
