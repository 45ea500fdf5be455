// Package unify shows unification to people: where two terms first fail to match, and the whole
// algorithm a step at a time. The machine has its own unifier, which is faster and tells nothing.
package unify

import (
	"strconv"

	"fourport/engine/internal/prolog/term"
)

// A Clash is the first pair of subterms, from the left, that cannot be made equal.
type Clash struct {
	Left, Right term.Cell
	// Argument is the argument of the whole terms that they are in, from 1; or 0.
	Argument int
	// Through is a variable, bound earlier in this unification, by which one of them was reached; or 0.
	Through term.Cell
}

// clashes reports whether two terms that are not variables differ, whatever their arguments are.
func clashes(h *term.Heap, a, b term.Cell) bool {
	if a.IsCompound() && b.IsCompound() {
		return h.FunctorOf(a) != h.FunctorOf(b)
	}
	return h.Compare(a, b) != 0
}

// Because returns, to follow "does not match", whatever about a clash is not plain to see.
func (c Clash) Because(h *term.Heap) string {
	a, b := h.FunctorOf(c.Left), h.FunctorOf(c.Right)
	isSum := func(t, other term.Cell) bool {
		name := h.FunctorOf(t).Name()
		return other.IsNumber() && t.IsCompound() && (name == term.Plus || name == term.Minus || name == term.Times || name == term.Slash)
	}
	switch {
	case a == term.ListFunctor && c.Right == term.NilCell || b == term.ListFunctor && c.Left == term.NilCell:
		return ": one list is empty and the other is not"
	case a != 0 && b != 0 && a.Name() == b.Name():
		return ": the name is the same, but the numbers of arguments are " + strconv.Itoa(a.Arity()) + " and " + strconv.Itoa(b.Arity())
	case c.Left.IsNumber() && c.Right.IsNumber() && h.IsFloat(c.Left) != h.IsFloat(c.Right):
		return ": an integer never unifies with a float"
	case isSum(c.Left, c.Right) || isSum(c.Right, c.Left):
		return ": unification does no arithmetic"
	}
	return ""
}

// FindClash unifies two terms. If they clash, it calls found while the bindings made so far are in
// place. It leaves nothing bound.
func FindClash(h *term.Heap, left, right term.Cell, found func(Clash)) {
	var bound []term.Cell
	defer func() {
		for _, v := range bound {
			h.Cells[v.Addr()] = v
		}
	}()
	isBound, seen := map[term.Cell]bool{}, map[[2]term.Cell]bool{}
	for todo := []Clash{{Left: left, Right: right}}; len(todo) > 0; {
		c := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		for _, side := range []*term.Cell{&c.Left, &c.Right} {
			for side.IsVar() && h.Cells[side.Addr()] != *side {
				if isBound[*side] && c.Through == 0 {
					c.Through = *side
				}
				*side = h.Cells[side.Addr()]
			}
		}
		a, b := c.Left, c.Right
		if b.IsVar() {
			a, b = b, a
		}
		switch {
		case a == b || seen[[2]term.Cell{a, b}]:
		case a.IsVar():
			h.Cells[a.Addr()] = b
			bound = append(bound, a)
			isBound[a] = true
		case clashes(h, a, b):
			found(c)
			return
		default:
			seen[[2]term.Cell{a, b}] = true
			for i := len(h.Args(a)) - 1; i >= 0; i-- {
				// References to the arguments show which variables they pass through.
				next := c
				next.Left = term.Pointer(term.Ref, term.ArgAddr(a, i))
				next.Right = term.Pointer(term.Ref, term.ArgAddr(b, i))
				if c.Argument == 0 {
					next.Argument = i + 1
				}
				todo = append(todo, next)
			}
		}
	}
}
