package prolog

import (
	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/library"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
	"fourport/engine/internal/survey"
)

// Survey loads a file into an empty session without running it, and describes it. The diagnostics go to
// the job.
func (s *Session) Survey(j *job.Job, file *source.File, into *survey.Survey) {
	l := s.newLoader(j)
	l.survey = into
	l.load(file)
	l.warnOfUndefined()
	l.noticeDialect()
	l.warnOfLeftRecursion()
	for i := range into.Names {
		name := &into.Names[i]
		switch f := term.Functor(s.Program.Atoms.Intern(name.Name), name.Arity); {
		case name.Kind == "head":
		case s.Program.Reached(f) != nil, len(s.Program.Definers(f)) > 1:
			name.Kind = "defined"
		case s.Program.SystemAccess(f) != machine.Private:
			name.Kind = "builtin"
		case l.asserted[f] || l.mayDefineAny:
			name.Kind = "defined"
		}
	}
}

func (l *loader) noteName(functor term.Cell, span source.Span, kind string) {
	if l.survey != nil {
		l.survey.AddName(l.file, span, survey.Name{Name: l.heap.Atoms.Text(functor.Name()), Arity: functor.Arity(), Kind: kind})
	}
}

// runsInSurvey reports whether a directive only says how to read the rest of the text.
func (l *loader) runsInSurvey(goal term.Cell) bool {
	h := &l.heap
	if h.IsNamed(goal, "use_module", 1) || h.IsNamed(goal, "use_module", 2) || h.IsNamed(goal, "ensure_loaded", 1) ||
		h.IsNamed(goal, "reexport", 1) || h.IsNamed(goal, "reexport", 2) ||
		h.IsNamed(goal, "autoload", 1) || h.IsNamed(goal, "autoload", 2) {
		isLibrary := h.IsNamed(h.Arg(goal, 0), "library", 1)
		l.mayDefineAny = l.mayDefineAny || !isLibrary
		return isLibrary && l.Program.Own(h.FunctorOf(goal)) == nil
	}
	declares := l.declares(goal) || h.IsNamed(goal, "module", 2) || h.IsNamed(goal, "style_check", 1) || h.IsNamed(goal, "dynamic", 2) ||
		h.IsNamed(goal, "unknown", 2)
	return declares && l.Program.Own(h.FunctorOf(goal)) == nil
}

// surveyDirective takes the goal at an address in place of running it, unless it must be run.
func (l *loader) surveyDirective(read *syntax.Read, at int) (taken bool) {
	h := &l.heap
	goal := h.Deref(h.Cells[at])
	switch {
	case h.IsNamed(goal, "include", 1):
		l.mayDefineAny = true
	case h.Is(goal, term.Comma, 2) && l.runsInSurvey(h.Arg(goal, 0)):
		for ; h.Is(goal, term.Comma, 2) && l.runsInSurvey(h.Arg(goal, 0)); goal = h.Arg(goal, 1) {
			l.run(directive{h.Record(h.Arg(goal, 0)), read.Span})
		}
		if l.runsInSurvey(goal) {
			l.run(directive{h.Record(goal), read.Span})
		}
	case l.declaresModule(goal), l.runsInSurvey(goal):
		return false
	case l.startsScript(goal):
	case h.IsNamed(goal, "initialization", 1), h.IsNamed(goal, "initialization", 2):
		l.noteCalls(read, term.ArgAddr(goal, 0))
	case goal.IsCallable() && l.Program.Own(h.FunctorOf(goal)) == nil && library.IsDirective(h.Atoms.Text(h.FunctorOf(goal).Name())):
		return false
	default:
		l.noteCalls(read, at)
	}
	return true
}
