// Package loop scopes the variables of logical loops, (Iterators do Body). The library runs them.
package loop

import (
	"slices"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// maxNesting bounds the recursion here. A loop that is deeper keeps the variables of its clause.
const maxNesting = 64

// locals returns a bit for each argument of an iterator that belongs to one iteration, or -1 for any
// other term.
func locals(h *term.Heap, iterator term.Cell) int {
	if !iterator.IsCompound() {
		return -1
	}
	switch name, arity := h.Atoms.Text(h.FunctorOf(iterator).Name()), len(h.Args(iterator)); {
	case name == "param":
		return 0
	case name == "fromto" && arity == 4:
		return 0b110
	case name == "foreacharg" && arity == 3:
		return 0b101
	case (name == "foreach" || name == "foreacharg") && arity == 2, name == "count" && arity == 3, name == "for" && (arity == 3 || arity == 4):
		return 0b1
	}
	return -1
}

type scoper struct {
	*term.Heap
	read     *syntax.Read
	captured []syntax.Variable
}

// Scope gives each loop among the goals at an address variables of its own, in place. It returns those
// that a loop's body named and no iterator did, each with the span of the iterators.
func Scope(h *term.Heap, read *syntax.Read, at int) (captured []syntax.Variable) {
	s := scoper{Heap: h, read: read}
	s.goals(at, 0)
	return s.captured
}

func (s *scoper) goals(at, depth int) {
	for todo := []int{at}; len(todo) > 0 && depth < maxNesting; s.Breathe() {
		goal := s.Deref(s.Cells[todo[len(todo)-1]])
		switch todo = todo[:len(todo)-1]; {
		case s.IsNamed(goal, "do", 2):
			s.scope(goal)
			s.goals(term.ArgAddr(goal, 1), depth+1)
		case compile.IsControl(s.FunctorOf(goal)) || goal.Tag() == term.Struct && runsGoals(s.Atoms.Text(s.FunctorOf(goal).Name())):
			for i := range s.Args(goal) {
				todo = append(todo, term.ArgAddr(goal, i))
			}
		}
	}
}

func runsGoals(name string) bool {
	switch name {
	case `\+`, "not", "call", "once", "ignore", "forall", "if", "findall", "bagof", "setof", "^", "catch", "call_cleanup", "time":
		return true
	}
	return false
}

func (s *scoper) scope(loop term.Cell) {
	var own []int // the cells of the iterators' local arguments
	var shared, iterating []term.Cell
	for todo := []term.Cell{s.Arg(loop, 0)}; len(todo) > 0; todo = todo[1:] {
		iterator := todo[0]
		if s.Is(iterator, term.Comma, 2) {
			todo = append(todo, s.Arg(iterator, 0), s.Arg(iterator, 1))
			continue
		}
		mask := locals(s.Heap, iterator)
		if mask < 0 {
			return
		} else if mask == 0 {
			shared = append(shared, s.Vars(iterator)...)
		}
		for i := range s.Args(iterator) {
			if mask>>i&1 != 0 {
				own, iterating = append(own, term.ArgAddr(iterator, i)), append(iterating, s.Vars(s.Arg(iterator, i))...)
			}
		}
	}
	renamed, uses := map[term.Cell]term.Cell{}, map[term.Cell]int{}
	for todo := append(own, term.ArgAddr(loop, 1)); len(todo) > 0; s.Breathe() {
		at := todo[len(todo)-1]
		t := s.Deref(s.Cells[at])
		todo = todo[:len(todo)-1]
		for i := range s.Args(t) {
			todo = append(todo, term.ArgAddr(t, i))
		}
		if t.IsVar() && !slices.Contains(shared, t) {
			if uses[t]++; uses[t] == 1 {
				renamed[t] = s.NewVar()
			}
			s.Cells[at] = renamed[t]
		}
	}
	for _, v := range s.read.Variables {
		if uses[v.Cell] == 0 {
			continue
		}
		if !slices.Contains(iterating, v.Cell) {
			s.captured = append(s.captured, syntax.Variable{Name: v.Name, Cell: v.Cell, Span: s.read.SpanAt(term.ArgAddr(loop, 0))})
		}
		s.read.Variables = append(s.read.Variables, syntax.Variable{Name: v.Name, Cell: renamed[v.Cell], Span: v.Span, Uses: 2, Local: true})
	}
}

// Abstract returns a copy of an iteration's template that has a new variable wherever the template has
// one of some values; and the list of those variables, and of the values that they stand for. Each
// iteration then copies only the template.
func Abstract(h *term.Heap, template term.Cell, values []term.Cell) (abstracted, holeList, valueList term.Cell) {
	var holes, used []term.Cell
	copies := map[term.Cell]term.Cell{}
	for _, value := range values {
		if value.IsPointer() {
			copies[value] = term.NilCell // until it is met
		}
	}
	root := h.NewTerm(term.Vector, template)
	for todo := []int{term.ArgAddr(root, 0)}; len(todo) > 0; h.Breathe() {
		at := todo[len(todo)-1]
		t := h.Deref(h.Cells[at])
		todo = todo[:len(todo)-1]
		made, known := copies[t]
		if made == term.NilCell {
			made = h.NewVar()
			copies[t], holes, used = made, append(holes, made), append(used, t)
		} else if !known && t.IsCompound() {
			made = h.NewSkeleton(h.FunctorOf(t))
			copies[t] = made
			for i, arg := range h.Args(t) {
				h.Args(made)[i], todo = arg, append(todo, term.ArgAddr(made, i))
			}
		} else if !known {
			made = t
		}
		h.Cells[at] = made
	}
	return h.Arg(root, 0), h.NewList(holes, term.NilCell), h.NewList(used, term.NilCell)
}
