// Package check decides whether a clause that was read can be evaluated.
package check

import (
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/source"
)

// Clause returns the warnings about a clause, or the error that refuses it. A clause with no warning
// makes ground rows from ground rows.
func Clause(c *syntax.Clause, terms *term.Table) (warnings []source.Diagnostic, refusal *source.Diagnostic) {
	if len(c.Variables) == 0 {
		return nil, nil
	}
	body := newScope(c.Body, terms)
	_, inAtoms := c.Body.Variables(terms)

	// An atom under opt or ε is enough to make a comparison safe, but it need not hold, and then
	// its variables are free. So it counts for the error and not for the warning.
	body.bind(inAtoms)
	for _, use := range body.unbound() {
		for v := range use.variables.All() {
			if use.goal.Form != syntax.Not {
				problem := c.File.Error(use.goal.Span, source.Say(
					"nothing binds {} in “{}”; it must also occur in an atom, or be the one unknown of an equation",
					spelling(c, v), syntax.Excerpt(c.File, use.goal.Span)))
				return nil, &problem
			}
		}
	}

	body = newScope(c.Body, terms)
	body.bind(syntax.Set{})
	free := syntax.VariablesOf(terms, c.Head.Args...).Minus(body.bound)
	for _, use := range body.unbound() {
		free = free.Union(use.variables.Intersect(inAtoms.Union(use.goal.Shared)))
	}
	for v := range free.All() {
		warnings = append(warnings, c.File.Warning(c.Variables[v].Span, source.Say(
			"no required atom binds {}, so it ranges over all the constants of the program and the query",
			spelling(c, v))))
	}
	return warnings, nil
}

func spelling(c *syntax.Clause, variable int) string {
	return syntax.Excerpt(c.File, c.Variables[variable].Span)
}
