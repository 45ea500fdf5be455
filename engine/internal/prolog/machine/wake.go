package machine

import (
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
)

// Binding an attributed variable only notes it. What waits on it runs before the next instruction that
// calls, returns, cuts or tests, which may be in the middle of a clause. Generated code leaves every such
// binding to the interpreter, but checks for them only once the program has made an attributed variable.

// waking is the part of a Machine that serves attributed variables.
type waking struct {
	// woken has the attributed variables that have been bound, and the goals that have been postponed.
	woken []term.Cell
	// Solver belongs to whoever sets the program's WakeDomain.
	Solver any
}

// Attribute returns the address of an unbound variable, after binding it to one with attributes if it has none.
func (m *Machine) Attribute(v term.Cell) int {
	if m.HasAttributes(v.Addr()) {
		return v.Addr()
	}
	if p := m.Program; !p.attributed {
		p.attributed = true
		p.regenerate()
	}
	at := m.Alloc(term.AttrCells)
	for i := range term.AttrCells {
		m.Cells[at+i] = term.NilCell
	}
	m.Cells[at], m.Cells[at+1], m.Cells[at+term.AttrOrigin] = term.Pointer(term.Ref, at), term.AttributeHeader, v
	m.Attributed = true
	m.bind(v, m.Cells[at])
	return at
}

// noteBinding returns the variable to bind and its value, since a plain variable gives way to an attributed one.
func (m *Machine) noteBinding(variable, value term.Cell) (_, _ term.Cell) {
	if m.HasAttributes(variable.Addr()) {
		if value.IsVar() && !m.HasAttributes(value.Addr()) {
			return value, variable
		}
		m.woken = append(m.woken, variable)
	}
	return variable, value
}

// Settle binds a variable whose domain has come down to one value, which need not be told of that.
func (m *Machine) Settle(v, value term.Cell) {
	if m.bind(v, value); m.Cells[v.Addr()+term.AttrOthers] == term.NilCell {
		m.woken = m.woken[:len(m.woken)-1]
	}
}

// Differ is \=. If the unification would wake something, it succeeds for now, and postpones the real test.
func (m *Machine) Differ(a, b term.Cell) bool {
	wakes := false
	if !m.Test(func() bool {
		unified := m.Unify(a, b)
		wakes = len(m.woken) > 0
		return unified
	}) {
		return true
	}
	if wakes {
		m.woken = append(m.woken, m.NewTerm(term.Equal, a, b))
	}
	return wakes
}

// retest follows Differ in a condition, which has no choice point to fail to. It makes the postponed test
// give a verdict, and the arguments such that running Differ again reads it.
func (m *Machine) retest(args []term.Cell) {
	args[0], args[1] = m.NewVar(), term.True.Cell()
	m.woken[0] = m.NewTerm(term.Equal, m.Arg(m.woken[0], 0), m.Arg(m.woken[0], 1), args[0])
}

// wakesAt reports whether what is pending must run before an instruction. A test that a built-in has
// postponed cannot wait for even one more binding.
func wakesAt(code []compile.Instr, at int) bool {
	op := code[at].Op
	return compile.Call <= op && op <= compile.Builtin || compile.NeckCut <= op && op <= compile.NotSame || op == compile.TryElse ||
		op == compile.Fail && at != stubFail || code[at-1].Op == compile.Builtin
}

// The slots of the frame that keeps an interrupted clause's state.
const (
	savedSlot = iota // a term with its live registers and slots
	addressSlot
	continuationSlot
	levelSlot
	wakeSlots
)

type liveSet struct{ registers, slots []int }

func (p *Program) liveAt(at int) liveSet {
	live, known := p.live[at]
	if !known {
		live.registers, live.slots = compile.LiveAt(p.code, at, func(call compile.Instr) int { return p.preds[call.K].Functor.Arity() })
		p.live[at] = live
	}
	return live
}

// wake runs what the latest bindings have woken, and then the instruction at an address.
func (m *Machine) wake(at int) int {
	var goals []term.Cell
	m.blameBinding(at)
	for i := 0; i < len(m.woken); i++ {
		w := m.woken[i]
		if !w.IsVar() {
			goals = append(goals, w)
			continue
		}
		if m.Cells[w.Addr()+term.AttrDomain] != term.NilCell && !m.Program.WakeDomain(m, w) {
			return stubFail
		}
		if others := m.Cells[w.Addr()+term.AttrOthers]; others != term.NilCell {
			goals = append(goals, m.NewTerm(term.Minus, others, w))
		}
	}
	if m.woken = m.woken[:0]; goals == nil {
		return at
	}
	live, saved := m.Program.liveAt(at), []term.Cell{term.NilCell}
	for _, r := range live.registers {
		saved = append(saved, m.x[r])
	}
	for _, y := range live.slots {
		saved = append(saved, *m.slot(uint16(y)))
	}
	state, cp := m.NewTerm(term.Vector, saved...), m.cp
	if cp == 0 {
		m.cp = stubAnswer // which keeps no slot live
	}
	m.allocate(wakeSlots)
	*m.slot(savedSlot), *m.slot(addressSlot), *m.slot(continuationSlot), *m.slot(levelSlot) = state, term.Cell(at), term.Cell(cp), term.Cell(m.b0)
	m.cp, m.x[0] = stubWoken, m.NewList(goals, term.NilCell)
	return m.enter(m.Program.systemPred(term.Functor(term.Wake, 1)))
}

func (m *Machine) resumeClause() int {
	saved, at := m.Args(*m.slot(savedSlot))[1:], int(*m.slot(addressSlot))
	m.cp, m.b0, m.e = int(*m.slot(continuationSlot)), int(*m.slot(levelSlot)), m.field(m.e, compile.EnvE)
	live := m.Program.liveAt(at)
	for i, r := range live.registers {
		m.x[r] = saved[i]
	}
	for i, y := range live.slots {
		*m.slot(uint16(y)) = saved[len(live.registers)+i]
	}
	return at
}
