package preflog

import (
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/source"
	"fourport/engine/internal/survey"
)

// Survey describes a file.
func Survey(file *source.File, into *survey.Survey, poll func()) {
	p, diagnostics := Load([]*source.File{file}, poll)
	into.Diagnostics = append(diagnostics, p.Lint(poll)...)
	for c := range syntax.Read(file, &term.Table{}) {
		poll()
		if c == nil {
			continue
		}
		if !c.Query {
			into.AddName(file, c.Span, survey.Name{Name: c.Head.Name, Arity: len(c.Head.Args), Kind: "head"})
		}
		for g := range c.Body.Walk() {
			name := survey.Name{Name: g.Atom.Name, Arity: len(g.Atom.Args), Kind: "undefined"}
			d := p.clauses.Definition(g.Atom.Predicate())
			if g.Form == syntax.Builtin {
				name.Name = syntax.BuiltinName(file.Slice(g.Span))
				name.Kind = "builtin"
			} else if len(d.Facts)+len(d.Rules) > 0 {
				name.Kind = "defined"
			}
			if name.Name != "" {
				into.AddName(file, g.Span, name)
			}
		}
	}
}
