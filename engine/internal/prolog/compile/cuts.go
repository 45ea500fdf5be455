package compile

import (
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/term"
)

// isQualified reports whether a dereferenced goal is Module:Goal as a program writes it.
func isQualified(h *term.Heap, goal term.Cell) bool {
	if !h.Is(goal, term.Colon, 2) {
		return false
	}
	module := h.Arg(goal, 0)
	return module.IsVar() || module.IsAtom() && module != term.Library.Cell()
}

// HidesCut reports whether a body has a cut under a module, as in m:(a, !). It says no if it meets a cycle.
func HidesCut(h *term.Heap, body term.Cell) bool {
	type part struct {
		goal     term.Cell
		depth    int
		isHidden bool
	}
	var small [8]part
	for todo := append(small[:0], part{goal: h.Deref(body)}); len(todo) > 0; {
		p := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		switch {
		case p.depth > h.Top:
			return false
		case p.isHidden && p.goal == term.Cut.Cell():
			return true
		case isQualified(h, p.goal):
			todo = append(todo, part{h.Arg(p.goal, 1), p.depth + 1, true})
		case IsControl(h.FunctorOf(p.goal)):
			todo = append(todo, part{h.Arg(p.goal, 0), p.depth + 1, p.isHidden}, part{h.Arg(p.goal, 1), p.depth + 1, p.isHidden})
		}
		h.Breathe()
	}
	return false
}

// ExposeCuts replaces the body at an address by one in which m:(a, !) is (m:a, !), so that the cut reaches the clause.
// It reports the address of each goal that it has moved, and where from.
func ExposeCuts(h *term.Heap, root int, moved func(to, from int)) {
	type part struct {
		at, depth int
		module    term.Cell
		inModule  bool
	}
	end := h.Top // a body deeper than the heap is long is cyclic
	for todo := []part{{at: root}}; len(todo) > 0; {
		p := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		goal := h.Deref(h.Cells[p.at])
		switch f := h.FunctorOf(goal); {
		case p.depth > end:
			panic(fault.Type("acyclic_term", goal))
		case isQualified(h, goal) && HidesCut(h, goal):
			todo = append(todo, part{p.at, p.depth + 1, h.Arg(goal, 0), true})
			goal = h.Arg(goal, 1)
		case IsControl(f):
			joined := h.NewTerm(f.Name(), h.Arg(goal, 0), h.Arg(goal, 1))
			for i := range 2 {
				moved(term.ArgAddr(joined, i), term.ArgAddr(goal, i))
				todo = append(todo, part{term.ArgAddr(joined, i), p.depth + 1, p.module, p.inModule})
			}
			goal = joined
		case p.inModule && goal != term.Cut.Cell():
			goal = h.NewTerm(term.Colon, p.module, goal)
		}
		h.Cells[p.at] = goal
		h.Breathe()
	}
}
