package preflog

import (
	"slices"

	"fourport/engine/internal/preflog/answer"
	"fourport/engine/internal/preflog/naive"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/work"
)

// An Evaluation is a query on its way to an answer. Once stepped, it must reach its end or be closed.
type Evaluation struct {
	question  *program.Question // nil once closed
	options   Options
	variables []string

	task *work.Task // nil until the first Step
	rows []*relation.Row
	err  *Error
}

// A Row is one line of an answer.
type Row struct {
	// Truth is like "T0", "F2" or "0", and is never "F0".
	Truth string
	// Values is parallel to Variables. Symbols are in single quotes. "Any constant" is "_", or
	// "_1", "_2" and so on where the row needs the same one twice.
	Values []string
}

func newEvaluation(q *program.Question, o Options) *Evaluation {
	e := &Evaluation{question: q, options: o}
	for _, v := range q.Query.Head.Args {
		e.variables = append(e.variables, q.Query.Variables[v.Index()].Name)
	}
	return e
}

// Variables returns the names that an answer gives values for, in order of appearance.
func (e *Evaluation) Variables() []string { return slices.Clone(e.variables) }

// Step does about a millisecond of work. An error ends the evaluation, so done is true with it.
func (e *Evaluation) Step() (done bool, err *Error) {
	if e.question == nil {
		return true, e.err
	}
	if e.task == nil {
		e.task = work.Start(e.run)
	}
	if done = e.task.Step(); e.err != nil {
		e.Close()
	}
	return done, e.err
}

func (e *Evaluation) run(meter *work.Meter) {
	q := e.question
	rows, limit, blamed := naive.Evaluate(q, meter)
	if limit != nil {
		e.err = growthError(limit, blamed)
		return
	}
	if !e.options.Expand {
		rows = answer.Reduce(q, rows, meter)
	} else if limit = work.Bounded(func() { rows = answer.Expand(q, rows, meter) }); limit != nil {
		e.err = expansionError(limit, q.Query)
		return
	}
	answer.Rank(q.Terms, rows, meter)
	e.rows = rows
}

// Close abandons the evaluation and frees what it holds, its rows included.
func (e *Evaluation) Close() {
	if e.task != nil {
		e.task.Close()
	}
	e.question, e.task, e.rows = nil, nil, nil
}

// Count returns the number of rows, which is 0 until the evaluation is done.
func (e *Evaluation) Count() int { return len(e.rows) }

// Row returns one row. The best come first, and those of one value are ordered by their terms.
func (e *Evaluation) Row(i int) Row {
	row := e.rows[i]
	return Row{Truth: row.Truth.String(), Values: e.question.Terms.Print(row.Terms)}
}
