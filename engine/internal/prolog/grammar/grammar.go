// Package grammar translates grammar rules into clauses.
package grammar

import (
	"slices"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// A part is a piece of a grammar body, between two points of the input, whose goal is still to be
// put in the cell at an address.
type part struct {
	body     term.Cell
	from, to term.Cell
	goalAt   int
	span     source.Span
}

type translator struct {
	*term.Heap
	read *syntax.Read // nil if there are no positions to keep
	todo []part
}

// Rule translates the rule Head --> Body. If it was read, each goal gets the span of its source.
func Rule(h *term.Heap, rule term.Cell, read *syntax.Read) term.Cell {
	t := translator{Heap: h, read: read}
	head, headAt := h.Arg(rule, 0), term.ArgAddr(rule, 0)
	from, to := h.NewVar(), h.NewVar()
	clause := h.NewSkeleton(term.Functor(term.Neck, 2))
	whole := part{from: from, to: to, goalAt: term.ArgAddr(clause, 1)}
	if h.Is(head, term.Comma, 2) {
		// The terminals after the comma are pushed back onto the input.
		rest := h.NewVar()
		pair := t.join(whole, term.Comma)
		t.later(term.ArgAddr(rule, 1), from, rest, pair)
		pushedAt := term.ArgAddr(head, 1)
		t.set(pair+1, t.terminals(h.Arg(head, 1), to, rest), t.spanAt(pushedAt))
		head, headAt = h.Arg(head, 0), term.ArgAddr(head, 0)
	} else {
		t.later(term.ArgAddr(rule, 1), from, to, whole.goalAt)
	}
	t.set(term.ArgAddr(clause, 0), t.nonTerminal(head, from, to), t.spanAt(headAt))
	t.run()
	return clause
}

// Body translates a grammar body into a goal that takes the input from one list to another.
func Body(h *term.Heap, body, from, to term.Cell) term.Cell {
	goal := h.NewVar()
	t := translator{Heap: h, todo: []part{{body: body, from: from, to: to, goalAt: goal.Addr()}}}
	t.run()
	return h.Deref(goal)
}

func (t *translator) spanAt(addr int) source.Span {
	if t.read == nil {
		return source.Span{}
	}
	return t.read.SpanAt(addr)
}

func (t *translator) set(addr int, value term.Cell, span source.Span) {
	t.Cells[addr] = value
	if t.read != nil {
		t.read.SetSpanAt(addr, span)
	}
}

func (t *translator) later(bodyAt int, from, to term.Cell, goalAt int) {
	t.todo = append(t.todo, part{t.Cells[bodyAt], from, to, goalAt, t.spanAt(bodyAt)})
}

// join makes a part's goal a control construct, and returns the address of its first argument.
func (t *translator) join(p part, name term.Atom) int {
	goal := t.NewSkeleton(term.Functor(name, 2))
	t.set(p.goalAt, goal, p.span)
	return term.ArgAddr(goal, 0)
}

// inPlace makes a part a goal that takes no input, and returns the address for that goal.
func (t *translator) inPlace(p part) int {
	if p.from == p.to {
		return p.goalAt
	}
	pair := t.join(p, term.Comma)
	t.set(pair+1, t.NewTerm(term.Equal, p.from, p.to), p.span)
	return pair
}

func (t *translator) run() {
	for len(t.todo) > 0 {
		p := t.todo[len(t.todo)-1]
		t.todo = t.todo[:len(t.todo)-1]
		t.translate(p, t.Deref(p.body))
		t.Breathe()
	}
}

func (t *translator) translate(p part, body term.Cell) {
	first := term.ArgAddr(body, 0)
	switch {
	case body.IsVar():
		t.set(p.goalAt, t.NewNamed("phrase", body, p.from, p.to), p.span)
	case t.Is(body, term.Comma, 2), t.Is(body, term.Arrow, 2), t.Is(body, term.SoftArrow, 2):
		pair, middle := t.join(p, t.FunctorOf(body).Name()), p.from
		if left := t.Arg(body, 0); left != term.Cut.Cell() && !t.Is(left, term.Curly, 1) && !t.Is(left, term.Not, 1) {
			middle = t.NewVar()
		}
		t.later(first, p.from, middle, pair)
		t.later(first+1, middle, p.to, pair+1)
	case t.Is(body, term.Semicolon, 2), t.Is(body, term.Bar, 2):
		pair := t.join(p, term.Semicolon)
		t.later(first, p.from, p.to, pair)
		t.later(first+1, p.from, p.to, pair+1)
	case t.Is(body, term.Not, 1):
		negation := t.NewSkeleton(term.Functor(term.Not, 1))
		t.set(t.inPlace(p), negation, p.span)
		t.later(first, p.from, t.NewVar(), term.ArgAddr(negation, 0))
	case t.Is(body, term.Curly, 1):
		t.set(t.inPlace(p), t.Cells[first], t.spanAt(first))
	case body == term.Cut.Cell():
		t.set(t.inPlace(p), body, p.span)
	case t.IsNamed(body, "do", 2):
		in, out := t.NewVar(), t.NewVar()
		input := t.NewNamed("fromto", p.from, in, out, p.to)
		loop := t.NewNamed("do", t.NewTerm(term.Comma, t.Arg(body, 0), input), term.NilCell)
		t.set(p.goalAt, loop, p.span)
		t.set(term.ArgAddr(loop, 0), t.Arg(loop, 0), t.spanAt(first))
		t.later(first+1, in, out, term.ArgAddr(loop, 1))
	case t.Is(body, term.Colon, 2):
		goal := t.NewTerm(term.Colon, t.Arg(body, 0), term.NilCell)
		t.set(p.goalAt, goal, p.span)
		t.later(first+1, p.from, p.to, term.ArgAddr(goal, 1))
	case body == term.NilCell || body.Tag() == term.List || body.IsString():
		t.set(p.goalAt, t.terminals(body, p.from, p.to), p.span)
	default:
		t.set(p.goalAt, t.nonTerminal(body, p.from, p.to), p.span)
	}
}

func (t *translator) terminals(list, from, to term.Cell) term.Cell {
	if list.IsString() {
		list = t.NewCodes(t.Atoms.Text(list.Atom()))
	}
	items, tail := t.Items(list)
	if tail.IsVar() {
		panic(fault.Instantiation())
	} else if tail != term.NilCell {
		panic(fault.Type("list", list))
	}
	return t.NewTerm(term.Equal, from, t.NewList(items, to))
}

func (t *translator) nonTerminal(c, from, to term.Cell) term.Cell {
	switch {
	case c.IsVar():
		panic(fault.Instantiation())
	case !c.IsCallable() || c.Tag() == term.List:
		panic(fault.Type("callable", c))
	}
	if scope, plain := compile.Unscoped().Strip(t.Heap, c); plain != c && !t.Is(plain, term.Colon, 2) {
		return t.NewTerm(term.Colon, scope.Module.Cell(), t.nonTerminal(plain, from, to))
	}
	args := slices.Concat(t.Args(c), []term.Cell{from, to})
	return t.NewTerm(t.FunctorOf(c).Name(), args...)
}
