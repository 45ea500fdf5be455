package compile

import "fourport/engine/internal/prolog/term"

// A Scope is the module in which a name is to be understood.
type Scope struct {
	Module term.Atom
	// Written says that the program chose the module, as in Module:Term. Otherwise it is only where the goal stands,
	// which a term carries as '$within'(Module):Term, or for user not at all.
	Written bool
}

// Unscoped is the scope of a term that has no qualifier.
func Unscoped() Scope { return Scope{Module: term.User} }

// Qualifier returns the term that stands for a scope before a colon.
func (s Scope) Qualifier(h *term.Heap) term.Cell {
	if s.Written {
		return s.Module.Cell()
	}
	return h.NewTerm(term.Within, s.Module.Cell())
}

// maxModules is how many qualifiers are dropped. More can only be a cycle.
const maxModules = 16

// Strip returns the scope of a term that stands in another, and the term without its qualifiers, dereferenced.
func (s Scope) Strip(h *term.Heap, t term.Cell) (Scope, term.Cell) {
	t = h.Deref(t)
	for i := 0; i < maxModules && h.Is(t, term.Colon, 2); i++ {
		switch qualifier := h.Arg(t, 0); {
		case qualifier == term.Library.Cell():
			s = Unscoped()
		case qualifier.IsAtom():
			s = Scope{Module: qualifier.Atom(), Written: true}
		case h.Is(qualifier, term.Within, 1) && h.Arg(qualifier, 0).IsAtom():
			s = Scope{Module: h.Arg(qualifier, 0).Atom()}
		default:
			return s, t
		}
		t = h.Arg(t, 1)
	}
	return s, t
}

// Unqualified returns a term without the Module: before it, dereferenced.
func Unqualified(h *term.Heap, t term.Cell) term.Cell {
	_, t = Unscoped().Strip(h, t)
	return t
}
