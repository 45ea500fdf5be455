package why

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/sorting"
	"fourport/engine/internal/source"
)

// A Hunt is how far the search for a faulty clause has got.
type Hunt struct {
	// Prompt is the next question. There is none once the hunt is over.
	Prompt *Prompt `json:"prompt,omitempty"`
	// Problem says why a typed answer was not taken. Its place is in that text.
	Problem *reply.Error `json:"problem,omitempty"`
	// Left counts the goals that are still suspected.
	Left int `json:"left"`
	// Box is that of the goal that is asked about or blamed, in the record of the query; or 0.
	Box int `json:"box"`
	// Clauses are those that are blamed, and Doubts the others that could not be cleared.
	Clauses []source.Place `json:"clauses"`
	Doubts  []source.Place `json:"doubts"`
	// Head is the false goal that the blamed clause proved, and Body the goals that it proved it from.
	Head string   `json:"head,omitempty"`
	Body []string `json:"body"`
}

// inconclusive is the report of a hunt that blames nothing.
func (q *Inquiry) inconclusive(message string) Report {
	report := q.unexplained(message)
	report.Hunt = &Hunt{}
	return report
}

func (h *hunt) reportOn(c trace.Claim) Report {
	report := Report{Kind: "missing", Hunt: &Hunt{Left: h.left}}
	if h.rerun == nil {
		report.Hunt.Box = c.Box()
	}
	if c.IsSolution() {
		report.Kind = "wrong"
	}
	switch {
	case c.IsQuery():
	case c.IsSolution():
		report.Goal = h.log.AsProved(c).Written
	default:
		report.Goal = h.log.AsCalled(c).Written
	}
	return report
}

// verdict reports on a hunt that has no more to ask.
func (q *Inquiry) verdict(h *hunt, end huntEnd) Report {
	if end == outOfBounds {
		return q.inconclusive("The computation is too large to narrow down. Try a smaller query that shows the same fault.")
	}
	report := h.reportOn(h.culprit)
	clauses, asserted := h.log.Answerable(h.culprit)
	report.Hunt.Clauses = clauses
	report.Hunt.Doubts = h.clausesInDoubt(clauses, asserted)
	switch {
	case h.culprit.IsQuery():
		report.Goal = q.instance(nil)
		report.Message = "No goal of the program was found to be at fault, so look at the query itself."
	case h.culprit.IsSolution():
		h.explainWrong(&report)
	default:
		h.explainMissing(&report)
	}
	if doubts := report.Hunt.Doubts; len(doubts) > 0 {
		report.Message += source.Say(" Not every goal could be judged, so the fault may instead be on {}.", linesInWords(doubts))
	}
	report.Marks = slices.Concat(report.Hunt.Clauses, report.Hunt.Doubts)
	report.blame(report.Marks...)
	return report
}

// clausesInDoubt returns, in order, the clauses besides the blamed ones that may be at fault. Where a goal could not be
// judged or a clause was asserted, those that changed the database are among them.
func (h *hunt) clausesInDoubt(blamed []source.Place, asserted bool) (doubts []source.Place) {
	listed := map[source.Place]bool{}
	for _, clause := range blamed {
		listed[clause] = true
	}
	add := func(clauses []source.Place) {
		for _, clause := range clauses {
			if !listed[clause] {
				listed[clause] = true
				doubts = append(doubts, clause)
			}
		}
	}
	searches := map[string]bool{} // by predicate, since all its searches have the same clauses
	for _, c := range h.doubts {
		h.lab.job.Poll()
		if !c.IsSolution() {
			_, _, predicate := h.log.PredicateOf(c)
			if searches[predicate] {
				continue
			}
			searches[predicate] = true
		}
		clauses, _ := h.log.Answerable(c)
		add(clauses)
	}
	if asserted || len(h.doubts) > 0 {
		add(h.log.StateChangers(h.culprit))
	}
	sorting.Stable(doubts, func(a, b source.Place) int { return a.From - b.From })
	return doubts
}

// linesNamed is how many lines a sentence names.
const linesNamed = 8

func linesInWords(clauses []source.Place) string {
	var lines []string
	for _, clause := range clauses {
		lines = append(lines, source.Say("{}", clause.Line))
	}
	lines = slices.Compact(lines)
	if len(lines) > linesNamed {
		lines = append(lines[:linesNamed], "another")
	}
	last := len(lines) - 1
	if last == 0 {
		return "line " + lines[0]
	}
	return "line " + strings.Join(lines[:last], ", ") + " or " + lines[last]
}

func (h *hunt) explainWrong(report *Report) {
	found := report.Hunt
	found.Head, found.Body = h.log.Instance(h.culprit)
	if len(found.Clauses) == 0 {
		report.Message = source.Say("{} is false, and comes from a clause that was asserted while the program ran.", found.Head)
		return
	}
	claim := found.Head + ", which is false"
	if len(h.log.AsProved(h.culprit).Variables) > 0 {
		claim = found.Head + ", which is not true for every value of its variables"
	}
	line := found.Clauses[0].Line
	switch {
	case len(found.Doubts) > 0:
		report.Message = source.Say("The clause on line {} proves {}.", line, claim)
	case len(found.Body) == 0:
		report.Message = source.Say("The clause on line {} is at fault. It says {}.", line, claim)
	default:
		report.Message = source.Say("The clause on line {} is at fault. It proves {}, though no goal in its body went wrong.", line, claim)
	}
}

func (h *hunt) explainMissing(report *Report) {
	called := h.log.AsCalled(h.culprit)
	_, _, predicate := h.log.PredicateOf(h.culprit)
	lack := source.Say("{} lacks an answer", abridgeGoal(called.Shown))
	if h.lacking != "" {
		report.Goal = h.lacking
		lack = source.Say("{} should be true", abridgeGoal(h.lacking))
	}
	clause, cuts := h.log.Cuts(h.culprit)
	byCut := refuted
	if clause != nil {
		byCut = h.givesWithout(cuts, called.Exact)
	}
	switch byCut {
	case upheld:
		report.Hunt.Clauses = []source.Place{*clause}
		report.Message = source.Say("{}, but the cut in the clause on line {} removes that answer. Without the cuts in {}, it is found.",
			lack, clause.Line, predicate)
	case undecided:
		report.Message = source.Say("{}. Either {} has no clause for it, or the cut in the clause on line {} removes it.",
			lack, predicate, clause.Line)
	default:
		report.Message = source.Say("{}, but no clause of {} proves it. Either a clause is missing, or one of them asks for too much.",
			lack, predicate)
	}
}

// givesWithout rules on whether a goal has the lacking answer once some cuts are taken out of the program.
func (h *hunt) givesWithout(cuts []trace.WrittenCut, goal string) ruling {
	if h.lacking == "" {
		return undecided
	}
	var edits []edit
	for _, cut := range cuts {
		edits = append(edits, withoutCut(cut))
	}
	uncut := h.lab.edited(edits...)
	if uncut == nil {
		return undecided
	}
	r, _ := (&witness{lab: uncut}).gives(trialOf(goal), h.lacking, overlapping)
	return r
}
