package trace

import (
	"strconv"

	"fourport/engine/internal/prolog/arith"
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/unify"
	"fourport/engine/internal/source"
)

// Why explains a Fail.
type Why struct {
	Goal string `json:"goal"`
	// Solutions counts those that the goal gave first.
	Solutions int `json:"solutions"`
	// Spent says that nothing has gone wrong: the goal has given solutions, or this Fail ends a query that has given answers.
	Spent bool `json:"spent"`
	// Reasons has one for each clause. A built-in has one, with no clause.
	Reasons []Reason `json:"reasons"`
	// Before and After count the clauses that are left out of a large predicate.
	Before int `json:"before"`
	After  int `json:"after"`
}

// A Reason is why one clause gave no solution, or no more.
type Reason struct {
	Clause int           `json:"clause"`
	Head   string        `json:"head"`
	Place  *source.Place `json:"place,omitempty"`
	// Verdict is "mismatch" for a head that did not unify, "body" for a goal that failed, "spent" if
	// every solution has been given, "cut" if the clause was never tried, and "false" for a test.
	Verdict  string `json:"verdict" ts:"'mismatch' | 'body' | 'spent' | 'cut' | 'false'"`
	Sentence string `json:"sentence"`
	// Left and Right are the first pair that did not match, from the goal and from the head.
	Left  string `json:"left,omitempty"`
	Right string `json:"right,omitempty"`
	// Goal is the goal inside that failed, and Step that of its Fail.
	Goal string `json:"goal,omitempty"`
	Step int    `json:"step,omitempty"`
}

const (
	maxReasons = 12
	whyCells   = 50_000
)

func (l Log) why(t int32) *Why {
	id := l.events.at(t).box
	why := &Why{Goal: l.goalText(id, t), Solutions: int(l.events.at(t).solutions)}
	why.Spent = why.Solutions > 0 || l.answersEndedBy(t) > 0
	s := l.snapshot(l.called(id))
	goal := s.take(l.boxes.at(id).goal, 0, whyCells)
	if len(l.clausesOf(id)) == 0 {
		why.Reasons = []Reason{l.closedReason(t, s, goal)}
		return why
	}
	first, attempts := l.attempts(id, t, maxReasons)
	why.Before, why.After = first, len(l.clausesOf(id))-first-len(attempts)
	for i, a := range attempts {
		var r Reason
		switch {
		case a.activation != none:
			r = l.bodyReason(id, a, why.Spent)
		case a.state == "cut":
			r = Reason{Verdict: "cut", Sentence: "It was never tried, because a cut removed it."}
		default:
			r = s.mismatch(goal, s.head(a.clause, id), true)
		}
		r.Clause = first + i + 1
		r.Head = l.shape(a.clause).headText()
		r.Place = clausePlace(a.clause)
		why.Reasons = append(why.Reasons, r)
	}
	return why
}

// answersEndedBy returns how many answers the query gave, if a Fail is its last step; and otherwise 0.
func (l Log) answersEndedBy(fail int32) int {
	noChoiceLeft := l.choiceStack.at(l.events.at(fail).choice).prev == none
	if !noChoiceLeft || fail != l.time(l.Len()) {
		return 0
	}
	return int(l.answers.len)
}

// mismatch explains why two terms do not unify.
func (s *snapshot) mismatch(left, right term.Cell, isHead bool) Reason {
	r := Reason{Verdict: "mismatch", Sentence: "The terms do not unify, in a part too deep to show."}
	if s.r.machine.Attributed && !s.clipped {
		r.Sentence = "The terms would unify, but that breaks a constraint." + s.given()
	}
	unify.FindClash(&s.Heap, left, right, func(c unify.Clash) {
		r.Left, r.Right = s.short(c.Left), s.short(c.Right)
		if s.clipped && (r.Left == "..." || r.Right == "...") {
			r.Left, r.Right = "", ""
			return
		}
		r.Sentence = r.Left + " does not match " + r.Right
		if c.Argument > 0 && isHead {
			r.Sentence = "In argument " + strconv.Itoa(c.Argument) + ", " + r.Sentence
		}
		if c.Through != 0 && s.name(c.Through) != "_" {
			r.Sentence += ", given that " + s.name(c.Through) + " is already " + s.short(c.Through)
		}
		r.Sentence += c.Because(&s.Heap) + "."
	})
	return r
}

// bodyReason explains a clause whose head matched. In a box that is spent, that is not called a failure.
func (l Log) bodyReason(id int32, a attempt, spent bool) Reason {
	failed := "failed"
	if spent {
		failed = "came to nothing"
	}
	act := l.activations.at(a.activation)
	if given := l.events.at(l.eventAt(id, a.until)).solutions - l.events.at(act.event).solutions; given > 0 {
		return Reason{Verdict: "spent", Sentence: "It gave " + plural(int(given), "solution") + ", and has no more."}
	}
	if woken := l.wokenFailure(id, a.until); act.furthest == none && woken != none && l.boxes.at(woken).activation == a.activation {
		r := l.failedGoal(woken)
		r.Sentence = "Its head matched, but that woke " + r.Goal + ", which " + failed + "."
		return r
	}
	if act.furthest == none && l.machine.Attributed {
		return Reason{Verdict: "body", Sentence: "Its head matched, but that breaks a constraint."}
	}
	if act.furthest == none {
		return Reason{Verdict: "body", Sentence: "Its head matched, but its body " + failed + "."}
	}
	r := l.failedGoal(act.furthest)
	r.Sentence = "Its head matched, but " + r.Goal + " " + failed + "."
	if l.lastEventOf(act.furthest).solutions > 0 {
		r.Sentence = "Its head matched, but its body " + failed + " after " + r.Goal + "."
	} else if last := l.boxes.at(act.furthest); last.left != none && l.lastEventOf(last.left).solutions > 1 {
		r.Sentence += " So did every other way of satisfying the goals before it."
	}
	return r
}

// wokenFailure returns the last box called inside another by a time, if it was woken and had no solution; or none.
func (r *Recorder) wokenFailure(id, t int32) int32 {
	if b := r.childAt(id, t); b != none && r.boxes.at(b).woken && r.lastEventOf(b).solutions == 0 {
		return b
	}
	return none
}

func (l Log) failedGoal(id int32) Reason {
	return Reason{Verdict: "body", Goal: l.label(l.boxes.at(id).goal, l.called(id)), Step: l.stepAt(l.portAt(id, never))}
}

// closedReason explains the failure of a built-in, or of a predicate with no clauses.
func (l Log) closedReason(t int32, s *snapshot, goal term.Cell) Reason {
	e := l.events.at(t)
	name, inner := l.indicator(e.box), l.childAt(e.box, t)
	switch {
	case e.solutions > 0:
		return Reason{Verdict: "spent", Sentence: "It gave " + plural(int(e.solutions), "solution") + ", and has no more."}
	case l.boxes.at(e.box).replaced:
		return Reason{Verdict: "false", Sentence: "It does not unify with the term that you gave."}
	case l.boxes.at(e.box).listing != none:
		return Reason{Verdict: "false", Sentence: name + " has no clauses."}
	case l.boxes.at(e.box).table == machine.TableIncomplete:
		return Reason{
			Verdict:  "false",
			Sentence: "An outer call is filling its table, which is empty so far. If an answer comes, this goal will be tried again.",
		}
	case l.boxes.at(e.box).table == machine.TableComplete:
		return Reason{Verdict: "false", Sentence: "An earlier call completed its table, and no answer there fits."}
	case l.wokenFailure(e.box, t) != none:
		r := l.failedGoal(inner)
		r.Sentence = "It bound a variable, and that woke " + r.Goal + ", which failed."
		return r
	case s.Is(goal, term.Equal, 2):
		return s.mismatch(s.Arg(goal, 0), s.Arg(goal, 1), false)
	case inner != none && l.events.at(l.portAt(inner, t)).kind == exitPort && isNegation(name):
		r := l.failedGoal(inner)
		r.Goal = l.goalText(inner, l.portAt(inner, t))
		r.Sentence = "A negation fails when its goal has a solution, and " + r.Goal + " succeeded."
		return r
	case inner != none && l.lastEventOf(inner).solutions == 0:
		r := l.failedGoal(inner)
		r.Sentence = "Inside it, " + r.Goal + " failed."
		return r
	}
	return Reason{Verdict: "false", Sentence: s.testSentence(goal, name)}
}

func isNegation(indicator string) bool { return indicator == `(\+)/1` || indicator == "not/1" }

func (s *snapshot) testSentence(goal term.Cell, name string) string {
	sentence := "The built-in " + name + " has no solution for these arguments."
	if given := s.given(); given != "" {
		sentence = "No values satisfy both this goal and the constraints so far." + given
	}
	if i, takesList := listArgument(name); takesList && !s.canBeList(s.Arg(goal, i)) {
		return source.Say("Argument {} of {} should be a list, and {} is not one.", i+1, name, s.short(s.Arg(goal, i)))
	}
	f := s.FunctorOf(goal)
	evaluator := arith.New(&s.Heap, new(arith.Random))
	evaluator.Flags = &s.r.machine.Program.Floats
	value := func(i int) string { return s.short(evaluator.Eval(s.Arg(goal, i))) }
	// A term that was clipped cannot be evaluated, and keeps the plain sentence.
	fault.Catch(func() {
		switch {
		case f == term.Functor(term.Fail, 0) || f == term.Functor(term.False, 0):
			sentence = "This goal always fails. It is there to force backtracking."
		case f == term.Functor(term.Is, 2):
			sentence = "The right side evaluates to " + value(1) + ", which does not unify with " + s.short(s.Arg(goal, 0)) + "."
			if s.Arg(goal, 0).IsCompound() {
				sentence += " is/2 does not evaluate its left side; =:= does."
			}
		case compile.Relation(f) != compile.Is:
			sentence = value(0) + " " + s.Atoms.Text(f.Name()) + " " + value(1) + " is false."
		case f == term.Functor(term.Identical, 2):
			sentence = "The two sides are not identical, and == binds no variable to make them so."
		case f == term.Functor(term.NotIdentical, 2) || name == "dif/2":
			sentence = "The two sides are identical."
		case s.IsNamed(goal, `\=`, 2):
			sentence = `The two sides do unify, and \= holds only of terms that cannot.`
		}
	})
	return sentence
}

// listArgument returns the index of the list that a built-in takes apart, for those that fail in silence without one.
func listArgument(indicator string) (index int, found bool) {
	switch indicator {
	case "append/3", "reverse/2", "last/2", "permutation/2":
		return 0, true
	case "member/2", "memberchk/2", "select/3", "nth0/3", "nth1/3":
		return 1, true
	}
	return 0, false
}

func (s *snapshot) canBeList(t term.Cell) bool {
	return t.IsVar() || t.Tag() == term.List || t == term.NilCell || s.IsNamed(t, "...", 0)
}
