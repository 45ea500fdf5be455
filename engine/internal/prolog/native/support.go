package native

import (
	"unsafe"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
)

// The functions that every module starts with, and then the predicate's entry.
const (
	failFunction = iota
	unifyFunction
	firstFunction
)

// Past these, unification is left to the interpreter, which also knows about cycles.
const (
	maxPairs = 256
	maxSteps = 2000
)

func (t *translation) support() []function { return []function{t.fail(), t.unifyParts()} }

// untrail undoes the trail down to a length, which is less than it has. If it has a label for that, it
// jumps there at an entry that is an assignment.
func (e *emitter) untrail(length local, assignment label) code {
	again, trailTop, entry := e.label(), e.field(&e.TrailTop), e.local(type32)
	body := e.at.get() + i32(1) + sub32 + e.at.tee() + i32(2) + shl32 + e.field(&e.Trail).get() + add32 + load32(0) + entry.set()
	if assignment != 0 {
		body += entry.get() + i32(0) + less32 + assignment.jumpIf()
	}
	body += entry.get() + i32(3) + shl32 + entry.tee() + e.heap.get() + add32 + entry.get() + widen + store64(0) + e.at.get() + length.get() + ne32 + again.jumpIf()
	return trailTop.get() + e.at.set() + again.loop(body) + trailTop.put(length.get())
}

// fail backtracks to the newest choice point, whose alternative loads its own arguments. Where the
// interpreter must take over, it does no harm that some of the trail has been undone already.
func (t *translation) fail() function {
	e := newEmitter(t, 1+passed)
	frame, slot, length, rare := e.env, e.local(type32), e.local(type32), e.label()
	word := func(offset int) code { return back(frame, offset) + load32(0) }
	body := e.frame(e.field(&e.B).get()) + frame.set() + e.slotOf(&e.ByAddress, word(compile.ChoiceAlternative)) + rare.jumpIf() + e.at.get() + slot.set() +
		word(compile.ChoiceTrail) + length.tee() + e.field(&e.TrailTop).get() + ne32 + when(e.field(&e.Heap).get()+e.heap.set()+e.untrail(length, rare)) +
		e.field(&e.E).put(word(compile.ChoiceE)) + e.field(&e.CP).put(word(compile.ChoiceCP)) + e.field(&e.B0).put(word(compile.ChoiceB)) +
		e.field(&e.HB).get() + top.set() + e.arguments(0) + slot.get() + goOnToSlot
	return function{kind: stepType, locals: e.locals[1+passed:], body: rare.block(body) + e.field(&e.Top).put(top.get()) + i32(e.backtrack) + ret}
}

// unifyParts unifies two terms that have the same tag, and parts. It goes through the arguments of a
// pair with two addresses and a count, which it stacks to go down into any but the last.
func (t *translation) unifyParts() function {
	e := newEmitter(t, 3)
	e.word, e.other, e.hb = 0, 1, 2
	left, right, count, stack, steps := e.local(type32), e.local(type32), e.local(type32), e.local(type32), e.local(type32)
	failure, rare, descend, arguments := e.label(), e.label(), e.label(), e.label()
	base := int(uintptr(unsafe.Pointer(&e.pairs)))
	increase := func(l local, by int) code { return l.get() + i32(by) + add32 + l.tee() }
	open := increase(steps, 1) + i32(maxSteps) + above32 + stack.get() + i32(16*maxPairs) + eq32 + or32 + e.field(&e.Limit).get() + isZero + or32 +
		hasTag(e.word, term.Box) + or32 + rare.jumpIf() +
		count.get() + when(stack.get()+left.get()+store32(base)+stack.get()+right.get()+store32(base+4)+stack.get()+count.get()+store32(base+8)+increase(stack, 16)+e.at.set()) +
		hasTag(e.word, term.List) + either(
		e.address(e.word, term.List)+left.set()+e.address(e.other, term.List)+right.set()+i32(2)+count.set(),
		e.address(e.word, term.Struct)+left.tee()+load64(0)+e.address(e.other, term.Struct)+right.tee()+load64(0)+ne64+failure.jumpIf()+
			left.get()+load32(0)+i32(term.ArityShift)+shr32+count.tee()+i32(compile.MaxCells)+above32+rare.jumpIf()+increase(left, 8)+e.at.set()+increase(right, 8)+e.at.set())
	next := count.get() + isZero + when(stack.get()+isZero+when(i32(unified)+ret)+
		increase(stack, -16)+load32(base)+left.set()+stack.get()+load32(base+4)+right.set()+stack.get()+load32(base+8)+count.set()) +
		left.get() + load64(0) + e.word.set() + right.get() + load64(0) + e.other.set() +
		increase(left, 8) + e.at.set() + increase(right, 8) + e.at.set() + increase(count, -1) + e.at.set() +
		e.follow(e.word) + e.follow(e.other) + e.word.get() + e.other.get() + ne64 + when(e.unifyTops(failure, rare, descend.jump())+e.field(&e.Limit).get()+isZero+rare.jumpIf()) + arguments.jump()
	body := e.field(&e.Heap).get() + e.heap.set() + failure.block(rare.block(descend.loop(open+arguments.loop(next)))+i32(tooHard)+ret) + i32(differ) + ret
	return function{kind: unifyType, locals: e.locals[3:], body: body}
}
