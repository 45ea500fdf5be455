package why

import (
	"slices"

	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/source"
)

const (
	// Outside the library an inference is several ports, so a record cannot hold more than about this many.
	recordableInferences = trace.MaxPorts / 4
	// glimpsePorts is how much is recorded of a computation that is too long to hold.
	glimpsePorts = 100_000
)

// Proved says that the record has the proof of an answer, or the start of it. Inquiry.ProofRows lists it.
type Proved struct {
	// Step is that of the record at which the proof stands.
	Step int `json:"step"`
	// Whole is false if the computation was too long to record to its answer.
	Whole  bool    `json:"whole"`
	Repeat *Repeat `json:"repeat,omitempty"`
}

// A Repeat says that an answer was given before.
type Repeat struct {
	// Answer is the number of the latest that read the same.
	Answer  int            `json:"answer"`
	Message string         `json:"message"`
	Parting *trace.Parting `json:"parting,omitempty"`
}

// whyAnswer explains an answer, counted from 1.
func (q *Inquiry) whyAnswer(answer int) Report {
	answer = max(answer, 1)
	again := q.lab.solve(q.subject.Query, answer, outcomePolls)
	if again.ended && again.count < answer {
		return q.unexplained(source.Say("The query has no answer {}.", answer))
	}
	report, proof := q.prove(answer, again)
	if !report.Proved.Whole || again.count < answer {
		return report
	}
	last := fingerprint(again.answers[answer-1])
	for i, earlier := range slices.Backward(again.answers[:answer-1]) {
		q.lab.job.Poll()
		if fingerprint(earlier) == last {
			parting := q.record().Log(false).SupportOf(i + 1).Part(proof)
			report.Proved.Repeat = &Repeat{i + 1, repeatMessage(i+1, parting), parting}
			break
		}
	}
	return report
}

// whyFirstAnswer is whyAnswer for the command, which has the proof in its report.
func (q *Inquiry) whyFirstAnswer(o outcome, hurry bool) Report {
	if hurry || q.isTooFarToRecord(o) {
		q.record().Limit = glimpsePorts
	}
	report, proof := q.prove(1, o)
	report.Proof = q.listProof(proof, report.Goal)
	report.Message += report.Proof.remark()
	return report
}

// isTooFarToRecord rules on the first answer. The user's run counts inferences by the slice, and may have overstated them.
func (q *Inquiry) isTooFarToRecord(o outcome) bool {
	if o.firstAt <= recordableInferences {
		return false
	}
	again := q.lab.solve(q.subject.Query, 1, trialPolls)
	return again.count == 0 || again.firstAt > recordableInferences
}

// prove records the query up to an answer. If that is too far, it gives as much of the proof as is certain.
func (q *Inquiry) prove(answer int, o outcome) (Report, trace.Support) {
	r := q.record()
	for step := 0; r.Answered() < answer; {
		next := r.move(trace.Move{Command: "answer", Step: step})
		if next <= step {
			break
		}
		step = next
	}
	if !r.Started() {
		const message = "This query only sets how later ones run."
		return Report{Kind: "proof", Goal: q.subject.Query, Message: message, Proved: &Proved{}}, trace.Support{}
	}
	whole := r.Answered() >= answer
	log := r.Log(false)
	var proof trace.Support
	if whole {
		proof = log.SupportOf(answer)
	} else {
		proof = log.Settled()
	}
	report := Report{Kind: "proof", Marks: proof.Clauses(), Proved: &Proved{Step: proof.Step(), Whole: whole}}
	report.blame(report.Marks...)
	report.Goal = q.answerGoal(proof, whole, o, answer)
	switch {
	case !whole && !r.Full():
		report.Message = "The query ended by calling halt, so it has no whole proof. This is how it began."
	case !whole:
		report.Message = "This answer took too many steps to record, so only the start of its proof is known."
	case len(report.Marks) == 0:
		report.Message = "This answer comes from built-ins or asserted clauses alone, and from none that is written in the program."
	case len(report.Marks) == 1:
		report.Message = source.Say("This answer follows from the clause on line {}.", report.Marks[0].Line)
	default:
		report.Message = source.Say("This answer follows from {} clauses. Each goal was proved from those under it.", len(report.Marks))
	}
	return report, proof
}

func repeatMessage(earlier int, p *trace.Parting) string {
	same := source.Say("This repeats answer {}. Prolog gives an answer once for each way to prove it", earlier)
	switch {
	case p == nil:
		return same + "."
	case p.Kind == "clauses":
		return same + ", and the two proofs part at " + p.Goal + ", for which two clauses work."
	case p.Kind == "solutions":
		return same + ", and the two proofs part at " + p.Goal + ", which succeeds more than once."
	case p.Goal == "":
		return same + ", and the two proofs take different sides of a “;” in the query."
	}
	return same + ", and the two proofs take different sides of a “;” while proving " + p.Goal + "."
}

// ProofRows lists part of a proof, at the step that a report gave.
func (q *Inquiry) ProofRows(s trace.Stretch, marked int) trace.Calls {
	if q.main == nil {
		return trace.Calls{Current: -1}
	}
	return q.main.Log(false).ProofRows(s, marked)
}
