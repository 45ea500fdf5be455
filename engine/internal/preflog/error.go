package preflog

import (
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/work"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// An Error is why a query has no answer to give. Its place is in the file "query" if the query is at fault.
type Error = reply.Error

func newError(formal, message string, place *source.Place) *Error {
	return &Error{Term: "error(" + formal + ",_)", Message: message, Place: place}
}

func evaluatorError(name string) *Error {
	return newError("domain_error(evaluator,"+term.Quote(name)+")",
		"there is no evaluator "+term.Quote(name)+"; choose naive or semi-naive", nil)
}

func resourceError(limit *work.Limit, c *syntax.Clause, message string) *Error {
	place := c.File.Place(c.Span)
	return newError("resource_error("+limit.Resource+")", message, &place)
}

func growthError(limit *work.Limit, c *syntax.Clause) *Error {
	if c.Origin != nil {
		c = c.Origin
	}
	if c.Query {
		return resourceError(limit, c, "the query needs "+limit.Excess+", which is the limit")
	}
	return resourceError(limit, c, source.Say(
		"the rule for {} on line {} kept growing: “{}”. Evaluation stopped at its limit, with {}",
		c.Head.Predicate().String(), c.File.Place(c.Span).Line, syntax.Excerpt(c.File, c.Span), limit.Excess))
}

func expansionError(limit *work.Limit, query *syntax.Clause) *Error {
	return resourceError(limit, query, "expanding the answer needs "+limit.Excess+", which is the limit; ask without expanding")
}
