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
	// Answer counts from 1.
	Answer int `json:"answer,omitempty"`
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
	subject Subject
	lab     *lab
	main    *recording // of the subject's own query; nil until it is needed
}

// NewInquiry returns an inquiry that has run nothing yet.
func NewInquiry(s Subject) *Inquiry {
	return &Inquiry{subject: s, lab: newLab(s)}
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
	return Report{Kind: "unknown", Goal: q.subject.Query}
}

// record returns the recording of the subject's query, as far as it has been taken.
func (q *Inquiry) record() *recording {
	if q.main == nil {
		q.main = q.lab.record(q.subject.Query)
	}
	return q.main
}
