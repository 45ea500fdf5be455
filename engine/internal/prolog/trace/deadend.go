package trace

import (
	"slices"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/sorting"
	"fourport/engine/internal/source"
)

// A DeadEnd is the failed goal that best explains why a query has no answer.
//
// It is one whose failure was passed all the way up: neither it nor any goal that it is inside had a solution, and no
// clause on the way got past it. Of those, a goal that nearly matches a clause comes first, and then the one with the most
// proved on the way to it. A built-in that fails in a clause counts for that clause's goal.
type DeadEnd struct {
	// Goal is written as writeq/1 does, and Spoken for a sentence.
	Goal, Spoken string
	// Tried has the clauses that were tried for it, and Reasons what became of each, or of a few if they are many.
	Tried   []source.Place
	Reasons []Reason
	// Nearest is nil for a goal with no clauses.
	Nearest *NearClause
	// Tries counts the calls from the same place in the same use of a clause, which all failed.
	Tries int
	// RecursedFrom is the call from which a recursion came down to it, or "".
	RecursedFrom string
	Chain        CallChain
	// Lacks has the variables that were still unbound, if what failed is a test such as \+ that depends on them.
	Lacks []Lack
	// NoBaseCase is Name/Arity of its predicate if each clause of that calls it again, and otherwise "".
	NoBaseCase string
}

// A lead is a failed goal that may be the DeadEnd.
type lead struct {
	box int32
	// progress counts the clauses entered and the goals proved on the way to it.
	progress int32
	// test is the built-in that failed furthest into one of its clauses, or none; testAfter counts the goals before that.
	test, testAfter int32
}

// How many leads are examined for a near miss, and how many heads are compared for them all.
const maxLeads, maxLeadHeads = 200, 10_000

// DeadEnd examines the whole record of a query that has failed. It returns nil if no goal's failure is to be seen.
func (l Log) DeadEnd(poll func()) *DeadEnd {
	leads := l.leads(poll)
	if len(leads) == 0 {
		return nil
	}
	best, slip, heads := leads[0], noSlip, 0
	for _, candidate := range leads {
		poll()
		if heads > maxLeadHeads {
			break
		}
		heads += len(l.clausesOf(candidate.box))
		if m := l.nearestHead(candidate.box, poll); m.slip > slip {
			best, slip = candidate, m.slip
		}
	}
	return l.describeLead(best, poll)
}

// leads returns the best, with the most progress first, and among equals the earliest.
func (l Log) leads(poll func()) (leads []lead) {
	prune := func() {
		sorting.Stable(leads, func(a, b lead) int {
			if ahead := b.progress + b.testAfter - a.progress - a.testAfter; ahead != 0 {
				return int(ahead)
			}
			return int(a.box - b.box)
		})
		leads = leads[:min(len(leads), maxLeads)]
	}
	for todo := []lead{{box: queryBox, test: none}}; len(todo) > 0; {
		at := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		for _, c := range l.causes(at.box, poll) {
			isTest := l.boxes.at(c.box).listing == none && len(l.causes(c.box, poll)) == 0
			if !isTest || l.boxes.at(at.box).listing == none {
				todo = append(todo, lead{box: c.box, progress: at.progress + c.after + 1, test: none})
			} else if at.test == none || c.after > at.testAfter {
				at.test, at.testAfter = c.box, c.after
			}
		}
		if at.box != queryBox {
			leads = append(leads, at)
		}
		if len(leads) > 2*maxLeads {
			prune()
		}
	}
	prune()
	return leads
}

// A cause is a goal whose failure made its parent's clause fail, after so many goals there had been proved.
type cause struct{ box, after int32 }

// A usedSite is a site in one use of a clause.
type usedSite struct{ activation, site int32 }

// relaying are the built-ins that fail when a goal that they call does.
var relaying = []string{"call", "once", "catch", "phrase", "maplist", "foldl", "bagof", "setof", "^", ">>", "time", "do"}

// causes returns those inside a box that had no solution, in order.
func (l Log) causes(parent int32, poll func()) (causes []cause) {
	p := l.boxes.at(parent)
	isClosed := parent != queryBox && p.listing == none
	if isClosed && p.table != machine.TableFilled && !slices.Contains(relaying, l.boxName(parent)) {
		return nil
	}
	var children []int32
	reached := map[usedSite]bool{}
	for b := p.lastChild; b != none; b = l.siblings.at(b).prev {
		children = append(children, b)
		reached[usedSite{l.boxes.at(b).activation, l.boxes.at(b).site}] = true
	}
	proved := map[int32]int32{} // by box: the goals of its row that have succeeded, itself included
	var mostProved int32
	for _, b := range slices.Backward(children) {
		poll()
		box, last := l.boxes.at(b), l.lastEventOf(b)
		proved[b] = proved[box.left]
		if last.solutions > 0 {
			proved[b]++
			mostProved = max(mostProved, proved[b])
		} else if last.kind == failPort && box.table != machine.TableIncomplete && !l.steers(b, reached) {
			causes = append(causes, cause{b, proved[b]})
		}
	}
	if isClosed {
		// With no text to go by, only the goals that nothing got past are to blame.
		causes = slices.DeleteFunc(causes, func(c cause) bool { return c.after < mostProved })
	}
	return causes
}

// steers reports whether a goal's failure only chose the way: its clause got past it at another try, or it is a
// condition with an else, or it guards a cut and a later clause was entered.
func (l Log) steers(b int32, reached map[usedSite]bool) bool {
	box := l.boxes.at(b)
	if box.site == none {
		return false
	}
	goals := l.shape(l.writtenIn(b)).body.Goals
	isLastClause := box.activation == l.activationAt(box.parent, never)
	for _, g := range goalsAfter(goals, int(box.site)) {
		if g.Kind == compile.CutGoal && !isLastClause {
			return true
		}
		for site := g.Site; site <= g.LastSite; site++ {
			if reached[usedSite{box.activation, int32(site)}] {
				return true
			}
		}
	}
	return hasElse(goals, int(box.site))
}

// hasElse reports whether a site is in a condition that another branch follows. The compiler bounds the nesting.
func hasElse(goals []compile.Goal, site int) bool {
	for _, g := range goals {
		for i, alt := range g.Alternatives {
			inCondition := len(alt.Condition) > 0 && alt.Condition[0].Site <= site && site < alt.ArrowSite
			if inCondition && i+1 < len(g.Alternatives) || hasElse(alt.Condition, site) || hasElse(alt.Body, site) {
				return true
			}
		}
	}
	return false
}

func (l Log) describeLead(at lead, poll func()) *DeadEnd {
	box, failed := l.boxes.at(at.box), l.portAt(at.box, never)
	d := &DeadEnd{Goal: l.quotedGoal(at.box), Spoken: l.spokenGoal(at.box), Reasons: l.why(failed).Reasons, Chain: l.chainTo(at.box)}
	latest := l.activationAt(at.box, never)
	clauses := l.clausesOf(at.box)
	if l.cutBy(latest, failed) {
		clauses = clauses[:l.clauseIndex(latest)+1]
	}
	for _, c := range clauses {
		poll()
		if c.Origin != nil {
			d.Tried = append(d.Tried, *clausePlace(c))
		}
	}
	if len(clauses) > 0 {
		d.Nearest = l.nearestClause(at, poll)
	}
	if d.Nearest == nil {
		d.Lacks = l.lacksOfTest(at.box, poll)
	} else if d.Nearest.Failed != "" {
		d.Lacks = l.lacksOfTest(d.Nearest.test, poll)
	}
	if l.alwaysRecurses(at.box) {
		d.NoBaseCase = l.indicator(at.box)
	}
	for b := l.boxes.at(box.parent).lastChild; b != none && box.site != none; b = l.siblings.at(b).prev {
		if other := l.boxes.at(b); other.activation == box.activation && other.site == box.site {
			d.Tries++
		}
	}
	h, first := l.heap(), at.box
	for b := box.parent; b != queryBox && h.FunctorOf(l.boxes.at(b).goal) == h.FunctorOf(box.goal); b = l.boxes.at(b).parent {
		if l.boxes.at(b).listing != none {
			first = b
		}
	}
	if first != at.box {
		d.RecursedFrom = l.spokenGoal(first)
	}
	return d
}

// alwaysRecurses reports whether each clause of a box's predicate calls that predicate, outside any branch.
func (l Log) alwaysRecurses(b int32) bool {
	clauses := l.clausesOf(b)
	isBase := func(c *machine.Clause) bool {
		s := l.shape(c)
		isOwnCall := func(g compile.Goal) bool {
			return g.Kind == compile.Plain && s.heap.FunctorOf(g.Term) == c.Pred.Functor
		}
		return !slices.ContainsFunc(s.body.Goals, isOwnCall)
	}
	return len(clauses) > 0 && !slices.ContainsFunc(clauses, isBase)
}

// PruningCuts returns at most so many of the written cuts that took a choice away, those of the latest choices first.
func (l Log) PruningCuts(most int, poll func()) (cuts []WrittenCut) {
	seen := map[*machine.Origin][]int32{}
	for c := l.choices.len - 1; c >= 0 && len(cuts) < most; c-- {
		poll()
		at := l.choices.at(c).cutAt
		if at >= l.events.len || !l.isOwnCut(l.events.at(at)) {
			continue
		}
		e := l.events.at(at)
		o := l.activations.at(e.activation).clause.Origin
		if slices.Contains(seen[o], e.site()) {
			continue
		}
		seen[o] = append(seen[o], e.site())
		for _, cut := range writtenCuts(o) {
			if cut.Span == o.Sites[e.site()] {
				cuts = append(cuts, cut)
			}
		}
	}
	return cuts
}
