package machine

import (
	"maps"
	"math"
	"slices"
	"unsafe"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/native"
)

// DefaultHotCalls is how often the shortest code is entered before it is worth about a millisecond to translate.
const DefaultHotCalls = 2000

// maxSettledClauses is the most clauses that are translated as one piece.
const maxSettledClauses = 128

// generated is the part of a Program that keeps its WebAssembly.
type generated struct {
	// Host, if set, lets hot code be translated. HotCalls is how many calls, returns and retries make it hot.
	Host     native.Host
	HotCalls int32

	backend *native.Backend
	// slots has, by address, the host's slot for generated code that starts there. Until a block is
	// translated, it has minus the block's address.
	slots  []int32
	heat   []int32      // at a block's address, how often it has been entered; after arithmetic, whether it has gone beyond small integers
	units  map[int]unit // by a block's address
	slotOf []int32      // by predicate: the slot of its entry, or 0
}

// A unit is the code in a block: a predicate's, or else one clause's or a query's.
type unit struct{ id, arity, length int }

const noPred = -1

func (p *Program) addUnit(b block, u unit) {
	p.units[b.at] = u
	clear(p.heat[b.at : b.at+b.size])
	p.heat[b.at] = -p.HotCalls / 32 * int32(u.length) // longer code takes longer to translate
	for i := range u.length {
		p.slots[b.at+i] = int32(-b.at)
	}
}

// dropUnit frees a block's generated code. Whatever is still running in the block is interpreted.
func (p *Program) dropUnit(b block) {
	delete(p.units, b.at)
	for at := b.at; at < b.at+b.size; at++ {
		if p.slots[at] > 0 {
			p.backend.Release(p.slots[at])
		}
		p.slots[at] = 0
	}
}

// regenerate drops all generated code, which is made again once it is hot again.
func (p *Program) regenerate() {
	for _, at := range slices.Collect(maps.Keys(p.units)) {
		b, u := block{at, p.units[at].length}, p.units[at]
		p.dropUnit(b)
		p.addUnit(b, u)
	}
	clear(p.slotOf)
}

// warm counts an arrival at an address, and reports whether that has had its block translated.
func (m *Machine) warm(at int) bool {
	p := m.Program
	if block := -p.slots[at]; block > 0 && !m.Debug {
		if p.heat[block]++; p.heat[block] >= p.HotCalls {
			p.translate(int(block))
			return true
		}
	}
	return false
}

// entry returns the address that a call goes to, and lets generated code go there too.
func (p *Program) entry(id int) int {
	at := p.entries[id]
	p.slotOf[id] = max(p.slots[at], 0)
	return int(at)
}

// publish lets call/N reach a predicate from generated code.
func (p *Program) publish(pred *Pred) {
	if p.backend != nil {
		p.backend.Publish(pred.Functor, pred.id)
	}
}

// translate generates the code of the block at an address, if the host will have it.
func (p *Program) translate(at int) {
	u := p.units[at]
	clear(p.slots[at : at+u.length])
	if p.backend == nil && p.Host != nil {
		p.backend = native.New(p.Host, stubFail)
	}
	if p.backend == nil {
		p.Host = nil
		return
	}
	copy(p.slots[at:], p.backend.Compile(native.Predicate{
		ID: u.id, Arity: u.arity, At: at, Code: p.code[at : at+u.length], Mixed: p.heat[at+1 : at+u.length], Atoms: p.Atoms, Attributed: p.attributed,
		Callee: func(id int) native.Callee {
			pred := p.preds[id]
			return native.Callee{Name: p.Atoms.Text(pred.Functor.Name()), Arity: pred.Functor.Arity(), System: pred.System, Defined: pred.Defined}
		},
	}))
}

// settles counts a search of a predicate's clauses, and reports whether it has generated code in place of
// that from now on. Each time, it takes longer, since the next change undoes the work.
func (p *Program) settles(pred *Pred) bool {
	live := int(pred.all.live)
	if pred.selections++; p.Host == nil || live == 0 || pred.selections < int(p.HotCalls)*(1+live/4)+pred.patience {
		return false
	}
	pred.selections, pred.patience = 0, 4*pred.patience+4*int(p.HotCalls)*live
	if p.compileWhole(pred); pred.code.size == 0 {
		return false
	}
	if p.translate(pred.code.at); p.slots[pred.code.at] == 0 {
		p.invalidate(pred)
		pred.patience = math.MaxInt / 8
	}
	return pred.code.size > 0
}

func addressOf[T any](s []T) uint32 { return uint32(uintptr(unsafe.Pointer(unsafe.SliceData(s)))) }

// runGenerated runs the code in a slot. It returns the address to interpret from, and the cell that the
// instruction there reads if it is a Unify. It deals itself with the commonest reasons for coming out, which
// is quicker than the interpreter's large loop.
func (m *Machine) runGenerated(slot int32) (next, cell int) {
	for p := m.Program; ; {
		next = m.enterGenerated(slot)
		switch in := &p.code[next]; {
		case m.Fuel <= 0 || m.Top > m.collectAt:
			return next, int(p.backend.Next)
		case in.Op == compile.Builtin && in.C == 0:
			next++
			if m.inline = next; !m.runBuiltin(p.preds[in.K], m.x[in.A:int(in.A)+int(in.B)]) {
				next = stubFail
			}
		case (in.Op == compile.Call || in.Op == compile.Execute) && p.entries[in.K] == stubNative:
			pred := p.preds[in.K]
			m.depart(in, next+1)
			next = proceedIf(m.runBuiltin(pred, m.x[:pred.Functor.Arity()]))
		case (in.Op == compile.Call || in.Op == compile.Execute) && p.entries[in.K] == stubSelect:
			m.depart(in, next+1)
			next = m.callSearched(p.preds[in.K])
		case next != stubFail:
			return next, int(p.backend.Next)
		}
		for ; next == stubFail && m.Fuel > 0 && m.tracer == nil; m.Fuel-- {
			if next = m.restore(); next == stubResume {
				next = m.resume()
			}
		}
		if next == stubProceed && m.Fuel > 0 && m.Top <= m.collectAt && len(m.woken) == 0 {
			next = m.cp
		}
		if slot = p.slots[next]; slot <= 0 || len(m.woken) > 0 || m.Debug {
			m.warm(next)
			return next, 0
		}
	}
}

func (m *Machine) enterGenerated(slot int32) (next int) {
	p := m.Program
	if cap(m.trail)-len(m.trail) < native.TrailMargin+native.TrailMargin/2 {
		m.trail = slices.Grow(m.trail, len(m.trail)/2+2*native.TrailMargin)
	}
	r := &p.backend.Registers
	r.Heap, r.Stack, r.Trail, r.X = addressOf(m.Cells), addressOf(m.stack), addressOf(m.trail), addressOf(m.x[:])
	r.ByAddress, r.ByPred, r.Names = addressOf(p.slots), addressOf(p.slotOf), addressOf(p.Atoms.Names())
	r.Top, r.HB, r.Limit = uint32(m.Top*cellBytes), uint32(m.hb*cellBytes), uint32(max(m.collectAt, 0)*cellBytes)
	r.E, r.B, r.B0, r.CP, r.StackSize = uint32(m.e), uint32(m.b), uint32(m.b0), uint32(m.cp), uint32(len(m.stack))
	r.TrailTop, r.TrailLimit = uint32(len(m.trail)), uint32(cap(m.trail)-native.TrailMargin)
	fuel := max(m.Fuel, 0)
	r.Fuel, r.LastCall = int32(fuel), uint32(m.lastCall)

	next = int(p.backend.Enter(p.backend.Entry, slot))

	m.Top, m.hb, m.trail = int(r.Top/cellBytes), int(r.HB/cellBytes), m.trail[:r.TrailTop]
	m.e, m.b, m.b0, m.cp, m.lastCall, m.inline = int(r.E), int(r.B), int(r.B0), int(r.CP), int(r.LastCall), 0
	m.Inferences += fuel - int(r.Fuel)
	m.Fuel -= fuel - int(r.Fuel)
	return next
}
