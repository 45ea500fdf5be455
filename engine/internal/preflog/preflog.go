// Package preflog loads Datalog and PrefLog programs and ranks the answers to queries.
//
// Text goes through syntax and check into a program, which magic may rewrite for a query. An
// evaluator, seminaive or naive, fills a model, and answer trims and ranks its rows. Packages explain,
// history and outline say why, for the page. Below those, term and truth hold values, relation stores
// rows, match unifies and runs built-ins, and work cuts a computation into slices.
package preflog

import (
	"fourport/engine/internal/job"
	"fourport/engine/internal/preflog/check"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/work"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// A Program is the clauses that loaded. No query changes it.
type Program struct {
	// Queries has the text of each query in the files, ready for Ask.
	Queries []string

	clauses     *program.Program
	preferences program.Preferences
	bodied      []*syntax.Clause // the rules and the queries
}

// Load reads some files as one program. An error costs only the clause that it is in.
func Load(files []*source.File, poll func()) (*Program, []source.Diagnostic) {
	p := &Program{clauses: program.New(&term.Table{})}
	meter := &work.Meter{Poll: poll}
	var diagnostics []source.Diagnostic
	for _, file := range files {
		for c, problem := range syntax.Read(file, p.clauses.Terms) {
			meter.Spend(30)
			var warnings []source.Diagnostic
			if problem == nil {
				warnings, problem = check.Clause(c, p.clauses.Terms)
			}
			diagnostics = append(diagnostics, warnings...)
			if problem != nil {
				diagnostics = append(diagnostics, *problem)
				continue
			}
			if c.Body != nil {
				p.bodied = append(p.bodied, c)
			}
			if !c.Query {
				p.clauses.Add(c, len(warnings) > 0)
			}
		}
	}
	p.preferences = p.clauses.Preferences(meter)
	for _, c := range p.bodied {
		meter.Spend(8)
		switch problem := p.preferences.Refuse(c); {
		case problem != nil:
			diagnostics = append(diagnostics, *problem)
			if !c.Query {
				p.clauses.Remove(c)
			}
		case c.Query:
			p.Queries = append(p.Queries, c.File.Slice(c.Span))
		}
	}
	return p, diagnostics
}

// Options say how to answer a query. Only Expand changes the answer.
type Options struct {
	// Expand lists each tuple in place of rows that stand for any constant.
	Expand bool
	// Evaluator is "naive", "semi-naive", or "" for semi-naive with magic sets.
	Evaluator string
	// MagicSets rewrites the program for the query, wherever that cannot change the answer.
	MagicSets bool
}

// Ask reads a query, in which ?- and the full stop are optional.
func (p *Program) Ask(query string, o Options) (*Evaluation, *Error) {
	if o.Evaluator != "" && o.Evaluator != "naive" && o.Evaluator != "semi-naive" {
		return nil, evaluatorError(o.Evaluator)
	}
	terms := p.clauses.Terms.Extend()
	c, problem := syntax.ReadQuery(source.NewFile("query", query), terms)
	if problem != nil {
		return nil, newError("syntax_error("+term.Quote(problem.Message)+")", problem.Message, &problem.Place)
	}
	if _, problem := check.Clause(c, terms); problem != nil {
		return nil, newError("instantiation_error", problem.Message, &problem.Place)
	}
	if problem := p.preferences.Refuse(c); problem != nil {
		return nil, newError("permission_error(negate,preference,query)", problem.Message, &problem.Place)
	}
	q := &program.Question{Program: p.clauses, Query: c, Terms: terms, WrittenTerms: terms.Len(), Meter: &work.Meter{}}
	return newEvaluation(q, o), nil
}

// Query gives a job the rows of a query's answer. Before the first, it passes the evaluation to keep,
// unless that is nil.
func (p *Program) Query(j *job.Job, text string, o Options, keep func(*Evaluation)) {
	e, err := p.Ask(text, o)
	if err == nil {
		e.Meter.Poll = func() {
			j.Progress.Tuples = e.Meter.Tuples
			j.Poll()
		}
		err = e.Run()
	}
	j.Progress.Error = err
	if err != nil {
		return
	}
	if keep != nil {
		keep(e)
	}
	j.Progress.Variables = e.Variables
	j.Progress.Count = e.Count()
	for i := range e.Count() {
		row := e.Row(i)
		answer := reply.Answer{Truth: row.Truth}
		for column, value := range row.Values {
			answer.Bindings = append(answer.Bindings, reply.Binding{Name: e.Variables[column], Value: value, Display: value})
		}
		j.Answer(answer, i+1 < e.Count())
	}
}
