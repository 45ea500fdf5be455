package preflog

import (
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/source"
)

// maxLinted is how many predicates are warned of.
const maxLinted = 50

// Lint warns of goals that can never hold, and so are likely slips.
func (p *Program) Lint(poll func()) (warnings []source.Diagnostic) {
	warned := map[syntax.Predicate]bool{}
	for _, c := range p.bodied {
		poll()
		for g := range c.Body.Walk() {
			predicate := g.Atom.Predicate()
			d := p.clauses.Definition(predicate)
			switch {
			case len(warnings) == maxLinted:
				return warnings
			case g.Form == syntax.Builtin && g.Test.Check == syntax.IsSchemaType:
				const message = "no term has this XML Schema type, so this is always F0; for a number with a point use IS_DECIMAL"
				warnings = append(warnings, c.File.Warning(g.Span, message))
			case g.Form == syntax.Call && d.Facts == nil && d.Rules == nil && !warned[predicate]:
				warned[predicate] = true
				message := predicate.String() + " has no facts or rules, so it is always F0" + p.meant(predicate)
				warnings = append(warnings, c.File.Warning(g.Span, message))
			}
		}
	}
	return warnings
}

func (p *Program) meant(missing syntax.Predicate) string {
	if missing == (syntax.Predicate{Name: "true"}) {
		return "; what always holds is written TRUE"
	}
	for _, other := range p.clauses.Predicates() {
		if other.Name == missing.Name || other.Arity == missing.Arity && source.Close(missing.Name, other.Name) {
			return "; did you mean " + other.String() + "?"
		}
	}
	return ""
}
