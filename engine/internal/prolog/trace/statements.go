package trace

import (
	"slices"
	"strconv"
	"strings"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// A Statement is the goal of a Claim, written whole.
type Statement struct {
	// Exact has no operators, so that any program can read it, and is the same for variants. It is empty if the goal is
	// cyclic or too large.
	Exact string
	// Written is as writeq/1 has it. Shown is for people, and the same program can read it back.
	Written, Shown string
	// Variables has the names that Shown uses.
	Variables []string
}

// instanceGoalsShown is how many goals of a clause's instance are written.
const instanceGoalsShown = 12

// plainNames names a snapshot's variables as the source does, and numbers those that would share a name.
type plainNames struct {
	*snapshot
	of    map[term.Cell]string
	taken map[string]bool
}

func (r *Recorder) plainNamesAt(t int32) plainNames {
	return plainNames{r.snapshot(t), map[term.Cell]string{}, map[string]bool{}}
}

func (n plainNames) plain(v term.Cell) string {
	if !v.IsVar() || n.of[v] != "" {
		return n.of[v]
	}
	stem := strings.TrimRight(strings.TrimLeft(n.name(v), "_"), "₀₁₂₃₄₅₆₇₈₉")
	if stem == "" || stem[0] < 'A' || 'Z' < stem[0] || n.r.nameless[n.places[v]] != 0 {
		stem = "V"
	}
	name := stem
	for n.taken[name] {
		name = stem + strconv.Itoa(len(n.taken))
		stem += "_"
	}
	n.taken[name] = true
	n.of[v] = name
	return name
}

func (r *Recorder) statement(id, t int32) (out Statement) {
	n := r.plainNamesAt(t)
	goal := n.take(r.boxes.at(id).goal, 0, fullCells)
	numbered := map[term.Cell]string{}
	for i, v := range n.Vars(goal) {
		numbered[v] = "_" + syntax.VariableName(i)
		out.Variables = append(out.Variables, n.plain(v))
	}
	style := n.style(0, 0)
	style.Name = func(v term.Cell) string { return numbered[v] }
	out.Written = style.Text(&n.Heap, goal)
	style.NumberVars = false
	style.Ops = nil
	if exact, whole := style.Write(&n.Heap, goal); whole && !n.clipped && len(n.Cycles(goal)) == 0 {
		out.Exact = exact
	}
	style.Ops = r.ops
	style.Spaced = true
	style.Name = n.plain
	out.Shown = style.Text(&n.Heap, goal)
	return out
}

// AsCalled returns the goal of a claim as it was at its Call.
func (l Log) AsCalled(c Claim) Statement { return l.statement(c.box, l.called(c.box)) }

// AsProved returns the solution that a claim is about.
func (l Log) AsProved(c Claim) Statement { return l.statement(c.box, c.at) }

// Given returns the first few solutions that a claim's goal gave, and how many it gave in all.
func (l Log) Given(c Claim, limit int) (first []Statement, count int) {
	exits := l.exitsOf(c.box)
	for _, exit := range exits[:min(len(exits), limit)] {
		first = append(first, l.statement(c.box, exit))
	}
	return first, len(exits)
}

// PredicateOf returns the name and arity of a claim's goal, and the two as Name/Arity.
func (l Log) PredicateOf(c Claim) (name string, arity int, indicator string) {
	functor := l.heap().FunctorOf(l.boxes.at(c.box).goal)
	return l.machine.Atoms.Text(functor.Name()), functor.Arity(), l.indicator(c.box)
}

// Instance writes the clause that proved a solution, with its values and with only the goals that the proof ran.
func (l Log) Instance(c Claim) (head string, body []string) {
	n := l.plainNamesAt(c.at)
	style := n.style(valueDepth, syntax.ArgumentPriority)
	style.Spaced = true
	style.Name = n.plain
	write := func(id int32) string {
		return syntax.Shorten(style.Text(&n.Heap, n.take(l.boxes.at(id).goal, valueDepth, briefCells)), valueChars)
	}
	head = write(c.box)
	for _, id := range slices.Backward(l.provers(c.box, c.exit)) {
		if len(body) == instanceGoalsShown {
			return head, append(body, "…")
		}
		body = append(body, write(id))
	}
	return head, body
}

// clauseBoxes returns the boxes that run clauses for a claim: its own, or for a tabled goal those inside it.
func (l Log) clauseBoxes(c Claim) (boxes []int32) {
	if !l.readsTable(c.box) {
		return []int32{c.box}
	}
	for round := l.boxes.at(c.box).lastChild; round != none; round = l.siblings.at(round).prev {
		boxes = append(boxes, round)
	}
	return boxes
}

func (l Log) answerable(c Claim) []*machine.Clause {
	switch boxes := l.clauseBoxes(c); {
	case c.IsQuery() || len(boxes) == 0:
		return nil
	case c.IsSolution():
		return []*machine.Clause{l.activations.at(l.events.at(c.exit).activation).clause}
	default:
		return l.clausesOf(boxes[0])
	}
}

// Answerable returns the clauses that made a claim: the one that proved a solution, or else all of the predicate's.
// Those that were asserted have no place, and are only reported to exist.
func (l Log) Answerable(c Claim) (clauses []source.Place, asserted bool) {
	for _, clause := range l.answerable(c) {
		if place := clausePlace(clause); place != nil {
			clauses = append(clauses, *place)
		} else {
			asserted = true
		}
	}
	return clauses, asserted
}

// A WrittenCut is a "!" in the text of a program.
type WrittenCut struct {
	File *source.File
	Span source.Span
	// InGrammar says that it is an element of a grammar rule, and not a goal between braces.
	InGrammar bool
}

func writtenCuts(o *machine.Origin) (cuts []WrittenCut) {
	if o == nil {
		return nil
	}
	for _, span := range o.Sites {
		if o.File.Slice(span) != "!" {
			continue
		}
		cut := WrittenCut{o.File, span, isGrammarRule(o) && !isInBraces(o, span)}
		if !slices.Contains(cuts, cut) {
			cuts = append(cuts, cut)
		}
	}
	return cuts
}

func isInBraces(o *machine.Origin, goal source.Span) bool {
	before := o.File.Text[o.Whole.Start:goal.Start]
	return strings.Count(before, "{") != strings.Count(before, "}")
}

// Cuts returns the clause, if any, whose cut ran in the search that a claim is about, and every cut of the predicate.
func (l Log) Cuts(c Claim) (clause *source.Place, all []WrittenCut) {
	for _, id := range l.clauseBoxes(c) {
		for t := l.boxes.at(id).lastEvent; t != none; t = l.eventsOfBox.at(t).prev {
			e := l.events.at(t)
			if !l.isOwnCut(e) {
				continue
			}
			ran := l.activations.at(e.activation).clause
			if o := ran.Origin; o != nil && o.File.Slice(o.Sites[e.site()]) == "!" {
				clause = clausePlace(ran)
			}
		}
	}
	for _, each := range l.answerable(c) {
		all = append(all, writtenCuts(each.Origin)...)
	}
	return clause, all
}

// stateChangers are the built-ins through which one goal can alter what a later one does.
var stateChangers = []string{"assert", "asserta", "assertz", "retract", "retractall", "abolish", "nb_setval", "b_setval"}

// StateChangers returns the clauses that had changed the database or a global variable by the end of a claim's box.
func (l Log) StateChangers(c Claim) (clauses []source.Place) {
	seen := map[*machine.Clause]bool{}
	for id := range l.siblings.countBy(l.boxes.at(c.box).lastEvent) {
		b := l.boxes.at(id)
		if id == queryBox || b.listing != none || !slices.Contains(stateChangers, l.machine.Atoms.Text(l.heap().FunctorOf(b.goal).Name())) {
			continue
		}
		b = l.boxes.at(l.writtenBox(id))
		if b.parent <= queryBox || b.activation == none {
			continue
		}
		if clause := l.activations.at(b.activation).clause; !seen[clause] && clause.Origin != nil {
			seen[clause] = true
			clauses = append(clauses, *clausePlace(clause))
		}
	}
	return clauses
}
