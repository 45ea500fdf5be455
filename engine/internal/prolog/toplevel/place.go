package toplevel

import (
	"strings"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// culprit picks the goal that raised an error, given the predicate that the error names, or 0.
func (e Explainer) culprit(suspects []machine.Suspect, named term.Cell) *machine.Suspect {
	for _, fits := range []func(s machine.Suspect, h *term.Heap) bool{
		func(s machine.Suspect, h *term.Heap) bool {
			return named != 0 && mentions(h, s.Goal, h.Atoms.Plain(named).Name())
		},
		func(s machine.Suspect, h *term.Heap) bool { return s.InLine && h.IsNamed(s.Goal, "throw", 1) },
		func(s machine.Suspect, h *term.Heap) bool {
			return !s.InLine && e.Program.Callee(s.Clause, h.FunctorOf(s.Goal)) == nil
		},
		func(s machine.Suspect, _ *term.Heap) bool { return s.Running || named == 0 },
	} {
		for i, s := range suspects {
			if fits(s, s.Record.Heap(e.Program.Atoms)) {
				return &suspects[i]
			}
		}
	}
	return nil
}

// These bound the subterms of a goal that are looked at, in all and of one term. It may be cyclic.
const (
	maxSearched     = 1000
	maxSearchedArgs = maxSearched / 10
)

func mentions(h *term.Heap, goal term.Cell, name term.Atom) bool {
	todo := []term.Cell{goal}
	for i := 0; i < min(len(todo), maxSearched); i++ {
		t := h.Deref(todo[i])
		if t.IsCallable() && h.FunctorOf(t).Name() == name {
			return true
		}
		args := h.Args(t)
		todo = append(todo, args[:min(len(args), maxSearchedArgs)]...)
	}
	return false
}

// span returns where a goal is written, if it is.
func span(s *machine.Suspect) (*source.File, source.Span) {
	if s == nil || s.Origin == nil || s.Site >= len(s.Origin.Sites) {
		return nil, source.Span{}
	}
	return s.Origin.File, s.Origin.Sites[s.Site]
}

// whereabouts says which goal raised an error, unless it is the whole of a query or a directive.
func (e wording) whereabouts(s *machine.Suspect) string {
	if s == nil || s.Pred == nil && s.Record.Heap(e.Atoms).Arg(s.Record[0], 1) == s.Goal {
		return ""
	}
	file, at := span(s)
	text := e.style.Text(s.Record.Heap(e.Atoms), s.Goal)
	if file != nil {
		text = quoted(file, at)
	}
	text = " The goal was “" + syntax.Shorten(text, maxCulpritChars) + "”"
	if s.Pred != nil {
		text += ", in " + Indicator(e.Atoms, s.Pred.Functor)
	}
	if s.Pred != nil && file != nil {
		text += source.Say(" at line {}, column {}", file.Place(at).Line, file.Place(at).Column)
	}
	return text + "."
}

// quoted returns a goal's text, short and on one line.
func quoted(file *source.File, at source.Span) string {
	return syntax.Shorten(strings.Join(strings.Fields(file.Slice(at)), " "), maxCulpritChars)
}
