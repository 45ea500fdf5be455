package prolog

import (
	"strings"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/toplevel"
	"fourport/engine/internal/source"
)

// warnOfStray reports a predicate's newest clause, which another predicate's has parted from the rest. That is often the
// only sign of a slip in the clause between, so a declaration that would silence it is offered after the cure for the slip.
func (l *loader) warnOfStray(pred *machine.Pred, where *machine.Origin) {
	name := toplevel.Indicator(l.heap.Atoms, pred.Functor)
	clauses := l.Program.Clauses(pred)
	first := clauses.Next()
	previous := first
	for c := first; clauses.More(); c = clauses.Next() {
		previous = c
	}
	var declare source.Edit
	if o := first.Origin; o != nil && o.File == l.file {
		before := source.Span{Start: o.Whole.Start, End: o.Whole.Start}
		declare = source.Edit{Title: "Declare it discontiguous", Span: before, Text: ":- discontiguous " + name + ".\n"}
	}
	advice, cure := l.slipBetween(previous)
	if advice != "" && declare.Title != "" {
		declare.Title += ", if the clause between is right"
	}
	l.warn(where.Head, "The clauses of "+name+" are not together. All of them are kept."+advice, source.Choice(cure, declare))
}

// slipBetween looks at the predicate that has come after a clause, for a sign that it was meant to be part of the same one.
func (l *loader) slipBetween(previous *machine.Clause) (advice string, cure source.Edit) {
	if l.last == nil || l.last.ClauseCount() == 0 {
		return "", cure
	}
	clauses := l.Program.Clauses(l.last)
	between := clauses.Next()
	for clauses.More() {
		between = clauses.Next()
	}
	before, o := previous.Origin, between.Origin
	if before == nil || o == nil || before.File != l.file || o.File != l.file || o.Whole.Start < before.Whole.End {
		return "", cure
	}
	atoms, own, other := l.heap.Atoms, previous.Pred.Functor, l.last.Functor
	place, gap := l.file.Place(o.Whole), l.file.Text[before.Whole.End:o.Whole.Start]
	isIndented := strings.Contains(gap, "\n") && place.Column > l.file.Place(before.Whole).Column
	subject := source.Say(" The clause on line {} is for {}", place.Line, toplevel.Indicator(atoms, other))
	written, meant := syntax.Quote(atoms.Text(other.Name())), syntax.Quote(atoms.Text(own.Name()))
	switch {
	case previous.IsRule && !between.IsRule && isIndented && gap[0] == '.' && strings.TrimSpace(gap) == ".":
		stop := source.Span{Start: before.Whole.End, End: before.Whole.End + 1}
		return source.Say(" Line {} looks like a goal of the rule before it, but a full stop has made it a fact.", place.Line),
			source.Edit{Title: "Change that full stop to a comma", Span: stop, Text: ","}
	case l.last.ClauseCount() > 1:
	case other.Name() == own.Name():
		return subject + ", which is another predicate: check its number of arguments.", cure
	case other.Arity() == own.Arity() && source.Close(written, meant) && strings.HasPrefix(l.file.Slice(o.Head), written):
		cure = source.Change(source.Span{Start: o.Head.Start, End: o.Head.Start + len(written)}, meant)
		cure.Title += source.Say(" on line {}", place.Line)
		return subject + ". Is its name misspelt?", cure
	}
	return "", cure
}
