// Package native translates a predicate's instructions to WebAssembly that works in Go's own memory, on
// the interpreter's heap, stack and trail.
//
// Generated code never calls Go. For anything rare or hard, it stores the live registers and returns
// the address of the instruction, which the interpreter then runs. So errors, big integers, built-ins,
// collection and Stop have one implementation. The interpreter comes back in at any address that has a
// slot in the host's table: a predicate's entry, a continuation, an alternative, or the instruction
// after a built-in. Each of those is a function, and they reach each other by tail calls.
package native

import (
	"runtime"
	"unsafe"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
)

// A Host instantiates modules beside the engine, with its memory and one table of functions.
type Host interface {
	// Reserve returns a free slot of the table, which is not 0, and Release empties it again.
	Reserve() int32
	Release(slot int32)
	// Install instantiates a module, or reports that it was refused.
	Install(module []byte) bool
	// Door returns what calls the function of type (i32) -> i32 in a slot.
	Door() func(slot, argument int32) int32
}

// Registers is the machine as generated code sees it. The first fields are addresses in memory.
type Registers struct {
	Heap, Stack, Trail, X uint32
	// ByAddress has the slot for each address of the program's code, and ByPred for each predicate; or 0.
	ByAddress, ByPred uint32
	// Names has the text of each atom.
	Names uint32

	// Top and HB are in bytes from Heap, and so is Limit, past which a call or a return is interpreted.
	Top, HB, Limit uint32
	E, B, B0, CP   uint32
	StackSize      uint32
	// Once TrailTop passes TrailLimit, Limit is set to 0. The trail has TrailMargin more room.
	TrailTop, TrailLimit uint32
	// Fuel goes down by one with each call.
	Fuel int32
	// Next is the cell that a Unify instruction reads, if one is to be interpreted.
	Next uint32
	// LastCall is set by a call from the program to the library.
	LastCall uint32

	steps     uint32                  // left for a comparison
	pairs     [2 * maxPairs]term.Cell // the stack of unification
	published [publishedSize]struct{ functor, id term.Cell }
}

// TrailMargin is more than one clause can bind.
const TrailMargin = 2 * compile.MaxCells

// A Backend makes and enters the generated code of one program.
type Backend struct {
	Registers
	// Enter(Entry, slot) runs generated code from a slot, and returns the address to interpret from.
	Enter func(entry, slot int32) int32
	Entry int32

	host          Host
	order, spread int32           // the slots of the functions that all modules share
	slots         *map[int32]bool // in use
	backtrack     int             // the address of an instruction that fails
}

// New returns a back end, or nil if the host refuses its modules.
func New(host Host, backtrack int) *Backend {
	b := &Backend{host: host, Enter: host.Door(), slots: &map[int32]bool{}, backtrack: backtrack}
	// Nothing else says when a program is finished with.
	runtime.AddCleanup(b, func(slots *map[int32]bool) {
		for slot := range *slots {
			host.Release(slot)
		}
	}, b.slots)
	b.Entry = b.reserve()
	body := b.field(&b.Top).get()
	for i := range passed {
		body += b.field(&b.X).get() + load64(8*i)
	}
	t := &translation{Backend: b}
	b.order, b.spread = b.reserve(), b.reserve()
	if !host.Install(module([]function{t.compareTerms(), t.spreadGoal(), {kind: oneType, body: body + local(0).get() + goOnToSlot, slot: b.Entry}})) {
		return nil
	}
	return b
}

func (b *Backend) reserve() int32 {
	slot := b.host.Reserve()
	(*b.slots)[slot] = true
	return slot
}

// Release frees a slot that Compile gave out.
func (b *Backend) Release(slot int32) {
	delete(*b.slots, slot)
	b.host.Release(slot)
}

// Publish tells call/N which predicate has a functor. It may be forgotten.
func (b *Backend) Publish(functor term.Cell, id int) {
	entry := &b.published[(int(functor.Name())*4+functor.Arity())%publishedSize]
	entry.functor, entry.id = functor, term.Cell(id)
}

// A field is one of the Registers, by its address, which Go never changes.
type field int

func (b *Backend) field(f *uint32) field { return field(uintptr(unsafe.Pointer(f))) }

func (f field) get() code           { return i32(0) + load32(int(f)) }
func (f field) put(value code) code { return i32(0) + value + store32(int(f)) }

// A Callee is what the translation needs to know of a predicate that is called.
type Callee struct {
	Name  string
	Arity int
	// Defined is false for a name by which the program calls the library.
	System, Defined bool
}

// A Predicate is linked code at an address.
type Predicate struct {
	ID, Arity, At int
	Code          []compile.Instr
	// Attributed says that a variable may have attributes, and must then be bound by the interpreter.
	Attributed bool
	// Mixed is not 0 for an arithmetic instruction that has met more than small integers.
	Mixed  []int32
	Callee func(id int) Callee
	Atoms  *term.Atoms
}

// maxModuleBytes keeps the making of a module within a few slices.
const maxModuleBytes = 256 << 10

// Compile installs a predicate, and returns the slot for each instruction, or nil if it cannot.
func (b *Backend) Compile(p Predicate) []int32 {
	t := translation{Backend: b, Predicate: p}
	if !t.findLive() {
		return nil
	}
	functions, starts, size := t.support(), t.starts(), 0
	for _, start := range starts {
		f := t.function(start)
		if functions, size = append(functions, f), size+len(f.body); size > maxModuleBytes {
			return nil
		}
	}
	slots := make([]int32, len(p.Code))
	for i, start := range starts {
		slots[start] = b.reserve()
		functions[firstFunction+i].slot = slots[start]
	}
	if b.host.Install(module(functions)) {
		return slots
	}
	for _, start := range starts {
		b.Release(slots[start])
	}
	return nil
}
