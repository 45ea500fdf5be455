package syntax

import (
	"strings"

	"fourport/engine/internal/prolog/term"
)

// operator returns the definition by which a term is written, if it is written with an operator.
func (w *writer) operator(c term.Cell) (Op, Fixity) {
	if c.Tag() != term.Struct || w.heap.IsEmpty(c) || w.isNumbered(c) {
		return Op{}, Prefix
	}
	f := w.heap.Atoms.Plain(w.heap.FunctorOf(c))
	switch defs := w.Ops[f.Name()]; {
	case f.Arity() == 2:
		return defs[Infix], Infix
	case f.Arity() > 2:
		return Op{}, Prefix
	case defs[Prefix].Priority == 0 && defs[Postfix].Priority > 0:
		return defs[Postfix], Postfix
	default:
		return defs[Prefix], Prefix
	}
}

func (w *writer) operation(name term.Atom, op Op, fixity Fixity, args []term.Cell, depth int) {
	first, text := w.heap.Deref(args[0]), w.atom(name)
	if fixity == Prefix {
		w.emit(text)
		w.afterPrefix = true
		w.parenthesise(name == term.Minus && w.needsGuard(first, op.right()))
		w.later(task{kind: operandTask, cell: first, priority: op.right(), depth: depth})
		return
	}
	if fixity == Infix {
		w.later(task{kind: operandTask, cell: args[1], priority: op.right(), depth: depth})
		switch {
		case name == term.Comma:
			text = w.comma()
		case name == term.Bar:
			text = "|"
		case strings.ContainsFunc(text, isAlphanumeric):
			text = " " + text + " "
		}
	}
	w.laterText(text)
	left := op.left()
	// A left operand that is open to the right at this same priority would swallow the operator.
	if inner, innerFixity := w.operator(first); inner.Priority == op.Priority && innerFixity != Postfix && inner.right() == op.Priority {
		left = op.Priority - 1
	}
	w.later(task{kind: operandTask, cell: first, priority: left, depth: depth})
}

// needsGuard reports whether the operand of a minus sign, written at a priority, needs parentheses
// that its own priority does not call for. A sign and a digit would read back as a negative number,
// and ISO guards any operand that starts with an operand of its own.
func (w *writer) needsGuard(c term.Cell, priority int) bool {
	for range w.heap.Top + 1 { // a bound, for cyclic terms
		op, fixity := w.operator(c)
		if op.Priority == 0 || fixity == Prefix || op.Priority > priority {
			break
		} else if w.heap.Atoms.Dialect == term.ISO {
			return true
		}
		c, priority = w.heap.Arg(c, 0), op.left()
	}
	return c.IsNumber() && !w.heap.IsNegative(c)
}
