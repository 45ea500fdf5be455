package preflog

import (
	"fourport/engine/internal/preflog/explain"
	"fourport/engine/internal/preflog/history"
	"fourport/engine/internal/preflog/outline"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/work"
)

// The methods here are for an evaluation that has run. Several may be paused in their polls at once.

type inspection struct {
	// model is of the program as written. Magic sets leave out tuples that an explanation shows.
	model     *program.Model
	explainer *explain.Explainer
}

// A Subject is what to explain: a row of the answer by its ID, or an atom of an earlier explanation
// by its ref, or with neither, the query.
type Subject struct {
	Row *int `json:"row,omitempty"`
	Ref int  `json:"ref,omitempty"`
}

// Explain says why something has its value.
func (e *Evaluation) Explain(s Subject) (explanation explain.Explanation, err *Error) {
	if e.model == nil {
		e.model, err = evaluate(e.question, "", nil)
		if err != nil {
			err.Message = "an explanation needs whole relations, and " + err.Message
			return explanation, err
		}
	}
	if e.explainer == nil {
		e.explainer = explain.New(e.model)
	}
	x := e.explainer
	unknownRef := s.Ref != 0 && !x.Knows(s.Ref)
	unknownRow := s.Row != nil && (*s.Row < 0 || *s.Row >= int(e.answer.Len()))
	if unknownRef || unknownRow {
		return explanation, newError("existence_error(tuple,asked)", "there is no such tuple in this answer", nil)
	}
	var row []term.ID
	if s.Row != nil {
		row = e.answer.Terms(relation.Row(*s.Row))
	}
	limit := work.Bounded(func() {
		if s.Ref != 0 {
			explanation = x.Explain(x.Atom(s.Ref))
		} else {
			explanation = x.Explain(x.Query(row))
		}
	})
	if limit != nil {
		err = growthError(limit, e.question.Query)
	}
	return explanation, err
}

// History evaluates the program as written again, and watches.
func (e *Evaluation) History(evaluator string) (h history.History) {
	_, err := evaluate(e.question, evaluator, &h)
	if err != nil && h.TooLong() {
		h.Unfinished = "this is too long to follow to its end"
	} else if err != nil {
		h.Unfinished = err.Message
	}
	return h
}

// Outline describes the program.
func (e *Evaluation) Outline() outline.Outline { return outline.Of(e.question) }
