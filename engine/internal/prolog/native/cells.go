package native

import (
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/native/asm"
	"fourport/engine/internal/prolog/term"
)

// Package term describes the cells. A pointer's address counts cells and its tag is as wide as a cell's size needs, so a
// pointer less its tag is a number of bytes from the start of the heap.

const (
	tagMask = 1<<term.TagBits - 1
	// nameShift is where a functor has its name: above the half that holds its arity.
	nameShift = 32
)

// emptyString has the tag and the bit that all strings have, and no other.
var emptyString = term.Atom(0).AsString()

// tagOf pushes the tag of a term. Only a variable's is 0, so it also serves as the condition that the term is not one.
func (e *emitter) tagOf(l asm.Local) {
	e.Do(asm.I32WrapI64, l)
	e.Do(asm.I32And, i32(tagMask))
}

func (e *emitter) hasTag(l asm.Local, tag term.Tag) {
	e.tagOf(l)
	e.Do(asm.I32Eq, i32(tag))
}

func (e *emitter) isRef(l asm.Local) {
	e.tagOf(l)
	e.Do(asm.I32Eqz)
}

// expectTag jumps unless a term has a tag.
func (e *emitter) expectTag(l asm.Local, tag term.Tag, otherwise asm.Label) {
	e.hasTag(l, tag)
	e.jumpUnless(otherwise)
}

// tagAndStringBit pushes the bits of a term that tell an atom from a string, and those from the rest.
func (e *emitter) tagAndStringBit(l asm.Local) { e.Do(asm.I64And, l, i64(emptyString|tagMask)) }

func (e *emitter) isString(l asm.Local) {
	e.tagAndStringBit(l)
	e.Do(asm.I64Eq, i64(emptyString))
}

// hasKind pushes whether a dereferenced term is of one of some kinds.
func (e *emitter) hasKind(l asm.Local, kinds compile.Kinds) {
	accepts := func(kind compile.Kinds) bool { return kinds&kind != 0 }
	e.Push(i32(kinds))
	e.tagOf(l)
	e.Do(asm.I32ShrU)
	e.Do(asm.I32And, i32(1))
	// Floats share a tag with big integers, and strings with atoms. If one of the two is accepted, the tag's answer is turned
	// round for a float or a string.
	if accepts(compile.FloatKind) != accepts(1<<term.Box) {
		e.Set(e.at)
		e.hasTag(l, term.Box)
		e.If(func() {
			e.firstCell(l, term.Box)
			e.Do(asm.I64Eq, i64(term.FloatHeader))
			e.Do(asm.I32Xor, e.at)
			e.Set(e.at)
		})
		e.Push(e.at)
	}
	if accepts(compile.StringKind) != accepts(1<<term.AtomTag) && e.Atoms.Dialect == term.SWI {
		e.isString(l)
		e.Do(asm.I32Xor)
	}
}

// address pushes the address of what a term with some tag points to.
func (e *emitter) address(l asm.Local, tag term.Tag) {
	e.Do(asm.I32WrapI64, l)
	e.Do(asm.I32Add, e.heap)
	e.Do(asm.I32Sub, i32(tag))
}

// firstCell pushes the cell that a term with some tag points to.
func (e *emitter) firstCell(l asm.Local, tag term.Tag) {
	e.address(l, tag)
	e.Load64(0)
}

// topAddress pushes the address of the top of the heap.
func (e *emitter) topAddress() { e.Do(asm.I32Add, top, e.heap) }

// pointer pushes a term that points to so many cells past the top of the heap.
func (e *emitter) pointer(tag term.Tag, cells int) {
	e.Do(asm.I32Add, top, i32(cellBytes*cells+int(tag)))
	e.Do(asm.I64ExtendI32U)
}

// arityOf pushes a functor's arity, in 32 bits.
func (e *emitter) arityOf(functor asm.Local) {
	e.Do(asm.I32WrapI64, functor)
	e.Do(asm.I32ShrU, i32(term.ArityShift))
}

// nameOf pushes a functor's name as a cell that lacks its tag.
func (e *emitter) nameOf(functor asm.Local) {
	e.Do(asm.I64ShrU, functor, i64(nameShift))
	e.Do(asm.I64Shl, i64(term.TagBits))
}

// untag pushes the value of a small integer.
func (e *emitter) untag(integer asm.Operand) { e.Do(asm.I64ShrS, integer, i64(term.TagBits)) }

// tagInteger takes a value of 64 bits, and pushes it as a small integer.
func (e *emitter) tagInteger(value ...asm.Operand) {
	e.Push(value...)
	e.Do(asm.I64Shl, i64(term.TagBits))
	e.Do(asm.I64Or, zero)
}

// follow dereferences a local in place. Most chains are short, and a loop costs a check of the stack, so the first link is
// followed outside it.
func (e *emitter) follow(l asm.Local) {
	next, again := e.Local(asm.Int64), e.Label()
	e.followLink(l, next, func() {
		e.isRef(l)
		e.If(func() {
			e.Loop(again, func() {
				e.followLink(l, next, func() { e.Br(again) })
			})
		})
	})
}

// followLink replaces a bound variable with its value, and if it has done so, runs some more code.
func (e *emitter) followLink(l, next asm.Local, then func()) {
	e.isRef(l)
	e.If(func() {
		e.firstCell(l, term.Ref)
		e.Tee(next)
		e.Do(asm.I64Ne, l)
		e.If(func() {
			e.Set(l, next)
			then()
		})
	})
}

// dereference follows a register, unless that is known to have been done.
func (e *emitter) dereference(r int) {
	if e.known[r] == 0 {
		e.follow(e.x(r))
	}
}
