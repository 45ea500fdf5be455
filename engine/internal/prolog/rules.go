package prolog

import (
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// keepLastResort follows the adding of a clause. After a rule with "=>" comes one that raises the error for a goal that
// no rule matches, until the predicate's next clause takes its place.
func (l *loader) keepLastResort(pred *machine.Pred, isMatchingRule bool) {
	if old := l.lastResorts[pred]; old != nil {
		l.Program.Erase(old)
		delete(l.lastResorts, pred)
	}
	if !isMatchingRule {
		return
	}
	h := &l.heap
	goal := h.NewSkeleton(pred.Functor)
	formal := h.NewNamed("existence_error", h.NewAtom("matching_rule"), h.Renamed(goal, h.Atoms.Plain(pred.Functor)))
	ball := h.NewNamed("error", formal, h.NewNamed("context", h.NewIndicator(pred.Functor), h.NewVar()))
	clause := h.NewTerm(term.Neck, goal, h.NewNamed("throw", ball))
	if l.lastResorts == nil {
		l.lastResorts = map[*machine.Pred]*machine.Clause{}
	}
	l.lastResorts[pred] = l.Program.Store(h, pred, clause, true, machine.Consulted, nil)
}

// A guardWriter turns each "$" of a clause into a cut and a call of '$det'/3 for all that follows it. It passes terms by the
// addresses of the cells that hold them, so that they keep their places in the text.
type guardWriter struct {
	*term.Heap
	read    *syntax.Read
	mark    term.Cell // the atom $
	culprit term.Cell
}

// noGoals is the address of what follows the end of a clause.
const noGoals = -1

// rewriteGuards returns a clause without any "$" that is a goal of its own, or of one of its branches.
func (l *loader) rewriteGuards(read *syntax.Read, clause term.Cell) term.Cell {
	h := &l.heap
	head, _, isRule := compile.Split(h, clause)
	if !isRule || h.Atoms.Dialect != term.SWI || !head.IsCallable() {
		return clause
	}
	w := guardWriter{Heap: h, read: read, mark: h.NewAtom("$")}
	body := term.ArgAddr(clause, 1)
	// The bound on the size is one on the depth of the recursion.
	if l.Program.Own(h.FunctorOf(w.mark)) != nil || h.LargerThan(clause, compile.MaxCells) || !w.hasMark(body) {
		return clause
	}
	w.culprit = h.NewIndicator(h.FunctorOf(compile.Unqualified(h, head)))
	return h.Cells[w.join(term.Neck, term.ArgAddr(clause, 0), w.rewrite(body, noGoals))]
}

func (w guardWriter) hasMark(at int) bool {
	t := w.Deref(w.Cells[at])
	switch {
	case w.Is(t, term.Arrow, 2), w.Is(t, term.SoftArrow, 2):
		return w.hasMark(term.ArgAddr(t, 1))
	case compile.IsControl(w.FunctorOf(t)):
		return w.hasMark(term.ArgAddr(t, 0)) || w.hasMark(term.ArgAddr(t, 1))
	}
	return t == w.mark
}

// rewrite returns some goals followed by the rest of their clause, which is rewritten already.
func (w guardWriter) rewrite(at, rest int) int {
	t := w.Deref(w.Cells[at])
	switch {
	case !w.hasMark(at) && rest == noGoals:
		return at
	case t == w.mark && rest == noGoals:
		return w.hold(term.Cut.Cell(), at)
	case t == w.mark:
		promise := w.NewNamed("$det", w.Cells[rest], w.culprit, w.NewAtom("guard"))
		w.read.SetSpanAt(term.ArgAddr(promise, 0), w.read.SpanAt(rest))
		return w.join(term.Comma, w.hold(term.Cut.Cell(), at), w.hold(promise, rest))
	case !w.hasMark(at) && !w.Is(t, term.Arrow, 2) && !w.Is(t, term.SoftArrow, 2): // an arrow must stay beside its else
		return w.join(term.Comma, at, rest)
	}
	name, left, right := w.FunctorOf(t).Name(), term.ArgAddr(t, 0), term.ArgAddr(t, 1)
	switch {
	case name == term.Comma:
		return w.rewrite(left, w.rewrite(right, rest))
	case name == term.Arrow, name == term.SoftArrow:
		return w.join(name, left, w.rewrite(right, rest))
	}
	return w.join(name, w.rewrite(left, rest), w.rewrite(right, rest))
}

// hold puts a term in a new cell, which has the place in the text of another.
func (w guardWriter) hold(t term.Cell, like int) int {
	at := w.Alloc(1)
	w.Cells[at] = t
	w.read.SetSpanAt(at, w.read.SpanAt(like))
	return at
}

func (w guardWriter) join(name term.Atom, left, right int) int {
	joined := w.NewTerm(name, w.Cells[left], w.Cells[right])
	w.read.SetSpanAt(term.ArgAddr(joined, 0), w.read.SpanAt(left))
	w.read.SetSpanAt(term.ArgAddr(joined, 1), w.read.SpanAt(right))
	return w.hold(joined, left)
}
