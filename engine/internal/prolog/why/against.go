package why

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// A rightProgram is an oracle that compares what two programs make of a goal.
//
// Both run the goal by itself, without the constraints and the asserted clauses that it had around it. So a ruling counts
// only if the program under suspicion does by itself what it did in the record.
type rightProgram struct {
	own, right *witness
}

// A hearing is what both programs make of one trial.
type hearing struct {
	trial
	own, right testimony
}

// compare labels the answers if they have constraints, since one set of solutions can be written in many ways.
func (o rightProgram) compare(t trial) hearing {
	c := hearing{t, o.own.answers(t), o.right.answers(t)}
	if c.isPlain() {
		return c
	}
	t = t.labelled()
	if labelled := (hearing{t, o.own.answers(t), o.right.answers(t)}); labelled.own.err == nil && labelled.right.err == nil {
		return labelled
	}
	return c
}

// isPlain reports whether the answers can be compared without regard to their constraints.
func (c hearing) isPlain() bool { return slices.Equal(c.own.pending, c.right.pending) }

// knows reports whether the right program has a claim's predicate, or uses the library's of that name. Any other is a helper.
func (o rightProgram) knows(log trace.Log, c trace.Claim) bool {
	name, arity, _ := log.PredicateOf(c)
	program := o.right.lab.bench.Program
	functor := term.Functor(program.Atoms.Intern(name), arity)
	if len(program.Definers(functor)) > 0 {
		return true
	}
	mentions := func(f reply.File) bool { return strings.Contains(f.Text, name+"(") }
	return program.SystemAccess(functor) != machine.Private && slices.ContainsFunc(o.right.lab.subject.Files, mentions)
}

func (o rightProgram) judge(log trace.Log, c trace.Claim) judgement {
	called := log.AsCalled(c).Exact
	if called == "" || !o.knows(log, c) {
		return judgement{}
	}
	if c.IsSolution() {
		return judgement{ruling: o.judgeSolution(trialOf(called), log.AsProved(c).Exact)}
	}
	both := o.compare(trialOf(called))
	if len(both.right.answers) == 0 && !both.right.whole {
		return judgement{ruling: o.unanswered(both.right.err)}
	}
	_, given := log.Given(c, 0)
	apart := both.goal == called && both.own.whole && log.Exhausted(c) && given != len(both.own.answers)
	lacking, sure := o.own.firstLacking(both.trial, both.own, both.right.answers)
	switch {
	case lacking >= 0:
		return judgement{refuted, both.right.answers[lacking], apart}
	case sure && !apart && both.isPlain() && (both.right.whole || !both.own.whole):
		return judgement{ruling: upheld}
	}
	return judgement{}
}

func (o rightProgram) judgeSolution(t trial, proved string) ruling {
	if again, _ := o.own.gives(t, proved, covering); again != upheld {
		return undecided
	}
	r, err := o.right.gives(t, proved, covering)
	if r == undecided {
		return o.unanswered(err)
	}
	return r
}

// unanswered rules on a goal on which the right program raises an error or does not end. Such a goal should never have been
// called, so whatever came of it is the fault of its caller. That does not follow if the goal only names a helper.
func (o rightProgram) unanswered(err *reply.Error) ruling {
	if o.right.isSpent() || err != nil && strings.Contains(err.Term, "existence_error(procedure") {
		return undecided
	}
	return upheld
}

// against compares the query's answers with those of the right program, and hunts for the cause of the first difference.
func (q *Inquiry) against() Report {
	subject := q.subject
	subject.Files = subject.Against
	o := rightProgram{&witness{lab: q.lab}, &witness{lab: q.lab.variant(subject)}}
	query, problem := o.own.parse("query", q.subject.Query)
	if problem != nil {
		return q.inconclusive(problem.Message)
	}
	template := "answer"
	if names := query.visible(); len(names) > 0 {
		template += "(" + trialPrefix + strings.Join(names, ","+trialPrefix) + ")"
	}
	asked := trial{query.write(), template}
	both := o.compare(asked)
	if err := both.right.err; err != nil {
		return q.inconclusive("The right program raises an error on this query. " + err.Message)
	}
	traced := q.subject.Query
	if both.trial != asked {
		traced = both.goal
	}
	h := newHunt(q.lab, o)
	defer h.close()

	wrong, noneWrong := o.right.firstLacking(both.trial, both.right, both.own.answers)
	if wrong >= 0 {
		h.rerun = q.lab.record(traced)
		claim, found := reachAnswer(h.rerun, wrong+1)
		if !found {
			return q.inconclusive("An answer is wrong, but it takes too many steps to follow.")
		}
		h.startAt(h.rerun, claim)
		return q.verdict(h, h.run())
	}
	missing, noneMissing := o.own.firstLacking(both.trial, both.own, both.right.answers)
	if missing >= 0 {
		// The trial is run once more to fill the answer into the whole query.
		filled := source.Say("({}) = ({})", template, both.right.answers[missing])
		lacking := o.right.answers(trial{filled, asked.goal}).answers
		if len(lacking) == 0 || !h.searchAgain(traced, lacking[0]) {
			return q.inconclusive("An answer is missing, but the search for it takes too many steps to follow.")
		}
		return q.verdict(h, h.run())
	}
	return q.agreement(both, noneWrong && noneMissing)
}

// agreement reports on programs between which no difference was found.
func (q *Inquiry) agreement(both hearing, sure bool) Report {
	report := q.inconclusive("Both programs give the same answers.")
	switch {
	case !both.isPlain():
		report.Message = "The two programs leave different constraints in their answers, and those could not be compared."
	case !sure || !both.right.whole && len(both.right.answers) == 0 || both.own.err != nil:
		report.Message = "No difference was found, but a search did not end, so not every answer could be compared."
	case both.own.whole && both.right.whole:
		report.Kind = "same"
	default:
		report.Kind = "same"
		report.Message = source.Say("Both programs give the same answers as far as they were compared, which was to the first {}.",
			max(len(both.own.answers), len(both.right.answers)))
	}
	return report
}
