package prolog

import (
	"slices"

	"fourport/engine/internal/prolog/arith"
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/toplevel"
	"fourport/engine/internal/source"
)

// A program's own arithmetic functions are expanded as its text is read, so the evaluator knows nothing of them:
// F is triple(4)+1 becomes triple(4, V), F is V+1.

// declareFunctions takes the argument of an arithmetic_function directive.
func (l *loader) declareFunctions(specs term.Cell, span source.Span) {
	for _, f := range l.indicators(specs) {
		if arith.Evaluable(l.heap.Atoms.Text(f.Name()), f.Arity()) {
			name := toplevel.Indicator(l.heap.Atoms, f)
			l.warn(span, name+" is a built-in function, and arithmetic will go on using that one.", source.Edit{})
		} else {
			l.functions = append(l.functions, l.heap.Atoms.Plain(f))
		}
	}
}

// expandFunctions rewrites the arithmetic among the goals at an address.
func (s *Session) expandFunctions(h *term.Heap, read *syntax.Read, at int) {
	if len(s.functions) == 0 {
		return
	}
	// bag is the address of the goal of the nearest bagof/3 or the like, or 0. The new variables must not be free in it.
	type part struct{ at, bag int }
	type local struct {
		bag       int
		variables term.Cell
	}
	var locals []local
	for todo := []part{{at, 0}}; len(todo) > 0; {
		h.Breathe()
		p := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		goal := h.Deref(h.Cells[p.at])
		if goal.Tag() != term.Struct {
			continue
		}
		f := h.FunctorOf(goal)
		if f.Arity() == 2 && term.Is <= f.Name() && f.Name() <= term.NumberUnequal {
			made := s.expandArithmetic(h, read, p.at)
			if made != nil && p.bag != 0 {
				locals = append(locals, local{p.bag, h.NewList(made, term.NilCell)})
			}
			continue
		}
		groups := slices.Contains([]string{"bagof", "setof", "aggregate"}, h.Atoms.Text(f.Name()))
		for i := range f.Arity() {
			if !s.isGoalArgument(h, goal, i) {
				continue
			}
			inner := part{term.ArgAddr(goal, i), p.bag}
			if groups {
				inner.bag = inner.at
			}
			todo = append(todo, inner)
		}
	}
	for _, l := range locals {
		prefix(h, read, l.bag, h.Atoms.Intern("^"), l.variables)
	}
}

func (s *Session) isGoalArgument(h *term.Heap, goal term.Cell, i int) bool {
	switch f := h.FunctorOf(goal); {
	case compile.IsControl(f):
		return true
	case len(s.Program.Definers(f)) > 0:
		return false
	case h.Is(goal, term.Colon, 2), h.IsNamed(goal, ">>", 2), h.IsNamed(goal, "^", 2):
		return i == 1
	case h.Atoms.Text(f.Name()) == "initialization":
		return i == 0
	default:
		return s.library.Head(f).Goals>>i&1 != 0
	}
}

// prefix replaces the goal at an address with Name(First, Goal), whose parts both have the goal's span.
func prefix(h *term.Heap, read *syntax.Read, at int, name term.Atom, first term.Cell) {
	joined := h.NewTerm(name, first, h.Cells[at])
	read.SetSpanAt(term.ArgAddr(joined, 0), read.SpanAt(at))
	read.SetSpanAt(term.ArgAddr(joined, 1), read.SpanAt(at))
	h.Cells[at] = joined
}

// expandArithmetic puts the calls that an arithmetic goal needs before it, and returns the variables for their results.
func (s *Session) expandArithmetic(h *term.Heap, read *syntax.Read, at int) (made []term.Cell) {
	var calls []term.Cell
	// result replaces the term at an address with a variable, which a goal is to bind.
	result := func(at int) term.Cell {
		v := h.NewVar()
		h.Cells[at] = v
		made = append(made, v)
		return v
	}
	for _, part := range copyExpressions(h, at) {
		t := h.Deref(h.Cells[part])
		if !slices.Contains(s.functions, h.FunctorOf(t)) {
			continue
		}
		for i := range h.Args(t) {
			if arg := h.Arg(t, i); arg.IsCallable() && arith.Evaluable(h.Atoms.Text(h.FunctorOf(arg).Name()), len(h.Args(arg))) {
				calls = append(calls, h.NewTerm(term.Is, result(term.ArgAddr(t, i)), arg))
			}
		}
		arguments := append(slices.Clone(h.Args(t)), result(part))
		calls = append(calls, h.NewTerm(h.FunctorOf(t).Name(), arguments...))
	}
	for _, call := range slices.Backward(calls) {
		prefix(h, read, at, term.Comma, call)
	}
	return made
}

// copyExpressions copies the arithmetic goal at an address, since an expanded term may share its parts. It returns the
// addresses of the callable parts of its expressions, in the order in which they are evaluated.
func copyExpressions(h *term.Heap, goal int) (parts []int) {
	for todo := []int{goal}; len(todo) > 0; {
		h.Breathe()
		at := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		t := h.Deref(h.Cells[at])
		if at != goal && t.IsCallable() {
			parts = append(parts, at)
		}
		if t.Tag() != term.Struct {
			continue
		}
		t = h.NewTerm(h.FunctorOf(t).Name(), h.Args(t)...)
		h.Cells[at] = t
		for i := range h.Args(t) {
			if i > 0 || !h.Is(t, term.Is, 2) {
				todo = append(todo, term.ArgAddr(t, i))
			}
		}
	}
	slices.Reverse(parts)
	return parts
}
