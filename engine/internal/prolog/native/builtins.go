package native

import (
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
)

func (t *translation) isInLine(in compile.Instr) bool {
	switch t.Callee(int(in.K)).Name {
	case "arg", "functor", "compare", "@<", "@>", "@=<", "@>=", `\=`:
		return true
	}
	return false
}

// builtin writes the common case of a built-in that isInLine.
func (e *emitter) builtin(at int, rare label) code {
	first, name := int(e.Code[at].A), e.Callee(int(e.Code[at].K)).Name
	switch name {
	case "arg", "functor":
		return e.inspect(first, name == "arg", rare)
	case `\=`:
		return e.differ(e.x(first), e.x(first+1), e.target(at), rare)
	case "compare":
		result := e.x(first)
		name := cell(term.Less.Cell()) + cell(term.Greater.Cell()) + cell(term.Equal.Cell()) + e.at.get() + choose + e.at.get() + i32(0) + less32 + choose
		return e.follow(result) + tagOf(result) + rare.jumpIf() + e.compare(first+1, first+2, rare) + name + e.word.set() + e.bind(result, e.word.get(), rare)
	}
	unless := map[string]code{"@<": i32(-1) + ne32, "@>": i32(1) + ne32, "@=<": i32(1) + eq32, "@>=": i32(-1) + eq32}
	return e.compare(first, first+1, rare) + e.at.get() + unless[name] + e.target(at).jumpIf()
}

const haveParts = 1<<term.Struct | 1<<term.List | 1<<term.Box

// mayBeAlike gives whether two different dereferenced terms must be looked into.
func mayBeAlike(a, b local) code {
	return tagOf(a) + tagOf(b) + eq32 + i32(haveParts) + tagOf(a) + shr32 + and32
}

func (e *emitter) same(at int, rare label) code {
	in := e.Code[at]
	a, b := e.x(int(in.A)), e.x(int(in.B))
	out := e.dereference(int(in.A)) + e.dereference(int(in.B)) + a.get() + b.get() + ne64 + e.at.tee() + mayBeAlike(a, b) + and32 +
		when(e.compare(int(in.A), int(in.B), rare)) + e.at.get()
	if in.Op == compile.NotSame {
		out += isZero
	}
	return out + e.target(at).jumpIf()
}

// differ writes \=. It trails every binding, and undoes them.
func (e *emitter) differ(a, b local, failure, rare label) code {
	trailTop, length := e.field(&e.TrailTop), e.local(type32)
	deep := trailTop.get() + length.set() + a.get() + b.get() + top.get() + call(unifyFunction) + widen + e.word.set() +
		trailTop.get() + length.get() + ne32 + when(e.untrail(length, 0)) +
		e.word.get() + i64(unified) + eq64 + failure.jumpIf() + e.word.get() + i64(tooHard) + eq64 + rare.jumpIf()
	unbound := failure
	if e.Attributed {
		unbound = rare
	}
	return e.follow(a) + e.follow(b) + a.get() + b.get() + eq64 + failure.jumpIf() + tagOf(a) + isZero + tagOf(b) + isZero + or32 + unbound.jumpIf() + mayBeAlike(a, b) + when(deep)
}

// undecided is what the function that compares returns for a case that it leaves to the interpreter.
const undecided = 2

func sign(a, b, less, more code) code { return a + b + more + a + b + less + sub32 }

// compare puts the order of two registers in the scratch: -1, 0 or 1.
func (e *emitter) compare(first, second int, rare label) code {
	a, b := e.x(first), e.x(second)
	return e.dereference(first) + e.dereference(second) + hasTag(a, term.Int) + hasTag(b, term.Int) + and32 + either(
		sign(a.get(), b.get(), less64, more64)+e.at.set(),
		e.field(&e.steps).put(i32(maxSteps))+a.get()+b.get()+callSlot(e.order, pairType)+e.at.tee()+i32(undecided)+eq32+rare.jumpIf())
}

// compareTerms is the first function of the shared module. It calls itself for each argument but the last,
// no deeper than the steps allow.
func (t *translation) compareTerms() function {
	e := newEmitter(t, 2)
	a, b := local(0), local(1)
	left, right, count, sizes := e.local(type32), e.local(type32), e.local(type32), e.local(type32)
	again, rare, names, loop, letters := e.label(), e.label(), e.label(), e.label(), e.label()
	steps := e.field(&e.steps)
	step := func(l local, by int) code { return l.get() + i32(by) + add32 + l.set() }
	// By tag, four bits each: variables, then integers, atoms and compound terms.
	rank := func(l local) code { return i32(0x12330) + tagOf(l) + i32(2) + shl32 + shr32 + i32(15) + and32 }
	decide := func(order code) code { return order + e.at.tee() + when(e.at.get()+ret) }
	isString := func(l local) code {
		return l.get() + cell(term.Atom(0).AsString()|7) + and64 + cell(term.Atom(0).AsString()) + eq64
	}
	open := func(l, cells, functor local) code {
		return hasTag(l, term.List) + either(e.address(l, term.List)+cells.set()+cell(term.ListFunctor)+functor.set(),
			e.address(l, term.Struct)+cells.tee()+load64(0)+functor.set()+step(cells, 8))
	}
	arity := func(functor local) code { return functor.get() + wrap + i32(term.ArityShift) + shr32 }
	nameOf := func(functor, l local) code {
		return functor.get() + i64(32) + shr64 + i64(term.TagBits) + shl64 + l.set()
	}
	arguments := left.get() + load64(0) + a.set() + right.get() + load64(0) + b.set() + step(count, -1) + count.get() + isZero + again.jumpIf() +
		a.get() + b.get() + ne64 + when(decide(a.get()+b.get()+call(0))) + step(left, 8) + step(right, 8) + loop.jump()
	terms := e.follow(a) + e.follow(b) + a.get() + b.get() + eq64 + when(i32(0)+ret) +
		hasTag(a, term.Box) + hasTag(b, term.Box) + or32 + isString(a) + or32 + isString(b) + or32 + rare.jumpIf() +
		decide(sign(rank(a), rank(b), below32, above32)) + hasTag(a, term.AtomTag) + names.jumpIf() +
		rank(a) + i32(2) + below32 + when(sign(a.get(), b.get(), less64, more64)+ret) +
		steps.put(steps.get()+i32(1)+sub32) + steps.get() + i32(0) + less32 + rare.jumpIf() +
		open(a, left, e.word) + open(b, right, e.other) + decide(sign(arity(e.word)+count.tee(), arity(e.other), below32, above32)) +
		e.word.get() + e.other.get() + ne64 + when(nameOf(e.word, a)+nameOf(e.other, b)+names.jump()) + loop.loop(arguments)
	// A Go string is an address and a length, of 8 bytes each.
	text := func(l, cells local) code {
		return l.get() + wrap + i32(term.TagBits) + shr32 + i32(4) + shl32 + e.field(&e.Names).get() + add32 + e.at.tee() + load32(0) + cells.set() + e.at.get() + load32(8)
	}
	spelling := text(a, left) + count.set() + text(b, right) + sizes.set() + letters.loop(
		count.get()+isZero+sizes.get()+isZero+or32+when(sign(count.get(), sizes.get(), below32, above32)+ret)+
			decide(sign(left.get()+loadByte, right.get()+loadByte, below32, above32))+step(left, 1)+step(right, 1)+step(count, -1)+step(sizes, -1)+letters.jump())
	body := e.field(&e.Heap).get() + e.heap.set() + rare.block(names.block(again.loop(terms))+spelling) + i32(undecided) + ret
	return function{kind: pairType, locals: e.locals[2:], body: body, slot: t.order}
}

// inspect writes arg/3, or functor/3 of a compound term.
func (e *emitter) inspect(first int, isArg bool, rare label) code {
	whole, header := e.x(first), e.local(type64)
	if isArg {
		whole = e.x(first + 1)
	}
	arity := header.get() + wrap + i32(term.ArityShift) + shr32 + widen
	out := e.follow(whole) + hasTag(whole, term.Struct) + either(e.address(whole, term.Struct)+load64(0)+header.set(), hasTag(whole, term.List)+isZero+rare.jumpIf()+cell(term.ListFunctor)+header.set())
	if !isArg {
		name := header.get() + i64(32) + shr64 + i64(term.TagBits) + shl64 + i64(int64(term.AtomTag)) + or64
		return out + e.unify(e.x(first+1).get(), name, e.failure, rare) + e.unify(e.x(first+2).get(), tagged(arity), e.failure, rare)
	}
	n := e.x(first)
	// Argument n of a Struct and of a List are both 8n bytes past the cell's value, less its tag and 8 for a List.
	argument := whole.get() + wrap + e.heap.get() + add32 + n.get() + wrap + add32 + i32(int(term.Int+term.Struct)) + i32(int(term.Int+term.List)+8) + hasTag(whole, term.Struct) + choose + sub32 + load64(0)
	return out + e.integer(first, rare) + n.get() + cell(term.SmallInt(0)) + most64 + rare.jumpIf() +
		untagged(n.get()) + arity + more64 + e.failure.jumpIf() + e.unify(e.x(first+2).get(), argument, e.failure, rare)
}
