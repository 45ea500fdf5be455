package prolog

import (
	"strings"

	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// warnOfIdleHook warns of the first clause of a predicate that other Prologs call by themselves, and Fourport does not.
func (l *loader) warnOfIdleHook(functor term.Cell, head source.Span) {
	if l.seen[functor] {
		return
	}
	name, arity := l.heap.Atoms.Text(functor.Name()), functor.Arity()
	var effect string
	switch {
	case name == "goal_expansion" && (arity == 2 || arity == 4):
		effect = "goals are loaded as they are written. term_expansion/2 can rewrite whole clauses"
	case name == "term_expansion" && arity == 4:
		effect = "this rewrites nothing. It does call term_expansion/2"
	case name == "message_hook" && arity == 3:
		effect = "messages are printed as usual"
	case name == "prolog_trace_interception" && arity == 4:
		effect = "the tracer works as usual"
	default:
		return
	}
	l.warn(head, source.Say("Fourport does not call the hook {}/{}, so {}.", name, arity, effect), source.Edit{})
}

const turboProlog = "This is Turbo Prolog or Visual Prolog, which is a different language. To run it here, keep only the text " +
	"of the section “clauses”, declare what is in “database” with “:- dynamic”, and ask the “goal” as a query."

// hasTurboSections reports whether a text has the headings of Turbo Prolog. No full stop comes between
// them, so they are in one clause that cannot be read.
func hasTurboSections(text string) bool {
	var predicates, clauses bool
	for line := range strings.Lines(text) {
		heading := strings.ToLower(strings.TrimSpace(line))
		predicates = predicates || heading == "predicates"
		clauses = clauses || heading == "clauses"
	}
	return predicates && clauses
}
