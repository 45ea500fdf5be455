package prolog

import (
	"slices"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

// A style says which warnings are left out. A file starts with the style of what loads it, and its changes end with it.
type style struct{ singleton, discontiguous, noEffect bool }

// switchFor returns what silences the warning of some name. It is nil for a warning of SWI-Prolog's that is never given.
func (s *style) switchFor(h *term.Heap, name term.Cell) *bool {
	if name.IsVar() {
		panic(fault.Instantiation())
	}
	switch {
	case h.IsNamed(name, "singleton", 0):
		return &s.singleton
	case h.IsNamed(name, "discontiguous", 0):
		return &s.discontiguous
	case h.IsNamed(name, "no_effect", 0):
		return &s.noEffect
	case name.IsAtom() && slices.Contains([]string{"var_branches", "charset", "atom", "string", "dollar"}, h.Atoms.Text(name.Atom())):
		return nil
	}
	panic(fault.Domain("style_name", name))
}

// checkStyle is '$style_check'(+Change), where Change is +Name, -Name or ?(Name).
func (s *Session) checkStyle(m *machine.Machine, a []term.Cell) bool {
	m.Blame(term.Functor(m.Atoms.Intern("style_check"), 1))
	change := m.Deref(a[0])
	if change.IsVar() {
		panic(fault.Instantiation())
	}
	turnsOn, asks := m.Is(change, term.Plus, 1), m.IsNamed(change, "?", 1)
	if !turnsOn && !asks && !m.Is(change, term.Minus, 1) {
		panic(fault.Domain("style_check", change))
	}
	switch silenced := s.silenced.switchFor(&m.Heap, m.Arg(change, 0)); {
	case asks:
		return silenced != nil && !*silenced
	case silenced != nil:
		*silenced = !turnsOn
	case turnsOn:
		panic(fault.Existence("style_check", m.Arg(change, 0)))
	}
	return true
}
