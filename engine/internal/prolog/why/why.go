// Package why explains how a Prolog query turned out: why it gave an answer, gave none, raised an error or did not stop.
//
// It never touches the program that the user is running. It loads the same text into a session of its own, runs the
// query again under the tracer, and reasons from that record and from further experiments. So Run costs nothing extra, no
// output is repeated, and no asserted clause is left behind.
package why

import (
	"slices"

	"fourport/engine/internal/job"
	"fourport/engine/internal/source"
)

// A Question is one request about an Inquiry's query.
type Question struct {
	// About is what the user saw. With "outcome", the query is run to find out.
	About string `json:"about" ts:"'outcome' | 'answer' | 'failure' | 'error' | 'loop'"`
	// Hunt, if it is given, says that the answer is wrong or that one is missing.
	Hunt *Complaint `json:"hunt,omitempty"`
	// Answer counts from 1.
	Answer int `json:"answer,omitempty"`
	// Hurry, with "outcome", settles for as much of a proof as has been recorded.
	Hurry bool `json:"hurry,omitempty"`
	// Saw, if it is given, is checked against a second run, once for the inquiry.
	Saw *Sight `json:"saw,omitempty"`
}

// A Report answers a Question. Its first four fields are those of the command's report.
type Report struct {
	Kind    string `json:"kind" ts:"'proof' | 'failure' | 'loop' | 'error' | 'unknown' | 'wrong' | 'missing' | 'same'"`
	Message string `json:"message"`
	// Goal is written as writeq/1 does.
	Goal string `json:"goal"`
	// Lines has the first line of each clause that is to blame, ascending and without repeats.
	Lines []int `json:"lines"`
	// Marks are the clauses or goals for the editor to mark.
	Marks []source.Place `json:"marks"`
	// Caveat says how the run that is explained may differ from the one that the user saw.
	Caveat string `json:"caveat,omitempty"`

	Hunt *Hunt `json:"hunt,omitempty"`

	Proved *Proved `json:"proved,omitempty"`
	// Proof is only for the question "outcome".
	Proof *Listing `json:"proof,omitempty"`
	// Failure and Raised have more on a query with no answer, and on one that ended in an error.
	Failure *Failed `json:"failure,omitempty"`
	Raised  *Raised `json:"raised,omitempty"`
	// Loop answers the question "loop", whether or not one was found.
	Loop *Endless `json:"loop,omitempty"`
}

// blame adds clauses to a report's Lines.
func (r *Report) blame(clauses ...source.Place) {
	for _, clause := range clauses {
		if i, found := slices.BinarySearch(r.Lines, clause.Line); !found {
			r.Lines = slices.Insert(r.Lines, i, clause.Line)
		}
	}
}

// An Inquiry answers questions about one query, and keeps its record between them.
type Inquiry struct {
	subject  Subject
	lab      *lab
	main     *recording  // of the subject's own query; nil until it is needed
	compared *comparison // nil until a question has said what the user saw
	lookout  int         // how many ports are searched for a loop
}

// NewInquiry returns an inquiry that has run nothing yet.
func NewInquiry(s Subject) *Inquiry {
	return &Inquiry{subject: s, lab: newLab(s), lookout: longPorts}
}

// Close frees the record.
func (q *Inquiry) Close() {
	if q.main != nil {
		q.main.close()
		q.main = nil
	}
}

// Ask answers a question as part of a job, which it polls. If the job is stopped, the inquiry can still be asked again.
func (q *Inquiry) Ask(j *job.Job, question Question) Report {
	q.lab.workFor(j)
	if saw := question.Saw; saw != nil && isExhaustion(saw.Error) {
		question.About = "loop"
	} else if saw != nil && q.compared == nil {
		q.compared = new(q.compare(*saw, question.Answer))
	}
	if q.compared != nil && q.compared.unlike {
		return q.unexplained(q.caveat() + " So what you saw cannot be explained.")
	}
	report := q.answer(question)
	report.Caveat = q.caveat()
	return report
}

func (q *Inquiry) answer(question Question) Report {
	if question.Hunt != nil {
		return q.hunt(question)
	}
	switch question.About {
	case "outcome":
		return q.whyOutcome(question.Hurry)
	case "answer":
		return q.whyAnswer(question.Answer)
	case "failure":
		return q.whyNot()
	case "error":
		return q.whyError()
	case "loop":
		return q.whyLoop()
	}
	return q.unexplained("No cause was found.")
}

// whyOutcome finds out which question there is to ask, and answers it.
func (q *Inquiry) whyOutcome(hurry bool) Report {
	switch o := q.outcome(); {
	case o.err != nil && !q.isReadable():
		return Report{Kind: "error", Message: "The query could not be read. " + o.err.Message, Goal: q.subject.Query}
	case o.err != nil && !isExhaustion(o.err.Term):
		return q.answer(Question{About: "error"})
	case o.err != nil || o.stalled():
		return q.answer(Question{About: "loop"})
	case len(q.subject.Against) > 0:
		return q.against()
	case o.count > 0:
		return q.whyFirstAnswer(o, hurry)
	}
	return q.answer(Question{About: "failure"})
}

func (q *Inquiry) unexplained(message string) Report {
	return Report{Kind: "unknown", Message: message, Goal: q.instance(nil)}
}

// record returns the recording of the subject's query, as far as it has been taken.
func (q *Inquiry) record() *recording {
	if q.main == nil {
		q.main = q.lab.record(q.subject.Query)
	}
	return q.main
}
