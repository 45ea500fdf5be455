package machine

import "fourport/engine/internal/prolog/term"

func (m *Machine) bind(variable, value term.Cell) {
	if m.Attributed {
		variable, value = m.noteBinding(variable, value)
	}
	addr := variable.Addr()
	m.Cells[addr] = value
	if addr < m.hb {
		m.trail = append(m.trail, uint32(addr))
	}
}

// Unify unifies two terms without the occurs check. It ends on cyclic terms. After a failure some
// bindings may remain, for backtracking to undo.
func (m *Machine) Unify(a, b term.Cell) bool {
	a, b = m.Deref(a), m.Deref(b)
	switch {
	case a == b:
	case a.IsVar() && (!b.IsVar() || a > b):
		// Of two variables the younger is bound, which needs the trail less often.
		m.bind(a, b)
	case b.IsVar():
		m.bind(b, a)
	default:
		return a.Tag() == b.Tag() && a.IsPointer() && m.unifyParts(a, b)
	}
	return true
}

func (m *Machine) unifyParts(a, b term.Cell) bool {
	var guard term.PairGuard
	todo := m.pairs[:0]
	for {
		a, b = m.Deref(a), m.Deref(b)
		switch {
		case a == b:
		case a.IsVar() && (!b.IsVar() || a > b):
			m.bind(a, b)
		case b.IsVar():
			m.bind(b, a)
		case a.Tag() != b.Tag() || !a.IsPointer():
			return false
		case a.Tag() == term.Box:
			if !m.SameBox(a, b) {
				return false
			}
		case a.Tag() == term.Struct && m.Cells[a.Addr()] != m.Cells[b.Addr()]:
			return false
		case !guard.Repeats(&m.Heap, a, b):
			left, right := m.Args(a), m.Args(b)
			if len(left) == 0 {
				break
			}
			for i := len(left) - 1; i > 0; i-- {
				todo = append(todo, left[i], right[i])
			}
			if cap(todo) != cap(m.pairs) {
				m.pairs = todo
			}
			a, b = left[0], right[0]
			continue
		}
		n := len(todo)
		if n == 0 {
			return true
		}
		a, b = todo[n-2], todo[n-1]
		todo = todo[:n-2]
	}
}

// Test runs f, undoes whatever it bound, and returns its result.
func (m *Machine) Test(f func() bool) bool {
	hb, trailTop, woken := m.hb, len(m.trail), len(m.woken)
	m.hb = m.Top
	defer func() {
		m.undo(trailTop)
		m.hb = hb
		m.woken = m.woken[:woken]
	}()
	return f()
}

// Unifiable reports whether two terms unify, and binds nothing.
func (m *Machine) Unifiable(a, b term.Cell) bool {
	return m.Test(func() bool { return m.Unify(a, b) })
}

func (m *Machine) unifyConst(c, constant term.Cell) bool {
	c = m.Deref(c)
	if c.IsVar() {
		m.bind(c, constant)
		return true
	}
	return c == constant
}
