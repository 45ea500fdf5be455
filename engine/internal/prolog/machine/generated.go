package machine

import (
	"math"
	"slices"
	"unsafe"

	"fourport/engine/internal/prolog/native"
)

// DefaultHotCalls is how often a predicate is interpreted before it is worth about a millisecond to translate.
const DefaultHotCalls = 1500

// generated is the part of a Program that keeps its WebAssembly.
type generated struct {
	// Host, if set, lets hot predicates be translated. HotCalls is how many calls make one hot.
	Host     native.Host
	HotCalls int32

	backend *native.Backend
	calls   []int32 // by predicate: since its code was made
	slotOf  []int32 // by predicate: the slot of its entry, or 0
}

// count notes an interpreted call.
func (p *Program) count(id int) {
	if p.calls[id]++; p.calls[id] >= p.HotCalls {
		p.heat(id)
	}
}

// heat translates a predicate, if it has code of its own.
func (p *Program) heat(id int) {
	pred := p.preds[id]
	if p.calls[id] = 0; p.Host == nil {
		return
	}
	if p.calls[id] = math.MinInt32; pred.Dynamic {
		return
	}
	if p.backend == nil {
		if p.backend = native.New(p.Host, stubFail); p.backend == nil {
			p.Host = nil
			return
		}
	}
	target := p.definition(pred)
	if target == nil {
		return
	}
	if p.entries[target.id] == stubResolve {
		p.prepare(target)
	}
	at := target.code.at
	if target.code.size > 0 && p.slots[at] == 0 {
		copy(p.slots[at:], p.backend.Compile(native.Predicate{
			ID: target.id, Arity: target.Functor.Arity(), At: at, Code: p.code[at : at+target.length], Atoms: p.Atoms,
			Callee: func(id int) native.Callee {
				f := p.preds[id].Functor
				return native.Callee{Name: p.Atoms.Text(f.Name()), Arity: f.Arity(), System: p.preds[id].System || !p.preds[id].Defined}
			},
		}))
	}
	p.slotOf[id], p.slotOf[target.id] = p.slots[at], p.slots[at]
}

// dropSlots frees the generated code of a block that nothing runs in.
func (p *Program) dropSlots(b block) {
	for at := b.at; at < b.at+b.size; at++ {
		if p.slots[at] != 0 {
			p.backend.Release(p.slots[at])
			p.slots[at] = 0
		}
	}
}

func addressOf[T any](s []T) uint32 { return uint32(uintptr(unsafe.Pointer(unsafe.SliceData(s)))) }

// runGenerated runs the code in a slot. It returns the address to interpret from, and the cell that the
// instruction there reads if it is a Unify.
func (m *Machine) runGenerated(slot int32) (next, cell int) {
	p := m.Program
	if cap(m.trail)-len(m.trail) < native.TrailMargin+native.TrailMargin/2 {
		m.trail = slices.Grow(m.trail, len(m.trail)/2+2*native.TrailMargin)
	}
	r := &p.backend.Registers
	r.Heap, r.Stack, r.Trail, r.X = addressOf(m.Cells), addressOf(m.stack), addressOf(m.trail), addressOf(m.x[:])
	r.ByAddress, r.ByPred = addressOf(p.slots), addressOf(p.slotOf)
	r.Top, r.HB, r.Limit = uint32(m.Top*cellBytes), uint32(m.hb*cellBytes), uint32(max(m.collectAt, 0)*cellBytes)
	r.E, r.B, r.B0, r.CP, r.StackSize = uint32(m.e), uint32(m.b), uint32(m.b0), uint32(m.cp), uint32(len(m.stack))
	r.TrailTop, r.TrailLimit = uint32(len(m.trail)), uint32(cap(m.trail)-native.TrailMargin)
	fuel := max(m.Fuel, 0)
	r.Fuel, r.LastCall = int32(fuel), uint32(m.lastCall)

	next = p.backend.Run(slot)

	m.Top, m.hb, m.trail = int(r.Top/cellBytes), int(r.HB/cellBytes), m.trail[:r.TrailTop]
	m.e, m.b, m.b0, m.cp, m.lastCall, m.inline = int(r.E), int(r.B), int(r.B0), int(r.CP), int(r.LastCall), 0
	m.Inferences += fuel - int(r.Fuel)
	m.Fuel -= fuel - int(r.Fuel)
	return next, int(r.Next)
}
