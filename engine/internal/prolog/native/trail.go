package native

import (
	"fourport/engine/internal/prolog/native/asm"
	"fourport/engine/internal/prolog/term"
)

// bind binds an unbound variable to what some code pushes. It jumps to rare if the variable has attributes.
func (e *emitter) bind(variable asm.Local, rare asm.Label, value func()) {
	if e.Attributed {
		e.address(variable, term.Ref)
		e.Load64(cellBytes)
		e.jumpIf(rare, asm.I64Eq, i64(term.AttributeHeader))
	}
	e.address(variable, term.Ref)
	value()
	e.Store64(0)

	e.Do(asm.I32WrapI64, variable)
	e.Do(asm.I32LtU, e.hb)
	e.If(func() { e.trail(variable) })
}

// bindTo is bind for a value that is at hand.
func (e *emitter) bindTo(variable asm.Local, value asm.Operand, rare asm.Label) {
	e.bind(variable, rare, func() { e.Push(value) })
}

// trail adds a variable to the trail. If that is nearly full, it has the next call or return interpreted.
func (e *emitter) trail(variable asm.Local) {
	length := e.at
	e.Tee(length, e.reg.TrailTop)
	e.element(e.reg.Trail, trailEntryBytes)
	e.Do(asm.I32WrapI64, variable)
	e.over(cellBytes)
	e.Store32(0)
	e.PutResult(e.reg.TrailTop, func() { e.Do(asm.I32Add, length, i32(1)) })

	e.Do(asm.I32GtU, length, e.reg.TrailLimit)
	e.If(func() { e.Put(e.reg.Limit, i32(0)) })
}

// A trailMark is a length that the trail has had, and the scratch that going back to it needs.
type trailMark struct{ length, entry asm.Local }

func (e *emitter) newTrailMark() trailMark {
	return trailMark{length: e.Local(asm.Int32), entry: e.Local(asm.Int32)}
}

// undoBindings unbinds whatever has been trailed since a mark. There must be no assignment among that.
func (e *emitter) undoBindings(mark trailMark) {
	e.Do(asm.I32Ne, e.reg.TrailTop, mark.length)
	e.If(func() { e.untrail(mark, asm.NoLabel) })
}

// untrail undoes the trail down to a mark, which is below its top. If it has a label for that, it jumps there at an entry that
// is an assignment.
func (e *emitter) untrail(mark trailMark, assignment asm.Label) {
	index, entry, again := e.at, mark.entry, e.Label()
	e.Set(index, e.reg.TrailTop)
	e.Loop(again, func() {
		e.Do(asm.I32Sub, index, i32(1))
		e.Tee(index)
		e.element(e.reg.Trail, trailEntryBytes)
		e.Load32(0)
		e.Set(entry)
		if assignment != asm.NoLabel {
			e.jumpIf(assignment, asm.I32LtS, entry, i32(0))
		}
		// An unbound variable refers to itself.
		e.times(cellBytes, entry)
		e.Tee(entry)
		e.Do(asm.I32Add, e.heap)
		e.Do(asm.I64ExtendI32U, entry)
		e.Store64(0)
		e.jumpIf(again, asm.I32Ne, index, mark.length)
	})
	e.Put(e.reg.TrailTop, mark.length)
}
