package prolog

import (
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// A branch is the state of an ":- if" that has not met its ":- endif".
type branch struct {
	span source.Span
	// decided says that no later part may be loaded.
	loading, decided bool
}

func (l *loader) skipping() bool {
	return len(l.branches) > 0 && !l.branches[len(l.branches)-1].loading
}

// conditional takes a term if it is one of the directives if, elif, else and endif.
func (l *loader) conditional(read *syntax.Read) bool {
	h := &l.heap
	if !h.Is(read.Term, term.Neck, 1) {
		return false
	}
	goal := h.Arg(read.Term, 0)
	switch {
	case h.IsNamed(goal, "if", 1):
		l.branches = append(l.branches, branch{span: read.Span, decided: l.skipping()})
	case !h.IsNamed(goal, "elif", 1) && !h.IsNamed(goal, "else", 0) && !h.IsNamed(goal, "endif", 0):
		return false
	case len(l.branches) == 0:
		l.report(source.Error, read.Span, "There is no “:- if” before this.", source.Remedy{})
		return true
	case h.IsNamed(goal, "endif", 0):
		l.branches = l.branches[:len(l.branches)-1]
		return true
	}
	b := &l.branches[len(l.branches)-1]
	if l.survey != nil { // which runs nothing, and so describes every part
		b.loading = true
		return true
	}
	switch {
	case b.decided:
		b.loading = false
	case goal.IsAtom(): // else
		b.loading = true
	default:
		outcome := l.solve(h.Record(h.Arg(goal, 0)), read.Span, func(*machine.Machine) {})
		b.loading = outcome == machine.Answered
	}
	b.decided = b.decided || b.loading
	return true
}
