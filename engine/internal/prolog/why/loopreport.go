package why

import (
	"slices"
	"sort"
	"strings"

	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/sorting"
	"fourport/engine/internal/source"
)

// An Endless is what was found out about a query that does not stop.
type Endless struct {
	// Certainty is "none" if no loop was found. Only Busiest is then filled in.
	Certainty string `json:"certainty" ts:"'certain' | 'likely' | 'none'"`
	// Cycle has goals, each called inside the one before. A "…" stands for some that are left out, or are still to come.
	Cycle []string `json:"cycle"`
	// Slice has the clauses that keep the search going.
	Slice   []SlicedClause `json:"slice"`
	Cures   []Cure         `json:"cures"`
	Busiest []BusyClause   `json:"busiest"`
}

// A SlicedClause is the text of a clause, or of the query, in parts.
type SlicedClause struct {
	// Place is missing for the query.
	Place *source.Place `json:"place,omitempty"`
	Parts []SlicedPart  `json:"parts"`
}

// A SlicedPart is a goal that drives a loop, a goal that the loop never reaches, or other text.
type SlicedPart struct {
	Text string `json:"text"`
	Role string `json:"role" ts:"'drives' | 'unreached' | 'other'"`
}

// A BusyClause is one that a long computation spends its time in.
type BusyClause struct {
	Place source.Place `json:"place"`
	// Percent is its share of the clauses that were entered.
	Percent int `json:"percent"`
}

const (
	elided = "…"
	// maxCycleGoals is how many goals of a cycle are shown, and minCycleGoals how many of one that drifts.
	maxCycleGoals, minCycleGoals = 10, 4
	maxBusiest                   = 3
	minBusyPercent               = 5
)

// A telling puts a runaway into words.
type telling struct {
	*runaway
	log trace.Log
	// counter is the argument that counts past or away from a base case; nil if there is none.
	counter *counter
}

// A counter is an argument that is an integer.
type counter struct {
	argument int
	base     int
	down     bool
	// passed is the position in the spine of the first round beyond the base. It is the runaway's start if it began there.
	passed int
}

func (q *Inquiry) loopReport(log trace.Log, found *runaway) Report {
	t := telling{runaway: found, log: log}
	t.counter = t.findCounter()
	report := Report{Kind: "loop", Loop: &Endless{Certainty: "likely", Cycle: t.cycle()}}
	if t.certain {
		report.Loop.Certainty = "certain"
	}
	_, report.Goal = log.CalledGoal(t.spine[t.start].Box)
	report.Message = t.message()
	t.slice(&report)
	report.Loop.Cures = q.cures(t)
	return report
}

func (t telling) label(box int) string {
	label, _ := t.log.CalledGoal(box)
	return label
}

// drivers returns the calls of one round, without the first, which is made from outside the cycle.
func (t telling) drivers() []trace.Link { return t.spine[min(t.start+1, t.end) : t.end+1] }

func (t telling) findCounter() *counter {
	stride := t.end - t.start
	meter := t.log.Meter()
	for arg, d := range t.drifts {
		value := func(round int) float64 { return meter.Arguments(t.spine[t.start+round*stride].Box)[arg].Sum }
		if d != countsUp && d != countsDown || !t.isPeriodic() {
			continue
		}
		bases := t.log.BaseValues(t.spine[t.start].Box, arg)
		if len(bases) == 0 {
			continue
		}
		c := &counter{argument: arg, base: slices.Max(bases), down: d == countsDown}
		if c.down {
			c.base = slices.Min(bases)
		}
		rounds := (len(t.spine) - t.start) / stride / 2
		isBeyond := func(round int) bool {
			return c.down && value(round) < float64(c.base) || !c.down && value(round) > float64(c.base)
		}
		c.passed = t.start + stride*sort.Search(rounds, isBeyond)
		return c
	}
	return nil
}

// isPeriodic reports whether the first half of the spine from the start has the same predicate at each round.
func (t telling) isPeriodic() bool {
	for i := t.start; i <= (t.start+len(t.spine))/2; i += t.end - t.start {
		if t.spine[i].Functor != t.spine[t.start].Functor {
			return false
		}
	}
	return true
}

// cycle lists the goals of one round, or of enough rounds to show how they drift.
func (t telling) cycle() (goals []string) {
	if t.start == t.end {
		return nil
	}
	last := t.end
	if t.counter != nil {
		last = max(last, t.counter.passed)
	}
	if !t.certain {
		last = min(max(last, t.start+minCycleGoals-1), len(t.spine)-1)
	}
	for i := t.start; i <= last; i++ {
		if left := last - maxCycleGoals/2 - i; i == t.start+maxCycleGoals/2 && left > 1 {
			goals = append(goals, elided)
			i += left + 1
		}
		if t.spine[i].Own {
			goals = append(goals, t.label(t.spine[i].Box))
		}
	}
	if !t.certain {
		goals = append(goals, elided)
	}
	return goals
}

func (t telling) message() string {
	verdict := "This query will probably never stop"
	if t.certain {
		verdict = "This query will never stop"
	}
	if answers, _ := t.log.AnswersSoFar(); answers > 0 {
		verdict += ", nor give another answer"
	}
	entry := t.spine[t.start]
	goal := t.log.SpokenGoal(entry.Box)
	switch {
	case t.kind == spins:
		return source.Say("{}. {} keeps trying longer and longer lists, and none of them fits.", verdict, goal)
	case t.kind == generates:
		return source.Say("{}. {} has endlessly many solutions, and {}.", verdict, goal, t.fate())
	case t.certain && entry.Solutions > 0:
		return source.Say("{}. To look for more solutions, {} calls the same goal again, which does the same in its turn.", verdict, goal)
	case t.certain:
		return source.Say("{}. To prove {}, Prolog comes to the same goal again, and so goes round for ever.", verdict, goal)
	}
	return source.Say("{}. {} keeps calling itself, and {}.", verdict, t.log.IndicatorOf(entry.Box), t.driftWords())
}

// fate says what becomes of a generator's solutions.
func (t telling) fate() string {
	if name := t.collector(); name != "" && t.rejecter == 0 {
		return name + " waits for the last of them"
	}
	if t.rejecter == 0 {
		return "none so far has led to a further answer"
	}
	test := t.log.IndicatorOf(t.rejecter)
	if caller, found := t.log.Caller(t.rejecter); found {
		test = "“" + oneLine(caller.File.Slice(caller.Goals[caller.Position].Span)) + "”"
	}
	return "Prolog keeps going back for another because " + test + " fails"
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// collector returns Name/Arity of the nearest built-in around the cycle that needs all its solutions, or "".
func (t telling) collector() string {
	names := []string{"findall", "bagof", "setof", "aggregate_all", "aggregate", "forall"}
	for _, link := range slices.Backward(t.spine[:t.start]) {
		if !link.Own && slices.Contains(names, t.log.NameOf(link.Box)) {
			return t.log.IndicatorOf(link.Box)
		}
	}
	return ""
}

func (t telling) driftWords() string {
	if c := t.counter; c != nil {
		direction, how := "up", "away from"
		if c.down {
			direction = "down"
		}
		if c.passed > t.start {
			how = "past"
		}
		return source.Say("its argument {} counts {}, {} the base case at {}", c.argument+1, direction, how, c.base)
	}
	for _, wording := range []struct {
		drift drift
		text  string
	}{
		{growsUnevaluated, "its argument {} is an ever longer expression, which is never turned into a number"},
		{grows, "its argument {} gets larger each time round"},
		{countsDown, "its argument {} counts down, with nothing ahead to stop it"},
		{countsUp, "its argument {} counts up, with nothing ahead to stop it"},
	} {
		if arg := slices.Index(t.drifts, wording.drift); arg >= 0 {
			return source.Say(wording.text, arg+1)
		}
	}
	return "gets no nearer to a base case"
}

// slice marks the goals that drive the loop, and blames their clauses. A test that turns solutions down is marked too,
// but its clause is not part of the cycle.
func (t telling) slice(report *Report) {
	var callers []trace.Caller
	var roles [][]string // of each caller's goals
	mark := func(box int, returns bool) (trace.Caller, bool) {
		caller, found := t.log.Caller(box)
		if !found {
			return caller, false
		}
		i := slices.IndexFunc(callers, func(c trace.Caller) bool { return c.Origin == caller.Origin })
		if i < 0 {
			i = len(callers)
			callers = append(callers, caller)
			roles = append(roles, slices.Repeat([]string{"other"}, len(caller.Goals)))
		}
		roles[i][caller.Position] = "drives"
		for later := caller.Position + 1; later < len(caller.Goals) && caller.Plain && !returns; later++ {
			if roles[i][later] != "drives" {
				roles[i][later] = "unreached"
			}
		}
		return caller, !caller.InQuery
	}
	returns := slices.ContainsFunc(t.drivers(), func(link trace.Link) bool { return link.Solutions > 0 })
	for _, link := range t.drivers() {
		if caller, inClause := mark(link.Box, returns); inClause {
			report.blame(caller.File.Place(caller.Whole))
		}
	}
	if t.rejecter != 0 {
		mark(t.spine[t.start].Box, true)
		mark(t.rejecter, true)
	}
	for i, caller := range callers {
		report.Loop.Slice = append(report.Loop.Slice, sliced(caller, roles[i]))
		for g, goal := range caller.Goals {
			if roles[i][g] == "drives" && !caller.InQuery {
				report.Marks = append(report.Marks, caller.File.Place(goal.Span))
			}
		}
	}
}

func sliced(c trace.Caller, roles []string) (out SlicedClause) {
	if !c.InQuery {
		out.Place = new(c.File.Place(c.Whole))
	}
	done := c.Whole.Start
	add := func(until int, role string) {
		out.Parts = append(out.Parts, SlicedPart{c.File.Text[done:until], role})
		done = until
	}
	for i, goal := range c.Goals {
		// The goals that a grammar rule is given have no text of their own.
		if roles[i] != "other" && done <= goal.Span.Start && goal.Span.End <= c.Whole.End {
			add(goal.Span.Start, "other")
			add(goal.Span.End, roles[i])
		}
	}
	add(c.Whole.End, "other")
	return out
}

// undecided reports that no loop was found. The remark says what was seen instead, if the record does not.
func (q *Inquiry) undecided(v *vigil, remark string) Report {
	report := Report{Kind: "unknown", Goal: q.instance(nil), Loop: &Endless{Certainty: "none"}}
	if v.Steps(false) == 0 {
		report.Message = "No loop was found. " + remark
		return report
	}
	log := v.Log(false)
	if influence := log.Influence(log.LastBox()/2, log.LastBox()); remark == "" || influence > trace.Tables {
		remark = undecidedRemark(log, influence)
	}
	if e := q.subject.episode; ranOut(v.Job.Progress.Error) || e != nil && ranOut(e.seen.err) && remark == longRemark {
		remark = "The query may just need more room than there is, though a loop cannot be ruled out."
	}
	report.Message = "No loop was found. " + remark
	uses, total := log.ClauseUses(), 0
	for _, use := range uses {
		total += use.Count
	}
	sorting.Stable(uses, func(a, b trace.ClauseUse) int { return b.Count - a.Count })
	for _, use := range uses[:min(len(uses), maxBusiest)] {
		busy := BusyClause{use.File.Place(use.Whole), 100 * use.Count / total}
		if busy.Percent >= minBusyPercent || len(report.Lines) == 0 {
			report.Loop.Busiest = append(report.Loop.Busiest, busy)
			report.blame(busy.Place)
		}
	}
	return report
}

const longRemark = "It may just be a long computation, though a loop cannot be ruled out."

func undecidedRemark(log trace.Log, influence trace.Influence) string {
	const so = " as it goes, so a goal that comes round again may do something different, and may yet stop."
	switch {
	case isAnswering(log):
		return "The query keeps giving answers, and may have endlessly many."
	case influence == trace.Database:
		return "The query changes the database" + so
	case influence == trace.Globals:
		return "The query changes a stored value" + so
	case influence == trace.Input:
		return "The query reads input" + so
	case influence == trace.Chance:
		return "The query draws random numbers" + so
	case influence == trace.Clock:
		return "The query reads the clock" + so
	case slices.ContainsFunc(log.Spine(), func(link trace.Link) bool { return link.Tabled }):
		return "The query is still filling a table. That ends only if the tabled goal has a limited number of answers."
	}
	return longRemark
}
