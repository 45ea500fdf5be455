package native

import (
	"maps"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/native/asm"
)

// chain writes the clauses from a Try, a Retry or a Trust on; or one clause, given its own address.
//
// A choice point is made only when a clause has got through its guard and does not cut. Until then the
// state is kept in locals, and a clause that fails falls through to the next. A guard that meets a rare
// case is undone, and interpreted from its Try.
func (e *emitter) chain(at int) {
	op, known := e.Code[at].Op, e.known
	hasChoice := op == compile.Retry || op == compile.Trust
	if op == compile.Try || op == compile.Retry {
		at = e.attempts(at, hasChoice)
		if e.Code[at].Op != compile.Trust {
			return
		}
	}
	if in := e.Code[at]; in.Op == compile.Trust {
		at += int(in.C)
		if hasChoice {
			e.neckCut()
		}
	}
	e.known = known
	e.claimed = nil
	end := e.guardEnd(at)
	e.guard(at, end)
	e.afterGuard(end)
}

// guardEnd returns the end of the start of a clause that needs no choice point: its head, and the
// tests and arithmetic that follow.
func (e *emitter) guardEnd(at int) int {
	for e.mayGuard(e.Code[at]) {
		at++
	}
	return at
}

func (e *emitter) mayGuard(in compile.Instr) bool {
	switch {
	case in.Jumps():
		return false
	case in.Op == compile.Builtin:
		return e.isInLine(in)
	}
	isTest := compile.Eval <= in.Op && in.Op <= compile.NotSame
	return in.Op <= compile.Allocate || in.Op == compile.GetLevel || isTest
}

func (e *emitter) guard(at, end int) {
	for at < end {
		at = e.instruction(at)
	}
}

// afterGuard goes on to the rest of a clause, which all the copies of its guard share unless it is one instruction.
func (e *emitter) afterGuard(at int) {
	if op := e.Code[at].Op; op == compile.Proceed || op == compile.Execute {
		e.leave(at)
	} else {
		e.Br(e.labelOf(at))
	}
}

// stride is how many clauses of a long chain one function tries. Every Retry has a function, so without a
// bound the code would grow as the square of the chain.
const stride = 4

// A trial writes attempts at clauses. Its locals have the state that each of them starts from.
type trial struct {
	*emitter
	hasChoice           bool // whether the chain's choice point is on the stack already
	oldE, oldCP, oldTop asm.Local
	oldTrail            trailMark
	oldArgs             []asm.Local
	choice              asm.Local // the index that is claimed for the choice point
	rare                asm.Label
}

// attempts writes the clauses before a chain's Trust, or those before a Retry that it then goes to, and
// returns that instruction's address.
func (e *emitter) attempts(first int, hasChoice bool) (end int) {
	trust := first
	for e.Code[trust].Op != compile.Trust {
		trust++
	}
	// Strides are counted back from the Trust, so that they end at the same places wherever the chain is entered. The last is
	// twice as long.
	end = first + 1
	for end < trust && (trust-end <= stride || (trust-end)%stride != 0) {
		end++
	}

	t, known, done := e.beginTrial(hasChoice), e.known, e.Label()
	e.Block(done, func() {
		e.Block(t.rare, func() {
			for at := first; at < end; at++ {
				e.known = maps.Clone(known)
				t.attempt(at)
			}
			if end < trust {
				t.claimChoice()
				t.keepChoice(end)
				e.Br(e.failure)
			}
			e.Br(done)
		})
		t.undo()
		t.leaveEnvironment()
		e.interpret(first)
	})
	e.Set(e.hb, e.reg.HB)
	return end
}

// beginTrial saves the state, and has every binding of an older variable trailed, as a choice point would.
func (e *emitter) beginTrial(hasChoice bool) *trial {
	t := &trial{
		emitter:   e,
		hasChoice: hasChoice,
		oldE:      e.Local(asm.Int32),
		oldCP:     e.Local(asm.Int32),
		oldTop:    e.Local(asm.Int32),
		oldTrail:  e.newTrailMark(),
		oldArgs:   make([]asm.Local, e.Arity),
		choice:    e.Local(asm.Int32),
		rare:      e.Label(),
	}
	e.Set(t.oldE, e.reg.E)
	e.Set(t.oldCP, e.reg.CP)
	e.Tee(t.oldTop, top)
	e.Set(e.hb)
	e.Set(t.oldTrail.length, e.reg.TrailTop)
	for r := range t.oldArgs {
		t.oldArgs[r] = e.Local(asm.Int64)
		e.Set(t.oldArgs[r], e.x(r))
	}
	return t
}

// attempt writes the clause of the Try or the Retry at an address. If its guard fails, the state is restored for the next.
func (t *trial) attempt(at int) {
	start := at + int(t.Code[at].C)
	end := t.guardEnd(start)
	cuts := t.Code[end].Op == compile.NeckCut
	next, failure := t.Label(), t.failure
	t.Block(next, func() {
		t.claimed = nil
		if !cuts {
			t.claimChoice()
		}
		t.failure, t.giveUp = next, t.rare
		t.guard(start, end)
		t.failure, t.giveUp = failure, asm.NoLabel
		switch {
		case !cuts:
			t.keepChoice(at + 1)
			t.afterGuard(end)
		case t.hasChoice:
			t.afterGuard(end)
		default: // the cut has nothing to remove
			t.Set(t.hb, t.reg.HB)
			t.afterGuard(end + 1)
		}
	})
	t.undo()
	if t.Code[start].Op == compile.Allocate {
		t.leaveEnvironment()
	}
}

// claimChoice makes sure of room for the choice point, so that a guard's environment can go above it.
func (t *trial) claimChoice() {
	t.claimed = nil
	if !t.hasChoice {
		t.claim(t.choice, choiceSize+t.Arity, t.rare)
		t.claimed = t.choice
	}
}

// keepChoice makes the choice point, or brings it up to date.
func (t *trial) keepChoice(alternative int) {
	if t.hasChoice {
		t.frame(t.reg.B)
		t.Set(t.at)
		t.storeWord(t.at, compile.ChoiceAlternative, t.codeAddress(alternative))
		return
	}
	t.pushChoice(t.choice, state{e: t.oldE, cp: t.oldCP, top: t.oldTop, trailTop: t.oldTrail.length, args: t.oldArgs}, alternative)
}

// undo restores the heap, the trail and the arguments.
func (t *trial) undo() {
	t.Set(top, t.oldTop)
	t.undoBindings(t.oldTrail)
	for r, old := range t.oldArgs {
		t.Set(t.x(r), old)
	}
}

func (t *trial) leaveEnvironment() {
	t.Put(t.reg.E, t.oldE)
	t.Put(t.reg.CP, t.oldCP)
}
