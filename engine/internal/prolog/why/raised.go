package why

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/library"
	"fourport/engine/internal/prolog/toplevel"
	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// Raised is the part of a report that says why a query ended in an error.
type Raised struct {
	// Clauses has that of the goal that raised it, and then any other that the message speaks of.
	Clauses []MarkedClause `json:"clauses"`
	// Values has that goal's variables that were bound, as "X = 1", unless the message has them.
	Values []string        `json:"values"`
	Chain  trace.CallChain `json:"chain"`
}

// whyError explains a query that an exception has ended.
func (q *Inquiry) whyError() Report {
	r := q.record()
	isWhole := r.move(trace.Move{Command: "goto", Step: maxExaminedPorts}) < maxExaminedPorts && !r.Full()
	problem := r.Job.Progress.Error
	var raising *trace.Raising
	if problem != nil && r.Started() && isWhole {
		raising = r.Log(false).Raising(q.lab.sparsePoll())
	} else if !isWhole {
		problem = q.lab.solve(q.subject.Query, trace.MaxPorts, repeatPolls).err
	}
	if problem != nil && isExhaustion(problem.Term) {
		return q.answer(Question{About: "loop"})
	}
	if raising == nil {
		return q.unrecordedError(problem)
	}
	report := Report{Kind: "error", Goal: raising.Goal, Raised: &Raised{Chain: raising.Chain}}
	if raising.At.Clause != nil && !raising.At.InQuery {
		report.blame(*raising.At.Clause)
	}
	report.markGoal(raising.At)
	if raising.IsInstantiation {
		if lacks := r.Log(false).Lacks(raising, neededArguments(raising.Name, raising.Arity), q.lab.sparsePoll()); lacks != nil {
			report.Raised.Values = raising.Values
			q.explainLacks(&report, raising, lacks)
			return report
		}
	}
	report.Message, _, _ = strings.Cut(problem.Message, toplevel.FlagOffer)
	if raising.Values != nil {
		report.Message += " There " + strings.Join(raising.Values, ", ") + "."
	}
	if from := raising.Source; from != nil {
		report.markGoal(from.Goal)
		report.markClause(from.By)
		report.Message += " " + sourceSentence(from)
	}
	return report
}

// unrecordedError reports an error, if there was one, of which the record shows no goal.
func (q *Inquiry) unrecordedError(problem *reply.Error) Report {
	if problem == nil {
		return q.unexplained("The query was run again, and the error did not come.")
	}
	report := Report{Kind: "error", Goal: q.instance(nil), Message: problem.Message}
	at := problem.Place
	if at == nil {
		return report
	}
	program := q.lab.readyBench().Program
	for _, pred := range program.OwnPreds() {
		for clauses := program.Clauses(pred); clauses.More(); {
			q.lab.job.Poll()
			o := clauses.Next().Origin
			if o == nil || o.File.Name != at.File {
				continue
			}
			if clause := o.File.Place(o.Whole); clause.From <= at.From && at.To <= clause.To {
				report.blame(clause)
				report.Marks = []source.Place{*at}
			}
		}
	}
	return report
}

func sourceSentence(from *trace.ValueSource) string {
	if from.Computed {
		return from.Variable + " has that value from " + cite(from.Goal) + succeededBy(from.By) + "."
	}
	return from.Variable + " has that value from the call " + cite(from.Goal) + "."
}

func succeededBy(clause *source.Place) string {
	if clause == nil {
		return ""
	}
	return source.Say(", which succeeded by the clause on line {}", clause.Line)
}

// cite quotes a goal, and says where it is written.
func cite(g trace.WrittenGoal) string {
	switch {
	case g.InQuery:
		return "“" + g.Text + "” in the query"
	case g.Place == nil:
		return "“" + g.Text + "” in an asserted clause"
	}
	return source.Say("“{}” on line {}", g.Text, g.Place.Line)
}

// markGoal shows a goal of the program within its clause.
func (r *Report) markGoal(g trace.WrittenGoal) {
	if g.Place == nil || g.InQuery || slices.Contains(r.Marks, *g.Place) {
		return
	}
	r.Marks = append(r.Marks, *g.Place)
	clause := r.markClause(g.Clause)
	after := slices.IndexFunc(clause.Parts, func(p source.Place) bool { return p.From > g.Place.From })
	if after < 0 {
		after = len(clause.Parts)
	}
	clause.Parts = slices.Insert(clause.Parts, after, *g.Place)
}

// markClause shows a clause, if there is one, and returns its entry.
func (r *Report) markClause(place *source.Place) *MarkedClause {
	if place == nil {
		return nil
	}
	i := slices.IndexFunc(r.Raised.Clauses, func(c MarkedClause) bool { return c.Place == *place })
	if i < 0 {
		i = len(r.Raised.Clauses)
		r.Raised.Clauses = append(r.Raised.Clauses, MarkedClause{Place: *place})
	}
	return &r.Raised.Clauses[i]
}

// neededArguments tells, from the reference, which arguments of a built-in must have values. Where it marks none, any may.
func neededArguments(name string, arity int) func(argument int) bool {
	var needed []bool
	for _, topic := range library.Topics() {
		for _, entry := range topic.Entries {
			for _, head := range entry.Heads {
				if head.Name != name || head.Arity != arity || arity == 0 || needed != nil || !head.IsPredicate() {
					continue
				}
				for arg := range strings.SplitSeq(head.Usage[strings.LastIndexByte(head.Usage, '(')+1:], ", ") {
					needed = append(needed, arg[0] == '+' || arg[0] == ':')
				}
			}
		}
	}
	return func(argument int) bool {
		return !slices.Contains(needed, true) || argument < len(needed) && needed[argument]
	}
}
