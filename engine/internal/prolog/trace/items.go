package trace

import (
	"slices"
	"unicode/utf8"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// An Item is one element of a row.
type Item struct {
	Kind string `json:"kind" ts:"'goal' | 'cut' | 'commit' | 'or' | 'more'"`
	// Text is as the clause has it. Goal is as it was called, or if it has not been yet, as it now stands.
	Text string `json:"text"`
	Goal Phrase `json:"goal"`
	// Columns is the room to keep for Goal. It is settled when the clause is entered, so that goals stay in their places.
	Columns int `json:"columns"`
	// Box is there once a goal has been called.
	Box      *Box     `json:"box,omitempty"`
	Passed   bool     `json:"passed,omitempty"`
	Branches [][]Item `json:"branches,omitempty"`
}

const (
	maxLooseRow = 8   // boxes in a row that has no clause
	cutsSought  = 256 // events of a box that are searched for its cuts
	// A variable may become a long value, though in arithmetic it is most often a short number.
	columnsPerVariable = 5
	columnsPerNumber   = 2
	maxColumns         = 44
)

// A rowView draws one use of a clause, or with no activation, the clause as it is written.
type rowView struct {
	*boxView
	shape    *shape
	act      *activation
	boxAt    map[int]int32 // by site
	cutAt    map[int]int32 // by site: when it was last passed
	lastCall int32         // of the boxes drawn so far; an older cut belongs to an earlier pass
}

// calledIn returns, from left to right, the boxes that stand in the row of an activation, or of a box that has none.
// Once a goal has a new solution, those that failed after its last one are no longer there.
func (v *boxView) calledIn(id, act int32) []int32 {
	var row []int32
	for b := v.childAt(id, v.time); b != none && v.boxes.at(b).activation == act; b = v.boxes.at(b).left {
		port := v.portAt(b, v.time)
		if v.events.at(port).kind == exitPort && len(row) > 0 && port > v.called(row[len(row)-1]) {
			row = row[:0]
		}
		row = append(row, b)
	}
	slices.Reverse(row)
	return row
}

// items draws the goals that a box has called, in an activation or with none, and those that it has still to call.
func (v *boxView) items(id, act int32) []Item {
	row := rowView{boxView: v, boxAt: map[int]int32{}, cutAt: map[int]int32{}, lastCall: none}
	var loose []int32
	for _, b := range v.calledIn(id, act) {
		if site := v.boxes.at(b).site; site != none {
			row.boxAt[int(site)] = b
		} else {
			loose = append(loose, b)
		}
	}
	if act == none {
		return v.looseItems(loose)
	}
	row.act = v.activations.at(act)
	row.shape = v.shape(row.act.clause)
	e := v.eventAt(id, v.time)
	for n := 0; e > row.act.event && n < cutsSought; n++ {
		if ev := v.events.at(e); ev.kind == cutEvent {
			site := int(ev.site())
			row.cutAt[site] = max(row.cutAt[site], e)
		}
		e = v.eventsOfBox.at(e).prev
	}
	written := row.goals(row.shape.body.Goals)
	// What a head wakes runs before the body.
	if len(loose) > 0 && id != queryBox && v.boxes.at(loose[len(loose)-1]).woken {
		return append(v.looseItems(loose), written...)
	}
	return append(written, v.looseItems(loose)...)
}

// looseItems draws the latest of some boxes whose goals are written in no clause.
func (v *boxView) looseItems(boxes []int32) (items []Item) {
	if hidden := len(boxes) - maxLooseRow; hidden > 0 {
		items = append(items, Item{Kind: "more", Text: plural(hidden, "earlier goal")})
		boxes = boxes[hidden:]
	}
	for _, b := range boxes {
		goal := v.boxes.at(b).goal
		item := Item{Kind: "goal", Text: v.label(goal, v.called(b)), Columns: v.columnsAt(goal, v.called(b))}
		v.setBox(&item, b)
		items = append(items, item)
	}
	return items
}

func (v *boxView) setBox(item *Item, b int32) {
	box := v.box(b)
	item.Box = &box
	item.Goal = Phrase{v.line(v.boxes.at(b).goal, v.called(b))}
}

// pending writes a goal that has not been called, as it now stands inside a box.
func (v *boxView) pending(id int32, goal term.Cell) Phrase {
	if t := v.valuesTime(id); t != v.now {
		return Phrase{v.line(goal, t)}
	}
	begun := v.called(id)
	if a := v.activationAt(id, v.time); a != none {
		begun = v.activations.at(a).event
	}
	return v.phrase(func(t int32) string { return v.line(goal, max(t, begun)) })
}

// columnsAt guesses the room that a goal will need, from how it stands at a time.
func (r *Recorder) columnsAt(goal term.Cell, t int32) int {
	s := r.snapshot(t)
	copied := s.take(goal, portDepth, briefCells)
	return columnsFor(&s.Heap, s.style(portDepth, 0), copied)
}

func columnsFor(h *term.Heap, style syntax.Style, goal term.Cell) int {
	each := columnsPerVariable
	if f := h.FunctorOf(h.Deref(goal)); f == term.Functor(term.Is, 2) || compile.Relation(f) != compile.Is {
		each = columnsPerNumber
	}
	return min(utf8.RuneCountInString(style.Text(h, goal))+each*len(h.Vars(goal)), maxColumns)
}

func (v *rowView) goals(goals []compile.Goal) []Item {
	items := []Item{}
	for _, g := range goals {
		switch g.Kind {
		case compile.CutGoal:
			items = append(items, v.gate("cut", "!", g.Site))
		case compile.Choice:
			items = append(items, v.alternatives(g))
		case compile.Plain:
			items = append(items, v.goal(g))
		}
	}
	return items
}

func (v *rowView) goal(g compile.Goal) Item {
	item := Item{Kind: "goal", Text: v.shape.goalText(g.Site)}
	if v.act == nil {
		return item
	}
	goal := instanceArg(v.act, compile.InstanceGoals+g.Site)
	item.Columns = v.columnsAt(goal, v.act.event)
	if b, called := v.boxAt[g.Site]; called {
		v.setBox(&item, b)
		v.lastCall = v.called(b)
	} else {
		item.Goal = v.pending(v.events.at(v.act.event).box, goal)
	}
	return item
}

func (v *rowView) gate(kind, text string, site int) Item {
	at, ever := v.cutAt[site]
	return Item{Kind: kind, Text: text, Passed: ever && at > v.lastCall}
}

func (v *rowView) alternatives(g compile.Goal) Item {
	item := Item{Kind: "or", Text: ";"}
	for _, alt := range g.Alternatives {
		branch := v.goals(alt.Condition)
		if alt.Soft {
			branch = append(branch, v.gate("commit", "*->", alt.ArrowSite))
		} else if alt.Condition != nil {
			branch = append(branch, v.gate("commit", "->", alt.ArrowSite))
		}
		item.Branches = append(item.Branches, append(branch, v.goals(alt.Body)...))
	}
	return item
}
