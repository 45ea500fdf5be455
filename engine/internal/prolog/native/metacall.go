package native

import (
	"unsafe"

	"fourport/engine/internal/prolog/native/asm"
	"fourport/engine/internal/prolog/term"
)

// A publication tells call/N which predicate has a functor.
type publication struct{ functor, id term.Cell }

const (
	// publishedSize is how many functors call/N remembers. It is a power of two.
	publishedSize = 512
	// placesPerName keeps apart the functors that have one name, in the table of publications.
	placesPerName = 4

	publicationBytes = int(unsafe.Sizeof(publication{}))
	publicationID    = int(unsafe.Offsetof(publication{}.id))
)

// Publish tells call/N which predicate has a functor. It may be forgotten.
func (b *Backend) Publish(functor term.Cell, id int) {
	place := (int(functor.Name())*placesPerName + functor.Arity()) % publishedSize
	b.published[place] = publication{functor, term.Cell(id)}
}

// findPublished takes a functor, and puts in e.at the slot of its predicate. It jumps if it knows of none.
func (e *emitter) findPublished(none asm.Label) {
	functor, entry := e.word, e.Local(asm.Int32)
	e.Tee(functor)
	e.Do(asm.I64ShrU, i64(nameShift))
	e.Do(asm.I32WrapI64)
	e.times(placesPerName)
	e.arityOf(functor)
	e.Do(asm.I32Add)
	e.Do(asm.I32And, i32(publishedSize-1))
	e.times(publicationBytes)
	e.Tee(entry)

	e.Load64(e.reg.published)
	e.jumpIf(none, asm.I64Ne, functor)
	e.Load32(e.reg.published+publicationID, entry)
	e.findSlot(e.reg.ByPred, none)
}

// metaCall writes a call of call/N.
func (e *emitter) metaCall(at, arity int, rare asm.Label) {
	for r := 1; r < arity; r++ {
		e.saveX(r)
	}
	e.CallSlot(pairType, e.x(0), i64(arity-1), i32(e.spread))
	e.Tee(e.at)
	e.jumpUnless(rare)
	e.depart(at)
	e.Push(top)
	for r := range passed {
		e.Load64(cellBytes*r, e.reg.X)
	}
	e.TailCallSlot(stepType, e.at)
}

// spreadGoal writes the function that takes a goal, and the number of arguments to add, which are in memory from X1 on. If
// the predicate has generated code, it puts all the arguments in place and returns the slot. Otherwise it returns 0.
func (e *emitter) spreadGoal() {
	const goal, extra asm.Local = 0, 1
	functor, rare := e.word, e.Label()
	cells := e.Local(asm.Int32)    // the address of the goal's functor
	ownBytes := e.Local(asm.Int32) // the size of the goal's own arguments
	e.Block(rare, func() {
		e.Set(e.heap, e.reg.Heap)
		e.follow(goal)
		e.hasTag(goal, term.Struct)
		e.IfElse(func() {
			e.address(goal, term.Struct)
			e.Tee(cells)
			e.Load64(0)
			e.Set(functor)
		}, func() {
			e.tagAndStringBit(goal)
			e.jumpIf(rare, asm.I64Ne, i64(term.AtomTag))
			e.Do(asm.I64ShrU, goal, i64(term.TagBits))
			e.Do(asm.I64Shl, i64(nameShift))
			e.Do(asm.I64Or, i64(term.Functor(0, 0)))
			e.Set(functor)
		})
		e.arityOf(functor)
		e.times(cellBytes)
		e.Set(ownBytes)

		e.Push(functor)
		e.Do(asm.I64Shl, extra, i64(term.ArityShift))
		e.Do(asm.I64Add)
		e.findPublished(rare)
		e.placeArguments(cells, ownBytes, extra)
		e.Do(asm.Return, e.at)
	})
	e.Do(asm.Return, i32(0))
}

// placeArguments copies a goal's own arguments to the registers in memory, and moves the extra ones from X1 on to follow them.
func (e *emitter) placeArguments(cells, ownBytes, extra asm.Local) {
	// The extra arguments may move either way, so they go by way of registers that are past every argument.
	const aside = 4096 * cellBytes
	offset := e.Local(asm.Int32)
	register := func() { e.Do(asm.I32Add, e.reg.X, offset) }
	extraBytes := func() {
		e.Do(asm.I32WrapI64, extra)
		e.times(cellBytes)
	}

	extraBytes()
	e.eachCell(offset, func() {
		register()
		register()
		e.Load64(cellBytes)
		e.Store64(aside)
	})
	extraBytes()
	e.eachCell(offset, func() {
		register()
		e.Do(asm.I32Add, ownBytes)
		register()
		e.Load64(aside)
		e.Store64(0)
	})
	e.Push(ownBytes)
	e.eachCell(offset, func() {
		register()
		e.Do(asm.I32Add, cells, offset)
		e.Load64(cellBytes)
		e.Store64(0)
	})
}

// eachCell takes a size in bytes, and runs a body with the offset of each cell in that, from the last down.
func (e *emitter) eachCell(offset asm.Local, body func()) {
	again := e.Label()
	e.Set(offset)
	e.Loop(again, func() {
		e.Push(offset)
		e.If(func() {
			e.Do(asm.I32Sub, offset, i32(cellBytes))
			e.Set(offset)
			body()
			e.Br(again)
		})
	})
}
