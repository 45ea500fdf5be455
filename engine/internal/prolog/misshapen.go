package prolog

import (
	"strings"
	"unicode"

	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/toplevel"
	"fourport/engine/internal/source"
)

// These explain terms that read well, but are not the clauses that their authors meant.

// refuses reports a rule whose “:-” is missing or mistyped.
func (l *loader) refuses(read *syntax.Read, t term.Cell) bool {
	h, text := &l.heap, l.file.Text
	refuse := func(message string, fix source.Edit) bool {
		l.report(source.Error, read.Span, message, source.Remedy{Fix: l.file.Fix(fix)})
		return true
	}
	// The slip follows the head, so it is on the term's left edge.
	isPair := func(t term.Cell) bool { return t.Tag() == term.Struct && len(h.Args(t)) == 2 }
	for part := read.Term; isPair(part) && !h.Is(part, term.Neck, 2); part = h.Arg(part, 0) {
		head := read.SpanAt(term.ArgAddr(part, 0))
		if head.Start != read.Span.Start {
			break
		}
		if rest, found := strings.CutPrefix(strings.TrimLeft(text[head.End:], " "), ": -"); found {
			neck := source.Span{Start: head.End, End: len(text) - len(rest)}
			return refuse("There must be no space inside “:-”.", source.Edit{Title: "Change to “:-”", Span: neck, Text: " :-"})
		}
	}
	goals := t
	if h.Is(t, term.Neck, 2) {
		goals = h.Arg(t, 0)
	}
	switch {
	case !h.Is(goals, term.Comma, 2):
		return false
	case goals != t:
		return refuse("A rule has one head. "+
			"Write a rule for each, or check for a comma in place of the full stop of the clause before.", source.Edit{})
	case l.continuesRule(read.Span):
		return refuse("These goals seem to go on from the rule before, which a full stop has ended.",
			source.Edit{Title: "Change that full stop to a comma", Span: source.Span{Start: l.rule.End, End: l.rule.End + 1}, Text: ","})
	}
	var fix source.Edit
	end := read.SpanAt(term.ArgAddr(t, 0)).End
	if comma := strings.IndexByte(text[end:read.Span.End], ','); comma >= 0 {
		fix = source.Edit{Title: "Change the comma to “:-”", Span: source.Span{Start: end + comma, End: end + comma + 1}, Text: " :- "}
		fix.Span.End = len(text) - len(strings.TrimLeft(text[fix.Span.End:], " "))
		// Goals with no variable to link them are more likely facts, and a rule made of them would load without a word.
		if len(read.Variables) == 0 {
			stop := source.Edit{Title: "Change the comma to a full stop", Span: fix.Span, Text: ". "}
			fix = source.Choice(stop, fix)
		}
	}
	return refuse("A clause cannot be a list of goals. If this is a rule, write “:-” after its head in place of the first comma. "+
		"If these are facts, end each with a full stop. "+
		"If it goes on from the clause before, that one must end in a comma and not a full stop.", fix)
}

// continuesRule reports whether a term is on a later line than the rule just before it, and is indented further.
func (l *loader) continuesRule(span source.Span) bool {
	text := l.file.Text
	if l.rule.End == 0 || text[l.rule.End] != '.' {
		return false
	}
	indented := l.file.Place(span).Column > l.file.Place(l.rule).Column
	return indented && strings.Contains(text[l.rule.End:span.Start], "\n")
}

func (l *loader) refuseHead(read *syntax.Read, head term.Cell, span source.Span) {
	var remedy source.Remedy
	if name := []rune(l.file.Slice(span)); head.IsVar() && unicode.IsUpper(name[0]) {
		name[0] = unicode.ToLower(name[0])
		remedy.Fix = l.file.Fix(source.Change(span, string(name)))
	}
	const message = "A clause must start with the name of a predicate, in small letters, not with a variable, a number or a string."
	l.report(source.Error, span, message, remedy)
}

// shadow lets a text define one of the ISO predicates that textbooks define for themselves.
func (l *loader) shadow(functor term.Cell, head source.Span) {
	if l.Program.Own(functor) != nil {
		return
	}
	switch name := toplevel.Indicator(l.heap.Atoms, l.heap.Atoms.Plain(functor)); name {
	case "once/1", "repeat/0", "findall/3", "bagof/3", "setof/3", "sort/2", "keysort/2", "ground/1", "copy_term/2", "retractall/1":
		l.Program.Shadow(functor)
		l.warn(head, name+" is built in. This program will use its own instead.", source.Edit{})
	}
}
