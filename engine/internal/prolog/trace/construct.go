package trace

import (
	"slices"
	"sort"
	"strings"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// A construct is a built-in that does not pass on the solutions of the goal that it runs.
type construct struct {
	kind string
	// The arguments that hold the goal and, or else none, the template and the action.
	goal, template, action int
}

var (
	collector = construct{kind: "collect", template: 0, goal: 1, action: none}
	negation  = construct{kind: "negation", template: none, goal: 0, action: none}

	constructs = map[string]construct{
		"findall/3": collector, "findall/4": collector, "bagof/3": collector, "setof/3": collector,
		"aggregate_all/3": collector, "aggregate/3": collector,
		"forall/2": {kind: "forall", template: none, goal: 0, action: 1},
		`(\+)/1`:   negation, "not/1": negation,
	}
)

// constructOf returns the construct that a box runs, if it is one and the program has not defined its own.
func (r *Recorder) constructOf(id int32) (construct, bool) {
	if b := r.boxes.at(id); id == queryBox || b.replaced || b.listing != none {
		return construct{}, false
	}
	c, ok := constructs[r.indicator(id)]
	return c, ok
}

// A Loop is how far a built-in has got through the solutions of its goal.
type Loop struct {
	// Rounds counts the solutions that have been collected, or for which the action has held.
	Rounds int `json:"rounds"`
	// Template is what is kept of each, and Collected the list so far. Both are empty when solutions are only counted.
	Template  string `json:"template"`
	Collected Phrase `json:"collected"`
}

const (
	collectedShown = 12 // the latest
	// A goal argument that is larger or deeper is drawn without the goals still to come.
	maxArgumentGoals = 24
	maxArgumentDepth = 32
)

// rounds returns the times of the Exits that have ended a round of a box's loop so far.
func (v *boxView) rounds(id int32) (times []int32) {
	until := v.time
	if port := v.portAt(id, v.time); port != v.called(id) {
		until = port
	}
	first := sort.Search(int(v.inner.len), func(i int) bool { return v.inner.at(int32(i)).time > v.called(id) })
	for i := int32(first); i < v.inner.len && v.inner.at(i).time <= until; i++ {
		if t := v.inner.at(i).time; v.boxes.at(v.events.at(t).box).parent == id {
			times = append(times, t)
		}
	}
	return times
}

func (v *boxView) loop(id int32, c construct) *Loop {
	if c.kind == "negation" {
		return nil
	}
	times := v.rounds(id)
	loop := &Loop{Rounds: len(times)}
	template, kept := v.template(id, c)
	if !kept {
		return loop
	}
	loop.Template = v.label(template, v.called(id))
	var elements []string
	if len(times) > collectedShown {
		elements = append(elements, "…")
		times = times[len(times)-collectedShown:]
	}
	for _, t := range times {
		elements = append(elements, syntax.Shorten(v.snapshot(t).brief(template, syntax.ArgumentPriority), labelChars))
	}
	fresh := ""
	if len(times) > 0 && times[len(times)-1] == v.time {
		fresh = elements[len(elements)-1]
	}
	loop.Collected = Phrase{"[" + strings.TrimSuffix(strings.Join(elements, ","), fresh), fresh, "]"}
	return loop
}

// template returns the term that a construct keeps a copy of, if there is one. For sum(X) and its kin, that is X.
func (v *boxView) template(id int32, c construct) (template term.Cell, kept bool) {
	if c.template == none {
		return 0, false
	}
	template = v.argAt(v.boxes.at(id).goal, c.template, v.called(id))
	if !strings.HasPrefix(v.indicator(id), "aggregate") {
		return template, true
	}
	if template.IsCompound() && v.heap().FunctorOf(template).Arity() == 1 {
		return v.argAt(template, 0, v.called(id)), true
	}
	return template, template.IsCompound()
}

// fillConstruct draws the whole goal of a construct, with what is still to be called. It reports false for another box, and
// when the boxes inside are not just those of the goal's own parts.
func (v *boxView) fillConstruct(row *Row, id int32) bool {
	c, ok := v.constructOf(id)
	if !ok {
		return false
	}
	goal := v.boxes.at(id).goal
	a := argumentView{boxView: v, id: id, unplaced: v.calledIn(id, none)}
	items := a.conjunction(v.argAt(goal, c.goal, v.called(id)), 0)
	var action []Item
	if c.action != none {
		action = a.conjunction(v.argAt(goal, c.action, v.called(id)), 0)
	}
	if a.tooLarge || len(a.unplaced) > 0 {
		return false
	}
	row.Items = items
	row.Action = action
	return true
}

// An argumentView draws a goal that is an argument of a box's own.
type argumentView struct {
	*boxView
	id       int32
	unplaced []int32 // the boxes called inside that have not been matched with a part yet, from left to right
	goals    int
	tooLarge bool
}

func (a *argumentView) arg(t term.Cell, i int) term.Cell { return a.argAt(t, i, a.called(a.id)) }

func (a *argumentView) is(t term.Cell, names ...term.Atom) bool {
	if !t.IsCompound() {
		return false
	}
	f := a.heap().FunctorOf(t)
	return f.Arity() == 2 && slices.Contains(names, f.Name())
}

func (a *argumentView) conjunction(t term.Cell, depth int) []Item {
	if depth > maxArgumentDepth || a.goals > maxArgumentGoals || !t.IsCallable() {
		a.tooLarge = true
		return nil
	}
	switch {
	case a.is(t, a.machine.Atoms.Intern("^")):
		return a.conjunction(a.arg(t, 1), depth+1)
	case a.is(t, term.Comma):
		left := a.conjunction(a.arg(t, 0), depth+1)
		return passGates(append(left, a.conjunction(a.arg(t, 1), depth+1)...))
	case t.IsCompound() && compile.IsControl(a.heap().FunctorOf(t)):
		return []Item{{Kind: "or", Text: ";", Branches: a.branches(t, depth)}}
	case t == term.Cut.Cell():
		return []Item{{Kind: "cut", Text: "!"}}
	}
	a.goals++
	item := Item{Kind: "goal", Text: a.label(t, a.called(a.id)), Columns: a.columnsAt(t, a.called(a.id))}
	if len(a.unplaced) > 0 && a.boxes.at(a.unplaced[0]).goal == t {
		a.setBox(&item, a.unplaced[0])
		a.unplaced = a.unplaced[1:]
	} else {
		item.Goal = a.pending(a.id, t)
	}
	return []Item{item}
}

func (a *argumentView) branches(t term.Cell, depth int) [][]Item {
	switch {
	case a.is(t, term.Semicolon, term.Bar) && depth <= maxArgumentDepth:
		first := a.branches(a.arg(t, 0), depth+1)
		return append(first, a.branches(a.arg(t, 1), depth+1)...)
	case a.is(t, term.Arrow, term.SoftArrow):
		arrow := Item{Kind: "commit", Text: a.machine.Atoms.Text(a.heap().FunctorOf(t).Name())}
		condition := append(a.conjunction(a.arg(t, 0), depth+1), arrow)
		return [][]Item{passGates(append(condition, a.conjunction(a.arg(t, 1), depth+1)...))}
	}
	return [][]Item{a.conjunction(t, depth+1)}
}

// passGates marks each cut or arrow that has a called goal after it. The record has no event for those of an argument.
func passGates(items []Item) []Item {
	called := false
	for i := len(items) - 1; i >= 0; i-- {
		called = called || hasBox(items[i])
		if items[i].Kind == "cut" || items[i].Kind == "commit" {
			items[i].Passed = called
		}
	}
	return items
}

func hasBox(item Item) bool {
	inBranch := func(branch []Item) bool { return slices.ContainsFunc(branch, hasBox) }
	return item.Box != nil || slices.ContainsFunc(item.Branches, inBranch)
}
