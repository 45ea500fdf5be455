package machine

import "fourport/engine/internal/prolog/term"

// Keyed returns what an unbound variable has under a key in its list of other attributes, or 0.
func (m *Machine) Keyed(v, key term.Cell) term.Cell {
	if !m.HasAttributes(v.Addr()) {
		return 0
	}
	for list := m.Deref(m.Cells[v.Addr()+term.AttrOthers]); list != term.NilCell; list = m.Arg(list, 1) {
		if pair := m.Arg(list, 0); m.Arg(pair, 0) == key {
			return m.Arg(pair, 1)
		}
	}
	return 0
}

// SetKeyed gives an unbound variable a value under a key, until backtracking undoes that. A value of 0 removes the key.
// The key comes first, so that a solver hears of a binding before the goals that wait on it run.
func (m *Machine) SetKeyed(v, key, value term.Cell) {
	at := m.Attribute(v) + term.AttrOthers
	var pairs []term.Cell
	if value != 0 {
		pairs = append(pairs, m.NewTerm(term.Minus, key, value))
	}
	old, _ := m.Items(m.Deref(m.Cells[at]))
	for _, pair := range old {
		if m.Arg(pair, 0) != key {
			pairs = append(pairs, pair)
		}
	}
	m.Assign(at, m.NewList(pairs, term.NilCell))
}
