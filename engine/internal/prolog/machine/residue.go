package machine

import "fourport/engine/internal/prolog/term"

// While call_residue_vars/2 runs, the variables that are given attributes are listed on the heap. So the collector keeps
// them even if nothing else does, and backtracking takes them off the list.

// WatchAttributes starts a list, and returns what UnwatchAttributes needs.
func (m *Machine) WatchAttributes() term.Cell {
	if m.store[watchRoot] == term.NilCell {
		m.store[watchRoot] = m.NewTerm(term.Vector, term.NilCell)
		m.keepHeap()
	}
	// A watch is its list, and the watch outside it or [].
	watch := m.NewTerm(term.Vector, term.NilCell, m.watch())
	m.Assign(term.ArgAddr(m.store[watchRoot], 0), watch)
	return watch
}

// watch returns the innermost watch, or [].
func (m *Machine) watch() term.Cell {
	if m.store[watchRoot] == term.NilCell {
		return term.NilCell
	}
	return m.Arg(m.store[watchRoot], 0)
}

// noteAttributed lists a variable that has just been given attributes.
func (m *Machine) noteAttributed(v term.Cell) {
	if watch := m.watch(); watch != term.NilCell {
		m.Assign(term.ArgAddr(watch, 0), m.NewList([]term.Cell{v}, m.Arg(watch, 0)))
	}
}

// noteChanged lists a variable whose attributes are about to change, unless it is so young that it is listed already.
func (m *Machine) noteChanged(v term.Cell) {
	if watch := m.watch(); watch != term.NilCell && v.Addr() < watch.Addr() {
		m.noteAttributed(v)
	}
}

// noteCopies lists the variables of a copy that have attributes.
func (m *Machine) noteCopies(t term.Cell) {
	if m.Attributed && m.watch() != term.NilCell {
		for _, v := range m.Vars(t) {
			if m.HasAttributes(v.Addr()) {
				m.noteAttributed(v)
			}
		}
	}
}

// Copy is that of the heap, and tells any watch of the attributed variables that it makes.
func (m *Machine) Copy(t term.Cell) term.Cell {
	t = m.Heap.Copy(t)
	m.noteCopies(t)
	return t
}

// UnwatchAttributes ends a list, and returns those of its variables that are still unbound, oldest first.
func (m *Machine) UnwatchAttributes(watch term.Cell) (vars []term.Cell) {
	m.Assign(term.ArgAddr(m.store[watchRoot], 0), m.Arg(watch, 1))
	listed, _ := m.Items(m.Arg(watch, 0))
	seen := map[term.Cell]bool{}
	for i := len(listed) - 1; i >= 0; i-- {
		if v := m.Deref(listed[i]); v.IsVar() && !seen[v] {
			seen[v] = true
			vars = append(vars, v)
			m.noteAttributed(v)
		}
		m.Breathe()
	}
	return vars
}
