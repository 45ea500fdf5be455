package why

import (
	"strings"
	"unicode"

	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/source"
)

// Failed is the part of a report that says why a query has no answer.
type Failed struct {
	// Nearest is the clause that came nearest to proving the report's goal.
	Nearest *MarkedClause `json:"nearest,omitempty"`
	// Notes are further sentences about that goal.
	Notes []string `json:"notes"`
	// Reasons has what became of each of its clauses, if there are several. Unlisted counts those left out.
	Reasons  []trace.Reason  `json:"reasons"`
	Unlisted int             `json:"unlisted"`
	Chain    trace.CallChain `json:"chain"`
	General  *Generalisation `json:"general,omitempty"`
}

// A MarkedClause is a clause with the parts of it that matter.
type MarkedClause struct {
	Place source.Place `json:"place"`
	// Parts are in the order of the text, and do not overlap.
	Parts []source.Place `json:"parts"`
}

// maxRecordedInferences bounds a run in which the library works without passing a port.
const maxRecordedInferences = 50_000_000

// maxExaminedPorts is the longest record of a failure or an error that is examined.
const maxExaminedPorts = 400_000

// pollEvery is how many small steps of work pass between polls, since a poll reads the clock, which is slow under wasm.
const pollEvery = 256

// sparsePoll returns a function to call at each such step.
func (l *lab) sparsePoll() func() {
	steps := 0
	return func() {
		steps++
		if steps%pollEvery == 0 {
			l.job.Poll()
		}
	}
}

// finish runs a recording until its first answer, its end or a limit, and reports whether it is whole that far.
func (r *recording) finish(ports, inferences int) bool {
	isWithin := func() bool { return r.Steps(false) <= ports && r.Job.Progress.Inferences <= inferences }
	for isWithin() {
		if _, arrived := r.Move(trace.Move{Command: "answer"}, innerSlice); arrived {
			return !r.Full() && isWithin()
		}
		r.lab.serve(r.Job)
	}
	return false
}

// whyNot explains a query that has ended with no answer.
func (q *Inquiry) whyNot() Report {
	report := Report{Kind: "failure", Goal: q.instance(nil)}
	r := q.record()
	isWhole := r.finish(maxExaminedPorts, maxRecordedInferences)
	switch {
	case r.Job.Progress.Count > 0:
		report.Kind = "proof"
		report.Message = "Nothing has gone wrong. The query has an answer, and a “false” after answers says only that there are no more."
		return report
	case r.Job.Progress.Error != nil:
		return q.whyError()
	case !isWhole:
		report.Message = "The search is too long to record, so no one goal can be blamed. Try a smaller query."
		return report
	}
	log := r.Log(false)
	report.Message = "The query fails."
	report.Failure = &Failed{}
	if end := log.DeadEnd(q.lab.sparsePoll()); end != nil {
		report.blameDeadEnd(end)
		isExplained := q.explainHaste(&report, end.Lacks) || end.Nearest != nil && end.Nearest.Cut
		if !isExplained {
			q.explainPruning(&report, log)
		}
	}
	if log.Stateless(q.lab.sparsePoll()) {
		report.Failure.General = q.generalise(log.Len())
	}
	return report
}

func (r *Report) blameDeadEnd(end *trace.DeadEnd) {
	f, near := r.Failure, end.Nearest
	r.Goal = end.Goal
	r.blame(end.Tried...)
	f.Chain = end.Chain
	if len(end.Reasons) > 1 {
		f.Reasons = end.Reasons
		f.Unlisted = max(len(end.Tried)-len(end.Reasons), 0)
	}
	if end.RecursedFrom != "" {
		f.Notes = append(f.Notes, "The recursion came down to this goal from "+end.RecursedFrom+", and found no solution on the way.")
	}
	if end.Tries > 1 {
		f.Notes = append(f.Notes, source.Say("The goals before it led to {} calls from this place, and every one failed.", end.Tries))
	}
	r.Message = end.Spoken + " fails. "
	if near == nil {
		reason := end.Reasons[0].Sentence
		if saysOnlyFalse(reason, end.Spoken) {
			r.Message = "The test "
		}
		r.Message += reason
		return
	}
	r.Message += nearSentence(near, len(end.Reasons) == 1)
	if end.NoBaseCase != "" {
		r.Message += " Every clause of " + end.NoBaseCase + " calls it again, so the recursion lacks a base case."
	}
	if near.Place != nil {
		f.Nearest = &MarkedClause{Place: *near.Place}
		r.Marks = []source.Place{*near.Place}
		if near.Part != nil {
			f.Nearest.Parts = []source.Place{*near.Part}
			r.Marks = []source.Place{*near.Part}
		}
	}
}

func nearSentence(near *trace.NearClause, isOnly bool) string {
	clause := "asserted clause " + near.Head
	if near.Place != nil {
		clause = source.Say("clause on line {}", near.Place.Line)
	}
	text := "The " + clause + " comes nearest, but "
	if isOnly {
		text = "It has only the " + clause + ", and there "
	}
	switch {
	case near.Failed == "":
		text = text[:strings.LastIndexByte(text, ',')] + ": " + uncapitalised(near.Sentence)
	case near.Failed == "fail" || near.Failed == "false":
		text += "the body comes to “" + near.Failed + "”."
	case near.Words:
		text += "it needs " + oneLine(near.Failed) + " next. " + near.Sentence
	case saysOnlyFalse(near.Sentence, near.Failed):
		text += "the test " + near.Sentence
	default:
		text += "the goal " + near.Failed + " fails. " + near.Sentence
	}
	switch {
	case near.Misspelt != nil:
		text += " Is one of " + near.Misspelt[0] + " and " + near.Misspelt[1] + " misspelt?"
	case near.Swapped != nil:
		text += source.Say(" It would match with arguments {} and {} the other way round.", near.Swapped[0], near.Swapped[1])
	case near.Cut:
		text += " Its cut has removed the clauses after it."
	}
	return text
}

// saysOnlyFalse reports whether the reason for a test's failure adds nothing to the test itself.
func saysOnlyFalse(reason, test string) bool {
	return strings.ReplaceAll(reason, " ", "") == strings.ReplaceAll(test, " ", "")+"isfalse."
}

// explainHaste says, if it is so, that a test failed for running before the goal that binds its variable. It speaks only
// if moving the test gives an answer, since a variable under a negation is often meant to be unbound.
func (q *Inquiry) explainHaste(report *Report, lacks []trace.Lack) (isSo bool) {
	if len(lacks) == 0 {
		return false
	}
	lack, at := lastToBeBound(lacks)
	if at < 0 || !q.reorderingCures(lack[at]) {
		return false
	}
	report.Message += " That test runs while " + lackName(lack[0]) + " has no value. " + boundTooLate(lack, at, true)
	return true
}

// maxCutsTried is how many cuts are taken out, one at a time, to see whether the query then has an answer.
const maxCutsTried = 4

// explainPruning names a cut, if there is one, without which the query has an answer.
func (q *Inquiry) explainPruning(report *Report, log trace.Log) {
	for _, cut := range log.PruningCuts(maxCutsTried, q.lab.sparsePoll()) {
		if !q.lab.answersWith(withoutCut(cut)) {
			continue
		}
		where := "in the query"
		if cut.File.Text != q.subject.Query {
			place := cut.File.Place(cut.Span)
			where = source.Say("on line {}", place.Line)
			report.Marks = append(report.Marks, place)
		}
		report.Message += " The cut " + where + " kept Prolog from trying other choices. Without it, the query has an answer."
		return
	}
}

// uncapitalised lets one of the tracer's sentences follow a colon. One that starts with a term stays as it is.
func uncapitalised(sentence string) string {
	if first, _, _ := strings.Cut(sentence, " "); first == "In" || first == "Its" || first == "The" {
		return string(unicode.ToLower(rune(sentence[0]))) + sentence[1:]
	}
	return sentence
}
