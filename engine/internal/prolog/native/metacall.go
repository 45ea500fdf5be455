package native

import (
	"unsafe"

	"fourport/engine/internal/prolog/term"
)

// publishedSize is how many functors call/N remembers.
const publishedSize = 512

// metaCall writes a call of call/N, after some checks that jump to rare.
func (e *emitter) metaCall(at int, checks code, rare label) code {
	arity := e.Callee(int(e.Code[at].K)).Arity
	out := checks
	for r := 1; r < arity; r++ {
		out += e.field(&e.X).get() + e.x(r).get() + store64(8*r)
	}
	out += e.x(0).get() + i64(int64(arity-1)) + callSlot(e.spread, pairType) + e.at.tee() + isZero + rare.jumpIf() + e.departure(at) + top.get()
	for r := range passed {
		out += e.field(&e.X).get() + load64(8*r)
	}
	return rare.block(out+e.at.get()+goOnToSlot) + e.interpret(at)
}

// spreadGoal takes a goal, and the number of arguments to add, which are in memory from X1 on. If its
// predicate has generated code, it puts all the arguments in place and returns the slot. Otherwise it returns 0.
func (t *translation) spreadGoal() function {
	e := newEmitter(t, 2)
	goal, extra, functor := local(0), local(1), e.word
	from, own, count, entry, rare := e.local(type32), e.local(type32), e.local(type32), e.local(type32), e.label()
	table := int(uintptr(unsafe.Pointer(&e.published)))
	// repeat runs a body with count at each multiple of 8 below a limit, from the greatest down.
	repeat := func(limit, body code) code {
		again := e.label()
		return limit + count.set() + again.loop(count.get()+when(count.get()+i32(8)+sub32+count.set()+body+again.jump()))
	}
	register, added := e.field(&e.X).get()+count.get()+add32, extra.get()+wrap+i32(3)+shl32
	const aside = 8 * 4096 // past every argument
	body := e.field(&e.Heap).get() + e.heap.set() + e.follow(goal) + hasTag(goal, term.Struct) + either(
		e.address(goal, term.Struct)+from.tee()+load64(0)+functor.set(),
		goal.get()+cell(term.Atom(0).AsString()|7)+and64+cell(term.Atom(0).Cell())+ne64+rare.jumpIf()+
			goal.get()+i64(term.TagBits)+shr64+i64(32)+shl64+cell(term.Functor(0, 0))+or64+functor.set()) +
		functor.get() + wrap + i32(term.ArityShift) + shr32 + i32(3) + shl32 + own.set() +
		functor.get() + extra.get() + i64(term.ArityShift) + shl64 + add64 + functor.tee() + i64(32) + shr64 + wrap + i32(2) + shl32 +
		functor.get() + wrap + i32(term.ArityShift) + shr32 + add32 + i32(publishedSize-1) + and32 + i32(4) + shl32 + entry.tee() +
		load64(table) + functor.get() + ne64 + rare.jumpIf() + e.slotOf(&e.ByPred, entry.get()+load32(table+8)) + rare.jumpIf() +
		repeat(added, register+register+load64(8)+store64(aside)) +
		repeat(added, register+own.get()+add32+register+load64(aside)+store64(0)) +
		repeat(own.get(), register+from.get()+count.get()+add32+load64(8)+store64(0)) + e.at.get() + ret
	return function{kind: pairType, locals: e.locals[2:], body: rare.block(body) + i32(0) + ret, slot: t.spread}
}
