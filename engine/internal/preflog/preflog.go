// Package preflog loads Datalog and PrefLog programs and ranks the answers to queries.
//
// Text goes through syntax and check into a program. An evaluator, naive, turns a question into
// rows, and answer trims and ranks them. Below those, term and truth hold values, relation stores
// rows, match unifies and runs built-ins, and work cuts a computation into slices.
package preflog

import (
	"slices"

	"fourport/engine/internal/preflog/check"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/source"
)

// A Program is the clauses that loaded. No query changes it.
type Program struct {
	clauses *program.Program
	queries []string
}

// Load reads some files as one program. An error costs only the clause that it is in.
func Load(files []*source.File) (*Program, []source.Diagnostic) {
	p := &Program{clauses: program.New()}
	var diagnostics []source.Diagnostic
	for _, file := range files {
		for c, problem := range syntax.Read(file, p.clauses.Terms) {
			if problem != nil {
				diagnostics = append(diagnostics, *problem)
				continue
			}
			warnings, refusal := check.Clause(c, p.clauses.Terms)
			diagnostics = append(diagnostics, warnings...)
			switch {
			case refusal != nil:
				diagnostics = append(diagnostics, refusal.Diagnostic)
			case c.Query:
				p.queries = append(p.queries, file.Slice(c.Span))
			default:
				p.clauses.Add(c)
			}
		}
	}
	return p, diagnostics
}

// Queries returns the text of each query in the files that loaded, ready for Ask.
func (p *Program) Queries() []string { return slices.Clone(p.queries) }

// Options say how to answer a query. Only Expand changes the answer.
type Options struct {
	// Expand lists each tuple in place of rows that stand for any constant.
	Expand bool
	// Evaluator is "", "naive" or "semi-naive". All three run the naive evaluator.
	Evaluator string
	// MagicSets permits a rewriting that the naive evaluator does not use.
	MagicSets bool
}

// Ask reads a query, in which ?- and the full stop are optional. The work is done by Step.
func (p *Program) Ask(query string, o Options) (*Evaluation, *Error) {
	if o.Evaluator != "" && o.Evaluator != "naive" && o.Evaluator != "semi-naive" {
		return nil, evaluatorError(o.Evaluator)
	}
	terms := p.clauses.Terms.Extend()
	c, problem := syntax.ReadQuery(source.NewFile("query", query), terms)
	if problem != nil {
		return nil, syntaxError(*problem)
	}
	if _, refusal := check.Clause(c, terms); refusal != nil {
		return nil, refusalError(refusal)
	}
	return newEvaluation(&program.Question{Program: p.clauses, Query: c, Terms: terms}, o), nil
}
