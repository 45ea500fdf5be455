package why

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/source"
)

// A Cure is a change that may end a loop.
type Cure struct {
	Kind   string `json:"kind" ts:"'reorder' | 'guard' | 'visited' | 'table' | 'progress' | 'bound'"`
	Advice string `json:"advice"`
	// Code is what to write, and Result what came of running the query with it. Both are "" for advice in general.
	Code   string `json:"code"`
	Result string `json:"result"`

	answers int // different ones, in that run
}

// These bound the run in which a cure is tried.
const (
	cureAnswers    = 500
	curePolls      = 15
	maxReorderings = 4
)

// cures lists the usual cures that fit a loop. One that can be written out is offered only if the query ends with it.
func (q *Inquiry) cures(t telling) (cures []Cure) {
	table := q.tableCure(t)
	reorder := q.reorderCure(t)
	if reorder != nil && table != nil && reorder.answers != table.answers {
		reorder = nil // the goals do not mean the same in that order
	}
	for _, cure := range []*Cure{reorder, q.guardCure(t), visitedCure(t), table} {
		if cure != nil {
			cures = append(cures, *cure)
		}
	}
	if len(cures) == 0 {
		return []Cure{generalCure(t)}
	}
	return cures
}

// try runs the query with a part of its text or its program's replaced. It returns the cure with its result, or nil if
// the query still does not end, or loses all its answers.
func (q *Inquiry) try(t telling, cure Cure, in trace.Caller, at source.Span, text string) *Cure {
	changed := q.lab.edited(edit{in.File, at, text})
	if changed == nil {
		return nil
	}
	out := changed.solve(changed.subject.Query, cureAnswers, curePolls)
	if given, _ := t.log.AnswersSoFar(); !out.ended || out.err != nil || given > 0 && len(out.answers) == 0 {
		return nil
	}
	different := map[string]bool{}
	for _, answer := range out.answers {
		different[fingerprint(answer)] = true
	}
	cure.answers = len(different)
	switch len(out.answers) {
	case 0:
		cure.Result = "With this change the query stops, and says false."
	case 1:
		cure.Result = "With this change the query stops, after 1 answer."
	default:
		cure.Result = source.Say("With this change the query stops, after {} answers.", len(out.answers))
	}
	return &cure
}

// tableCure is for a goal that comes round unchanged. A table is of no use against goals that are all different.
func (q *Inquiry) tableCure(t telling) *Cure {
	entry := t.spine[t.start]
	caller, found := t.log.Caller(t.spine[t.end].Box)
	if !entry.Own || !found || caller.InQuery || slices.ContainsFunc(t.drifts, func(d drift) bool { return d != steady }) {
		return nil
	}
	name := t.log.IndicatorOf(entry.Box)
	cure := Cure{
		Kind: "table", Code: ":- table " + name + ".",
		Advice: "Table " + name + ", so that Prolog remembers the goals that it is working on. Put this at the top of the program:",
	}
	worked := q.try(t, cure, caller, source.Span{}, cure.Code+"\n")
	// A table also stops a recursion that is simply wrong, but leaves it without answers.
	if worked != nil && worked.answers == 0 && !isAboutRelations(t, caller) {
		return nil
	}
	return worked
}

// isAboutRelations reports whether a cycle joins or turns round relations of the program, as opposed to a rule that
// passes its arguments on as they came, or one that goes through a negation.
func isAboutRelations(t telling, caller trace.Caller) bool {
	if slices.ContainsFunc(t.drivers(), func(link trace.Link) bool { return !link.Own }) {
		return false
	}
	isBuiltin := func(g trace.CallerGoal) bool { return !g.Own }
	return len(t.drivers()) > 1 || len(caller.Goals) > 1 && !slices.ContainsFunc(caller.Goals, isBuiltin)
}

// reorderCure moves a goal of the cycle, or one that leads to it, behind the goals that follow it.
func (q *Inquiry) reorderCure(t telling) *Cure {
	tried := 0
	seen := map[trace.CallSite]bool{}
	for _, link := range slices.Backward(t.spine[:t.end+1]) {
		if seen[link.Site] {
			continue
		}
		seen[link.Site] = true
		caller, found := t.log.Caller(link.Box)
		if !found || !caller.Plain {
			continue
		}
		for to := caller.Position + 1; to < len(caller.Goals) && isRelation(caller.Goals[to]) && tried < maxReorderings; to++ {
			tried++
			text := moved(caller, to)
			cure := Cure{Kind: "reorder", Code: text + ".", Advice: source.Say(
				"Reorder the goals {}, so that “{}” runs later, when more is known about its arguments:",
				whereIs(caller), oneLine(caller.File.Slice(caller.Goals[caller.Position].Span)))}
			if worked := q.try(t, cure, caller, caller.Whole, text); worked != nil {
				return worked
			}
		}
	}
	return nil
}

// isRelation reports whether a goal may mean the same if it runs sooner, as a test such as \+ or == does not.
func isRelation(g trace.CallerGoal) bool {
	builtins := []string{"=", "dif", "length", "append", "member", "select", "reverse", "between", "same_length"}
	return g.Own || slices.Contains(builtins, g.Name)
}

func whereIs(c trace.Caller) string {
	if c.InQuery {
		return "of the query"
	}
	return source.Say("of the clause at line {}", c.File.Place(c.Whole).Line)
}

// moved returns a caller's text with its goal at a later position, and the layout as it was.
func moved(c trace.Caller, to int) string {
	var text strings.Builder
	done := c.Whole.Start
	for i := c.Position; i <= to; i++ {
		from := i + 1
		if i == to {
			from = c.Position
		}
		text.WriteString(c.File.Text[done:c.Goals[i].Span.Start])
		text.WriteString(c.File.Slice(c.Goals[from].Span))
		done = c.Goals[i].Span.End
	}
	return text.String() + c.File.Text[done:c.Whole.End]
}

// guardCure keeps a counter on the near side of its base case. One that sets out upwards from above its base more likely
// has the wrong sign in its step, and a guard would only hide that.
func (q *Inquiry) guardCure(t telling) *Cure {
	c := t.counter
	if c == nil || !c.down && c.passed == t.start {
		return nil
	}
	caller, found := t.log.Caller(t.spine[t.start+1].Box)
	if !found || !caller.Plain || c.argument >= len(caller.Parameters) || strings.Trim(caller.Parameters[c.argument], "_") == "" {
		return nil
	}
	guard := source.Say("{} < {}", caller.Parameters[c.argument], c.base)
	if c.down {
		guard = source.Say("{} > {}", caller.Parameters[c.argument], c.base)
	}
	body := caller.Goals[0].Span.Start
	neck := caller.File.Text[caller.Whole.Start:body]
	spacing := neck[len(strings.TrimRight(neck, " \t\r\n")):]
	text := neck + guard + "," + spacing + caller.File.Text[body:caller.Whole.End]
	advice := source.Say("Add the guard {} to the body {}, so that it is not used beyond the base case:", guard, whereIs(caller))
	return q.try(t, Cure{Kind: "guard", Advice: advice, Code: text + "."}, caller, caller.Whole, text)
}

// visitedCure is for a walk that takes several steps, each looked up before the recursive call, to come back to its start.
func visitedCure(t telling) *Cure {
	steps := 0
	for _, link := range t.drivers() {
		caller, found := t.log.Caller(link.Box)
		looksUp := found && slices.ContainsFunc(caller.Goals[:caller.Position], func(g trace.CallerGoal) bool { return g.Own })
		if looksUp && link.Functor == t.spine[t.start].Functor {
			steps++
		}
	}
	if steps < 2 || t.counter != nil {
		return nil
	}
	return &Cure{Kind: "visited", Advice: "Carry a list of the places visited so far in an argument, and before each recursive call " +
		`check that the next place is new, with \+ member(Next, Visited).`}
}

// generalCure says what has to change, when no particular change has been found to work.
func generalCure(t telling) Cure {
	progress := func(advice string) Cure { return Cure{Kind: "progress", Advice: advice} }
	switch {
	case t.kind == generates && t.certain:
		return progress("Nothing changes from one try to the next. After repeat, a goal must read input or change something, " +
			"so that the test can succeed in the end.")
	case t.certain && t.end > t.start+1:
		return progress("Each of these goals is defined by the next, in a circle. Define one of them without the others.")
	case t.kind != goesRound:
		return Cure{Kind: "bound", Advice: "Give the search a limit: fix the length of the list, or the range of the number, before " +
			"this goal runs. If you expected an answer, check the goals that come after it."}
	case slices.Contains(t.drifts, growsUnevaluated):
		return progress("Prolog does not work out arithmetic in an argument. Compute the number first, as in M is N - 1, and pass M.")
	case t.counter != nil && t.counter.passed == t.start:
		return progress(source.Say("Check the sign of the step: each call must bring the number nearer to {}.", t.counter.base))
	case slices.Contains(t.drifts, grows):
		return progress("Some argument must get smaller at each call, until a base case matches. " +
			"Check that the larger term is in the head, and the smaller in the recursive call.")
	case slices.Contains(t.drifts, countsUp) || slices.Contains(t.drifts, countsDown):
		return Cure{Kind: "guard", Advice: "Add a guard before the recursive call that compares the number with its limit. " +
			"Use < or >, because a count can miss a test for equality."}
	}
	return progress("The recursive call must be given a smaller problem than the head was, such as the tail of a list or a lower number.")
}
