package native

import (
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
)

func cell(c term.Cell) code { return i64(int64(c)) }

func tagOf(l local) code { return l.get() + wrap + i32(7) + and32 }

func hasTag(l local, tag term.Tag) code { return tagOf(l) + i32(int(tag)) + eq32 }

// address gives the address of what a term with some tag points to.
func (e *emitter) address(l local, tag term.Tag) code {
	return l.get() + wrap + e.heap.get() + add32 + i32(int(tag)) + sub32
}

// pointer gives a term that points to so many cells past the top of the heap.
func pointer(tag term.Tag, cells int) code { return top.get() + i32(8*cells+int(tag)) + add32 + widen }

// follow dereferences a local in place. Most chains are short, and a loop costs a check of the stack.
func (e *emitter) follow(l local) code {
	next, again := e.local(type64), e.label()
	step := func(then code) code {
		return tagOf(l) + isZero + when(e.address(l, term.Ref)+load64(0)+next.tee()+l.get()+ne64+when(next.get()+l.set()+then))
	}
	return step(tagOf(l) + isZero + when(again.loop(step(again.jump()))))
}

func (e *emitter) dereference(r int) code {
	if e.known[r] != 0 {
		return ""
	}
	return e.follow(e.x(r))
}

func (e *emitter) bind(variable local, value code, rare label) (out code) {
	trailTop := e.field(&e.TrailTop)
	if e.Attributed {
		out = e.address(variable, term.Ref) + load64(8) + cell(term.AttributeHeader) + eq64 + rare.jumpIf()
	}
	return out + e.address(variable, term.Ref) + value + store64(0) + variable.get() + wrap + e.hb.get() + below32 + when(
		trailTop.get()+e.at.tee()+i32(2)+shl32+e.field(&e.Trail).get()+add32+variable.get()+wrap+i32(3)+shr32+store32(0)+
			trailTop.put(e.at.get()+i32(1)+add32)+
			e.at.get()+e.field(&e.TrailLimit).get()+above32+when(e.field(&e.Limit).put(i32(0))))
}

func (e *emitter) unifyConstant(value code, k term.Cell, rare label) code {
	return value + e.word.set() + e.follow(e.word) + e.word.get() + cell(k) + ne64 + when(tagOf(e.word)+e.failure.jumpIf()+e.bind(e.word, cell(k), rare))
}

// The verdicts of the function that unifies.
const (
	differ = iota
	unified
	tooHard
)

// unifyTops unifies the scratch words, which are dereferenced and differ, unless both have parts.
func (e *emitter) unifyTops(failure, rare label, parts code) code {
	a, b := e.word, e.other
	// Of two variables the younger is bound, which needs the trail less often.
	return tagOf(a) + isZero + tagOf(b) + a.get() + b.get() + above64 + or32 + i32(0) + ne32 + and32 + either(
		e.bind(a, b.get(), rare),
		tagOf(b)+isZero+either(
			e.bind(b, a.get(), rare),
			tagOf(a)+tagOf(b)+ne32+tagOf(a)+i32(int(term.AtomTag))+sub32+i32(2)+below32+or32+failure.jumpIf()+parts))
}

// unify may have bound some variables when it gives up, which does no harm to a second try.
func (e *emitter) unify(a, b code, failure, rare label) code {
	parts := e.word.get() + e.other.get() + e.hb.get() + call(unifyFunction) + e.at.tee() + isZero + failure.jumpIf() + e.at.get() + i32(tooHard) + eq32 + rare.jumpIf()
	return a + e.word.set() + b + e.other.set() + e.follow(e.word) + e.follow(e.other) + e.word.get() + e.other.get() + ne64 + when(e.unifyTops(failure, rare, parts))
}

// structure writes a GetList or a GetStruct with its Unify instructions, once to read and once to write.
func (e *emitter) structure(at int) (out code, next int) {
	in, x := e.Code[at], e.x(int(e.Code[at].A))
	tag, key, first := term.List, term.ListFunctor, 0
	if in.Op == compile.GetStruct {
		tag, key, first = term.Struct, in.K, 1
	}
	certain, cells := e.known[int(in.A)] == key, e.local(type32)
	out = e.dereference(int(in.A))
	read, write := e.address(x, tag)+cells.set(), e.binding(at, func(rare label) code { return e.bind(x, pointer(tag, 0), rare) })+top.get()+e.heap.get()+add32+cells.set()
	if first > 0 {
		if write += cells.get() + cell(key) + store64(0); !certain {
			read += cells.get() + load64(0) + cell(key) + ne64 + e.failure.jumpIf()
		}
	}
	i := first
	for next = at + 1; compile.UnifyVar <= e.Code[next].Op && e.Code[next].Op <= compile.UnifyVoid; next++ {
		read += e.readArgument(next, cells, i)
		c, count := e.addCell(e.Code[next], cells, i)
		write, i = write+c, i+count
	}
	if certain {
		return out + read, next
	}
	return out + hasTag(x, tag) + either(read, tagOf(x)+e.failure.jumpIf()+write+top.get()+i32(8*i)+add32+top.set()), next
}

func (e *emitter) readArgument(at int, cells local, i int) code {
	in := e.Code[at]
	argument, slot := cells.get()+load64(8*i), back(e.env, compile.EnvSlots+int(in.B))
	match := func(rare label) code { return e.unify(slot+load64(0), argument, e.failure, rare) }
	switch in.Op {
	case compile.UnifyVar:
		return argument + e.x(int(in.A)).set()
	case compile.UnifyVarY:
		return slot + argument + store64(0)
	case compile.UnifyConst:
		match = func(rare label) code { return e.unifyConstant(argument, in.K, rare) }
	case compile.UnifyVoid:
		return ""
	case compile.UnifyValue:
		match = func(rare label) code { return e.unify(e.x(int(in.A)).get(), argument, e.failure, rare) }
	}
	if e.giveUp != 0 || in.Op == compile.UnifyConst && !e.Attributed {
		return match(e.giveUp)
	}
	done, rare := e.label(), e.label()
	return done.block(rare.block(match(rare)+done.jump()) +
		e.field(&e.Next).put(cells.get()+e.heap.get()+sub32+i32(3)+shr32+i32(i)+add32) + e.interpret(at))
}

// addCell writes an instruction that adds cells to the heap, at the ith from an address, which is that
// of the top. It returns how many.
func (e *emitter) addCell(in compile.Instr, cells local, i int) (out code, count int) {
	add := func(value code) code { return cells.get() + value + store64(8*i) }
	fresh, slot := pointer(term.Ref, i), back(e.env, compile.EnvSlots+int(in.B))
	if _, writes := e.operands(in); writes >= 0 {
		e.known[writes] = 0
	}
	switch in.Op {
	case compile.UnifyVar, compile.PutVar, compile.SetVar:
		return add(fresh + e.x(int(in.A)).tee()), 1
	case compile.UnifyVarY, compile.SetVarY:
		return add(fresh) + slot + fresh + store64(0), 1
	case compile.UnifyValue, compile.SetValue:
		return add(e.x(int(in.A)).get()), 1
	case compile.UnifyValueY, compile.SetValueY:
		return add(slot + load64(0)), 1
	case compile.UnifyVoid:
		for n := range int(in.A) {
			out += cells.get() + pointer(term.Ref, i+n) + store64(8*(i+n))
		}
		return out, int(in.A)
	case compile.SetPointer:
		return add(pointer(in.K.Tag(), i+in.K.Addr())), 1
	case compile.PutConst:
		if in.K.Tag() == term.Int {
			e.known[int(in.A)] = anInteger
		}
		return cell(in.K) + e.x(int(in.A)).set(), 0
	case compile.PutList:
		return pointer(term.List, i) + e.x(int(in.A)).set(), 0
	case compile.PutStruct:
		out = pointer(term.Struct, i) + e.x(int(in.A)).set()
	case compile.PutBox:
		out = pointer(term.Box, i) + e.x(int(in.A)).set()
	}
	return out + add(cell(in.K)), 1
}

// build writes a Put instruction with the Set instructions that follow it.
func (e *emitter) build(at int) (out code, next int) {
	cells, size := e.at, 0
	for next = at; next == at || compile.SetVar <= e.Code[next].Op && e.Code[next].Op <= compile.SetPointer; next++ {
		c, count := e.addCell(e.Code[next], cells, size)
		out, size = out+c, size+count
	}
	if size == 0 {
		return out, next
	}
	return top.get() + e.heap.get() + add32 + cells.set() + out + top.get() + i32(8*size) + add32 + top.set(), next
}

// hasKind gives whether a dereferenced term is of one of some kinds.
func (e *emitter) hasKind(l local, kinds compile.Kinds) code {
	out := i32(int(kinds)) + tagOf(l) + shr32 + i32(1) + and32
	isFloat, isString := kinds&compile.FloatKind != 0, kinds&compile.StringKind != 0
	if isFloat != (kinds>>term.Box&1 != 0) {
		out += e.at.set() + hasTag(l, term.Box) + when(e.address(l, term.Box)+load64(0)+cell(term.FloatHeader)+eq64+e.at.get()+xor32+e.at.set()) + e.at.get()
	}
	if isString != (kinds>>term.AtomTag&1 != 0) && e.Atoms.Dialect == term.SWI {
		out += l.get() + cell(term.Atom(0).AsString()|7) + and64 + cell(term.Atom(0).AsString()) + eq64 + xor32
	}
	return out
}
