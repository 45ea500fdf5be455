package prolog

import (
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// record takes the argument of a record directive.
func (l *loader) record(specs term.Cell, span source.Span) {
	h := &l.heap
	goal := h.NewTerm(term.Colon, term.Library.Cell(), h.NewNamed("record_clauses", specs, h.NewVar()))
	var made term.Record
	l.solve(h.Record(goal), span, func(m *machine.Machine) {
		made = m.Record(m.Arg(m.Arg(m.Deref(m.Roots[0]), 1), 1))
		m.Atoms.KeepIn(made)
	})
	if made == nil {
		return
	}
	clauses, _ := h.Items(h.Deref(h.Paste(made)))
	for _, clause := range clauses {
		l.take(&syntax.Read{Term: clause, Span: span})
	}
}
