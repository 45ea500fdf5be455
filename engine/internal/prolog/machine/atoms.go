package machine

import "fourport/engine/internal/prolog/term"

// ComputedAtom makes an atom of a text that the program has worked out. It is freed once no term has
// it, unless it has been in a clause.
func (m *Machine) ComputedAtom(text string) term.Atom {
	if m.Fuel -= len(text) >> 4; !m.Atoms.Has(text) {
		m.Program.NeedRoom(len(text))
	}
	if m.tracer != nil {
		return m.Atoms.Intern(text)
	}
	if m.atomsCrowded() {
		m.collectAt = 0
	}
	return m.Atoms.Temporary(text)
}

func (m *Machine) atomsCrowded() bool {
	p := m.Program
	return p.machines == 1 && m.Atoms.TemporaryBytes() > p.sweepAt+p.AreaBytes/64
}

// sweepAtoms follows a collection.
func (m *Machine) sweepAtoms(registers int) {
	p := m.Program
	if !m.atomsCrowded() && (!p.CollectOften || p.machines > 1 || m.Atoms.TemporaryBytes() == 0) {
		return
	}
	roots := [][]term.Cell{m.Cells[:m.Top], m.stack[:max(m.e, m.b)], m.x[:registers], m.Roots, m.saved, m.ball, m.asked.Record}
	for _, b := range m.bags {
		roots = append(roots, b.list)
	}
	for _, value := range p.Globals {
		roots = append(roots, value)
	}
	m.Atoms.Sweep(roots)
	p.sweepAt = min(2*m.Atoms.TemporaryBytes()+cellBytes*m.Top, (p.AreaBytes+m.Atoms.TemporaryBytes())/2)
}
