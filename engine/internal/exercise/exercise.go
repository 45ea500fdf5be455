// Package exercise checks a program against cases: queries, each with the outcome that it should have.
package exercise

import (
	"strings"
	"time"

	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

const (
	// maxPolls bounds one load or query. It counts work and not time, so a verdict is the same on any machine.
	maxPolls = 1000
	// spareAnswers is how many are sought past the stated ones, which leaves room for repeats.
	spareAnswers = 200
	// maxText is where output, or one answer, is cut off, in bytes.
	maxText        = 4000
	maxDiagnostics = 20
)

// A Case is a query and what should come of it.
type Case struct {
	Query string `json:"query"`
	// Input has the lines that the query may read.
	Input    []string `json:"input,omitempty"`
	Expected Outcome  `json:"expected"`
}

// An Outcome is what came of a query.
type Outcome struct {
	// Answers has a line for each, as in "X = 1, Y = a", "X = 1, dif(Y, a)", "true" or, in PrefLog, "T1 X = a".
	Answers []string `json:"answers"`
	// Output is compared only if some is expected.
	Output string `json:"output,omitempty"`
	// Ending is "more" if the search was left with answers perhaps to come.
	Ending string `json:"ending" ts:"'done' | 'more' | 'error' | 'endless'"`
	// Error is the term that was thrown. An expected one need only be a part of it.
	Error string `json:"error,omitempty"`
}

// A Verdict is the result of a check, which stops at the first case that fails.
type Verdict struct {
	// Passed counts the cases before that one.
	Passed      int                 `json:"passed"`
	Failure     *Failure            `json:"failure,omitempty"`
	Diagnostics []source.Diagnostic `json:"diagnostics"`
}

// A Failure says what is wrong. It has no outcome if the program did not load.
type Failure struct {
	Message string   `json:"message"`
	Got     *Outcome `json:"got,omitempty"`
}

// A Job is a load or a query.
type Job interface {
	Advance(answers int, slice time.Duration) reply.Progress
	Supply(text string)
	Stop()
}

// A Subject begins to load the program into a new workspace, and gives the way to query that.
type Subject func() (load Job, query func(text string) Job)

// Check gives each case a workspace of its own, so that none sees what another asserted.
func Check(subject Subject, cases []Case, match Match, poll func()) (v Verdict) {
	for _, c := range cases {
		load, query := subject()
		loaded := follow(load, nil, 1, poll)
		v.Diagnostics = loaded.diagnostics
		if problem := loadProblem(loaded); problem != "" {
			v.Failure = &Failure{Message: problem}
			return v
		}
		wanted := len(c.Expected.Answers)
		if c.Expected.Ending != "more" {
			wanted += spareAnswers
		}
		got := follow(query(c.Query), c.Input, wanted, poll)
		if problem := difference(c.Expected, got, match); problem != "" {
			v.Failure = &Failure{problem, &got.Outcome}
			return v
		}
		v.Passed++
	}
	return v
}

func loadProblem(load run) string {
	for _, d := range load.diagnostics {
		if d.Severity == source.Error {
			return source.Say("Line {} has an error, so no case was tried. {}", d.Line, d.Message)
		}
	}
	if load.Ending == "endless" {
		return "The program never finished loading. Look for a directive, a line that starts with “:-”, that does not end."
	}
	return load.message
}

// A run is an outcome, with what the engine said along the way.
type run struct {
	Outcome
	message     string
	pending     []string // those of the answers that have pending goals
	diagnostics []source.Diagnostic
}

// follow advances a job with slices of no length, so that each ends at the next poll and can be counted.
func follow(j Job, input []string, wanted int, poll func()) (r run) {
	defer j.Stop()
	r.Ending = "endless"
	for range maxPolls {
		poll()
		p := j.Advance(1, 0)
		if len(r.Output) <= maxText {
			r.Output = clip(r.Output + p.Output)
		}
		for _, d := range p.Diagnostics {
			// One error is kept past the limit, so that a flood of warnings cannot hide it.
			kept := len(r.diagnostics)
			if kept < maxDiagnostics || kept == maxDiagnostics && d.Severity == source.Error {
				r.diagnostics = append(r.diagnostics, d)
			}
		}
		for _, a := range p.Answers {
			text := clip(line(a))
			r.Answers = append(r.Answers, text)
			if a.Residual != nil {
				r.pending = append(r.pending, text)
			}
		}
		switch {
		case p.Error != nil && strings.HasPrefix(p.Error.Term, "error(resource_error("):
			return r
		case p.Error != nil:
			r.Ending = "error"
			r.Error = clip(p.Error.Term)
			r.message = clip(p.Error.Message)
			return r
		case p.Status == reply.Done:
			r.Ending = "done"
			return r
		case len(r.Answers) >= wanted:
			r.Ending = "more"
			return r
		case p.Status == reply.Waiting && p.Wants.Kind == "line" && len(input) > 0:
			j.Supply(input[0] + "\n")
			input = input[1:]
		}
	}
	return r
}

func line(a reply.Answer) string {
	var bindings []string
	for _, b := range a.Bindings {
		// A row's symbols lose their quotes where they do in the panel.
		if name := strings.Trim(b.Display, "'"); a.Truth != "" && term.Quote(name) == b.Display {
			b.Display = term.Bare(name)
		}
		bindings = append(bindings, b.Name+" = "+b.Display)
	}
	for _, goal := range a.Residual {
		bindings = append(bindings, goal.Display)
	}
	if len(bindings) == 0 && a.Truth == "" {
		return "true"
	}
	return strings.TrimSpace(a.Truth + " " + strings.Join(bindings, ", "))
}

func clip(text string) string {
	if len(text) <= maxText {
		return text
	}
	return strings.ToValidUTF8(text[:maxText], "") + "…"
}
