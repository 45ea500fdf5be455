package preflog

import (
	"fourport/engine/internal/preflog/answer"
	"fourport/engine/internal/preflog/history"
	"fourport/engine/internal/preflog/magic"
	"fourport/engine/internal/preflog/naive"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/seminaive"
	"fourport/engine/internal/preflog/work"
)

// An Evaluation is a query, and once it has run, its answer.
type Evaluation struct {
	// Variables has the names that an answer gives values for, in order of appearance.
	Variables []string
	// Meter's Poll must be set before each call that computes.
	Meter *work.Meter

	question *program.Question
	options  Options
	answer   *relation.Relation
	rows     []relation.Row // ranked

	inspection
}

// A Tuple is one line of an answer.
type Tuple struct {
	// ID stays the same however the rows are sorted.
	ID int `json:"id"`
	// Truth is like "T0", "F2" or "0", and is never "F0".
	Truth string `json:"truth"`
	// Values is parallel to Variables. Symbols are in single quotes. "Any constant" is "_", or
	// "_1", "_2" and so on where the row needs the same one twice.
	Values []string `json:"values"`
}

func newEvaluation(q *program.Question, o Options) *Evaluation {
	e := &Evaluation{question: q, options: o, Meter: q.Meter}
	for _, v := range q.Query.Head.Args {
		e.Variables = append(e.Variables, q.Query.Variables[v.Index()].Name)
	}
	return e
}

// Run finds and ranks the answer.
func (e *Evaluation) Run() *Error {
	q := e.question
	if e.options.MagicSets || e.options.Evaluator == "" {
		q = magic.Rewrite(q)
	}
	model, err := evaluate(q, e.options.Evaluator, nil)
	if err != nil {
		return err
	}
	if q == e.question && e.options.Evaluator != "naive" {
		e.model = model
	}
	found := model.Answer
	if e.options.Expand {
		if limit := work.Bounded(func() { found = answer.Expand(q, found) }); limit != nil {
			return expansionError(limit, q.Query)
		}
	}
	kept := answer.Reduce(q, found)
	e.rows = answer.Rank(q, found, kept)
	e.answer = found
	return nil
}

func evaluate(q *program.Question, evaluator string, h *history.History) (*program.Model, *Error) {
	m := program.NewModel(q)
	fill := seminaive.Evaluate
	if evaluator == "naive" {
		fill = naive.Evaluate
	}
	if limit := work.Bounded(func() { fill(m, h) }); limit != nil {
		return nil, growthError(limit, m.Current)
	}
	return m, nil
}

// Count returns the number of rows.
func (e *Evaluation) Count() int { return len(e.rows) }

// Row returns one row. The best come first, and those of one value are ordered by their terms.
func (e *Evaluation) Row(i int) Tuple { return e.row(e.rows[i]) }

func (e *Evaluation) row(id relation.Row) Tuple {
	return Tuple{int(id), e.answer.Truth(id).String(), e.question.Terms.Print(e.answer.Terms(id))}
}
