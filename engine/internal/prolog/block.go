package prolog

import (
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// block takes the argument of a block directive.
func (l *loader) block(specs term.Cell, span source.Span) {
	h := &l.heap
	for ; h.Is(specs, term.Comma, 2); specs = h.Arg(specs, 1) {
		l.blockOne(h.Arg(specs, 0), span)
	}
	l.blockOne(specs, span)
}

// blockOne adds, for p(-, ?, -), the clause p(A, B, C) :- var(A), var(C), !, when((nonvar(A) ; nonvar(C)), p(A, B, C)).
func (l *loader) blockOne(spec term.Cell, span source.Span) {
	h := &l.heap
	functor := machine.CheckHead(h, spec)
	head := h.NewSkeleton(functor)
	var waiting []term.Cell
	for i := range h.Args(spec) {
		if mode := h.Arg(spec, i); mode == term.Minus.Cell() {
			waiting = append(waiting, h.Arg(head, i))
		} else if !h.IsNamed(mode, "?", 0) && mode != term.Plus.Cell() {
			panic(fault.Domain("block_head", spec))
		}
	}
	if waiting == nil {
		panic(fault.Domain("block_head", spec))
	}
	condition := h.NewNamed("nonvar", waiting[0])
	for _, v := range waiting[1:] {
		condition = h.NewNamed(";", condition, h.NewNamed("nonvar", v))
	}
	body := h.NewTerm(term.Comma, term.Cut.Cell(), h.NewNamed("when", condition, head))
	for i := len(waiting) - 1; i >= 0; i-- {
		body = h.NewTerm(term.Comma, h.NewNamed("var", waiting[i]), body)
	}
	functor = l.defining(head)
	l.makeWay(functor, span)
	l.Program.Add(h, l.scoped(h.NewTerm(term.Neck, head, body)), machine.Consulted, nil)
	l.seen[functor] = true
	l.mayStray[functor] = true
}
