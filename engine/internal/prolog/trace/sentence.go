package trace

import (
	"strconv"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/toplevel"
)

// sentence says in plain words what a step is.
func (l Log) sentence(step int) string {
	t := l.time(step)
	e := l.events.at(t)
	goal := l.goalText(e.box, t)
	switch e.kind {
	case callPort:
		return l.callSentence(step, goal) + l.repeatSentence(step)
	case exitPort:
		return l.exitSentence(step, goal)
	case redoPort:
		return l.redoSentence(step, goal)
	case failPort:
		return l.failSentence(t, goal) + l.closingSentence(t)
	}
	ball := l.balls[e.ball()].Heap(l.machine.Atoms)
	style := syntax.Style{Ops: l.ops, Quoted: true, MaxDepth: portDepth, MaxBytes: briefCells}
	what := ball.Deref(ball.Cells[0])
	text := syntax.Shorten(style.Text(ball, what), labelChars)
	if ball.IsNamed(what, "error", 2) {
		text = "error(" + syntax.Shorten(style.Text(ball, ball.Arg(what, 0)), labelChars) + ",…)"
	}
	if step > 1 && l.event(step-1).kind == exceptionPort && l.boxes.at(l.event(step-1).box).parent == e.box {
		return goal + " does not catch " + text + ", so the exception passes out of it."
	}
	return goal + " raises the exception " + text + "."
}

// indicator returns Name/Arity for a box's goal.
func (r *Recorder) indicator(b int32) string {
	return toplevel.Indicator(r.machine.Atoms, r.heap().FunctorOf(r.boxes.at(b).goal))
}

func (r *Recorder) clauseName(a int32) string { return "clause " + strconv.Itoa(r.clauseIndex(a)+1) }

// since returns the last event of a kind between the step before and this one, or nil.
func (l Log) since(step int, k kind) *event {
	from := int32(0)
	if step > 1 {
		from = l.time(step-1) + 1
	}
	for t := l.time(step) - 1; t >= from; t-- {
		if l.events.at(t).kind == k {
			return l.events.at(t)
		}
	}
	return nil
}

// isArrow tells the commit of an if-then-else from a cut.
func (r *Recorder) isArrow(cut *event) bool {
	if cut.activation == none {
		return false
	}
	sites := r.shape(r.activations.at(cut.activation).clause).body.Sites
	site := int(cut.site())
	return site < len(sites) && sites[site].Kind == compile.CutGoal && sites[site].Term != term.Cut.Cell()
}

func (l Log) callSentence(step int, goal string) string {
	b := l.boxes.at(l.event(step).box)
	entered, cut := l.since(step, enterEvent), l.since(step, cutEvent)
	previous := callPort
	if step > 1 {
		previous = l.event(step - 1).kind
	}
	switch {
	case step == 1 && l.Late:
		return "Tracing starts here, with the call of " + goal + ". The goals that were already running have no boxes."
	case step == 1:
		return "The query starts by calling " + goal + "."
	case b.woken && entered != nil:
		return "The head of " + l.clauseName(entered.activation) +
			" matches, and binds a variable that a goal was waiting for, so " + goal + " wakes up."
	case b.woken:
		return "A variable that it was waiting for has been bound, so " + goal + " wakes up and is called."
	case l.fills(l.event(step).box) && previous == callPort:
		return "There is no complete table for " + goal + ", so its clauses are run to fill one with all its answers."
	case l.fills(l.event(step).box):
		return "A recursive call read a table before all its answers were in, so the clauses are run again for " + goal + "."
	case cut != nil && l.isArrow(cut):
		return "The condition holds, so its other choices and the else part are dropped, and " + goal + " is called."
	case cut != nil && entered != nil:
		return "The head of " + l.clauseName(entered.activation) +
			" matches, its cut removes the later clauses, and " + goal + " is called."
	case cut != nil:
		return "The cut removes every choice made since this clause was chosen, and " + goal + " is called."
	case entered != nil && l.activations.at(entered.activation).prev != none:
		return "The next clause of " + l.indicator(b.parent) + " that matches is " + l.clauseName(entered.activation) +
			", so its body calls " + goal + "."
	case entered != nil:
		return "The head of " + l.clauseName(entered.activation) + " of " + l.indicator(b.parent) +
			" matches, so its body calls " + goal + "."
	case previous == exceptionPort:
		return "The exception is caught, and the recovery goal " + goal + " is called."
	case b.site == none && b.parent != queryBox && previous == callPort && isNegation(l.indicator(b.parent)):
		return "The negation calls " + goal + ", to see whether it has a solution."
	case b.site == none && b.parent != queryBox && !isNegation(l.indicator(b.parent)):
		return l.indicator(b.parent) + " calls " + goal + "."
	case previous == failPort || previous == redoPort:
		return "Backtracking takes the next alternative, which calls " + goal + "."
	}
	return "The next goal, " + goal + ", is called."
}

func (l Log) exitSentence(step int, goal string) string {
	e := l.event(step)
	text := goal + " succeeds"
	if l.boxes.at(e.box).replaced {
		text += ", by unifying with the term that you gave"
	} else if table := l.boxes.at(e.box).table; table != 0 {
		text += ", with an answer from " + tableWords(table)
	} else if e.activation != none {
		text += " by " + l.clauseName(e.activation)
		if !l.activations.at(e.activation).clause.IsRule {
			text += ", a fact"
		}
	} else if isNegation(l.indicator(e.box)) {
		text += ", because the goal inside it has no solution"
	}
	switch cut := l.since(step, cutEvent); {
	case cut != nil && cut.box == e.box && !l.isArrow(cut):
		text += ", after a cut that removes its other choices"
	case e.nondet:
		text += ", and leaves a choice to come back to"
	}
	if l.isAnswer(step) {
		text += ": that is answer " + strconv.Itoa(int(l.answersBy(l.time(step)))+1)
	}
	if l.fills(e.box) {
		return text + ". The table keeps this answer if it is new."
	}
	domains, waits := l.effects(e.box, l.time(step))
	switch {
	case waits:
		return text + ". Its real work waits until a variable is bound."
	case domains != "":
		return text + ". Now " + domains + "."
	}
	return text + "."
}

func (l Log) redoSentence(step int, goal string) string {
	switch previous := l.event(step - 1); {
	case previous.kind == exitPort && l.since(step, answerEvent) != nil:
		return "To look for another answer, backtracking goes back into " + goal + "."
	case previous.kind == redoPort && !l.event(step).quiet:
		return "The latest choice is further in, so backtracking goes on into " + goal + "."
	}
	return "Backtracking asks " + goal + " for another solution."
}

func (r *Recorder) failSentence(t int32, goal string) string {
	e := r.events.at(t)
	name := r.indicator(e.box)
	switch isPredicate := r.boxes.at(e.box).listing != none; {
	case e.solutions > 0:
		return r.spentSentence(t, goal)
	case r.boxes.at(e.box).replaced:
		return goal + " fails, because it does not unify with the term that you gave."
	case r.boxes.at(e.box).table != 0:
		return goal + " fails, because there is no further answer in " + tableWords(r.boxes.at(e.box).table) + "."
	case r.cutBy(e.activation, t):
		return goal + " fails: the cut in " + r.clauseName(e.activation) + " has removed its later clauses."
	case isPredicate && len(r.clausesOf(e.box)) == 0:
		return goal + " fails, because " + name + " has no clauses."
	case isPredicate && e.activation == none && r.machine.Attributed:
		return goal + " fails, because the head of no clause matches it and keeps to the constraints."
	case isPredicate && e.activation == none:
		return goal + " fails, because the head of no clause matches it."
	case isPredicate && r.machine.Attributed:
		return goal + " fails: every clause whose head matches has a body that fails, or breaks a constraint."
	case isPredicate:
		return goal + " fails: every clause whose head matches has a body that fails."
	case r.wokenFailure(e.box, t) != none:
		return goal + " fails, because a goal that it woke has failed."
	case isNegation(name):
		return goal + " fails, because the goal inside it has a solution."
	}
	return goal + " fails."
}

// spentSentence words the Fail of a box that has given solutions.
func (r *Recorder) spentSentence(t int32, goal string) string {
	e := r.events.at(t)
	text := goal + " has no more solutions"
	if table := r.boxes.at(e.box).table; table != 0 {
		return text + ", because there is no further answer in " + tableWords(table) + "."
	}
	if r.cutBy(e.activation, t) {
		return text + ": the cut in " + r.clauseName(e.activation) + " has removed its later clauses."
	}
	return text + ", so backtracking leaves it."
}

// closingSentence follows the Fail that ends a query with answers, and is otherwise "".
func (l Log) closingSentence(fail int32) string {
	answers := l.answersEndedBy(fail)
	if answers == 0 {
		return ""
	}
	text := " The search is over: the query gave " + plural(answers, "answer")
	if l.Late {
		text += " since tracing began"
	}
	return text + "."
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
