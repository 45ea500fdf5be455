package trace

import (
	"slices"
	"strconv"
	"strings"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

// Boxes is the box view at one step.
type Boxes struct {
	Root Box `json:"root"`
	// Crumbs are the boxes around Root, outermost first. In a deep recursion some are left out.
	Crumbs []Crumb `json:"crumbs"`
}

// A Crumb is a box that is too far out to be drawn.
type Crumb struct {
	ID    int    `json:"id"`
	Depth int    `json:"depth"`
	Goal  string `json:"goal"`
}

// A Box is one call of a goal.
type Box struct {
	ID    int `json:"id"`
	Depth int `json:"depth"`
	// Goal is as the box's latest port shows it.
	Goal      string `json:"goal"`
	Kind      string `json:"kind" ts:"'query' | 'predicate' | 'builtin'"`
	State     string `json:"state" ts:"'running' | 'exited' | 'failed' | 'raised'"`
	Solutions int    `json:"solutions"`
	// Note says that the goal was woken or waits, how it used its table, or which domains it narrowed.
	Note string `json:"note,omitempty"`
	// Choice says that a choice is left inside, and Cut that a cut has removed those that were.
	Choice bool `json:"choice"`
	Cut    bool `json:"cut"`
	// Folded says that there are rows, but that they are not given.
	Folded bool  `json:"folded"`
	Rows   []Row `json:"rows"`
	// RowsBefore and RowsAfter count the clauses that are left out of a large predicate.
	RowsBefore int `json:"rowsBefore"`
	RowsAfter  int `json:"rowsAfter"`
}

// A Row is a clause within a box. The query, and a built-in that calls goals, have one with no clause.
type Row struct {
	Clause int    `json:"clause"`
	Head   string `json:"head"`
	State  string `json:"state" ts:"'waiting' | 'current' | 'mismatch' | 'failed' | 'cut' | 'skipped'"`
	Items  []Item `json:"items"`
	// Grammar says that the clause was written with "-->".
	Grammar bool `json:"grammar,omitempty"`
}

// An Item is one element of a row.
type Item struct {
	Kind string `json:"kind" ts:"'goal' | 'cut' | 'commit' | 'or' | 'more'"`
	Text string `json:"text"`
	// Box is there once a goal has been called.
	Box      *Box     `json:"box,omitempty"`
	Passed   bool     `json:"passed,omitempty"`
	Branches [][]Item `json:"branches,omitempty"`
}

// How much the box view holds.
const (
	levelsAtOnce      = 3 // the outermost box drawn changes after this many levels
	maxLevels         = 2*levelsAtOnce + 2
	maxNesting        = 2 * maxLevels // with the boxes that the user has unfolded
	maxRows           = 8
	maxLooseRow       = 8 // boxes in a row that has no clause
	maxCrumbs         = 8
	outerCrumbs       = 2 // of a path that is too long; then comes one from the middle
	innerCrumbs       = maxCrumbs - outerCrumbs - 1
	maxControlChoices = 64 // looked past, for a choice of the program
	maxBoxes          = 400
	cutsSought        = 256 // events of a box that are searched for its cuts
)

type boxView struct {
	*Recorder
	time   int32
	open   map[int32]bool
	budget int
}

// boxesAt draws from the given root, or if that is nil or not yet called, from just outside the current box.
func (r *Recorder) boxesAt(t int32, root *int, unfolded []int) Boxes {
	v := boxView{Recorder: r, time: t, open: map[int32]bool{}, budget: maxBoxes}
	path := r.pathTo(r.events.at(t).box)
	outside := max(len(path)-levelsAtOnce, 0)
	top := path[outside-outside%levelsAtOnce]
	if root != nil && 0 <= *root && *root < int(r.boxes.len) && r.called(int32(*root)) <= t {
		top = int32(*root)
	}
	depth := int(r.boxes.at(top).depth)
	for _, b := range path[min(depth, len(path)):min(depth+maxLevels, len(path))] {
		v.open[b] = true
	}
	for _, b := range unfolded {
		v.open[int32(b)] = true
	}
	v.open[top] = true
	return Boxes{Root: v.box(top, 0), Crumbs: v.crumbs(r.pathTo(top)[:depth])}
}

// pathTo returns a box and those around it, by depth.
func (r *Recorder) pathTo(b int32) []int32 {
	path := make([]int32, r.boxes.at(b).depth+1)
	for ; b != none; b = r.boxes.at(b).parent {
		path[r.boxes.at(b).depth] = b
	}
	return path
}

func (v *boxView) crumbs(path []int32) (crumbs []Crumb) {
	if len(path) > maxCrumbs {
		middle := len(path) / 2
		path = slices.Concat(path[:outerCrumbs], path[middle:middle+1], path[len(path)-innerCrumbs:])
	}
	for _, b := range path {
		crumbs = append(crumbs, Crumb{ID: int(b), Depth: int(v.boxes.at(b).depth), Goal: v.title(b)})
	}
	return crumbs
}

// title returns a box's goal as its latest port shows it. Once a Redo has gone by, the bindings of
// the last Exit are being undone, so the goal is as it was called.
func (v *boxView) title(b int32) string {
	port := v.portAt(b, v.time)
	if port != none && port != v.time && v.events.at(port).kind == redoPort {
		port = v.called(b)
	}
	return v.goalText(b, port)
}

// portAt returns a box's latest port at a time. The query has none.
func (r *Recorder) portAt(b, t int32) int32 {
	if b == queryBox {
		return none
	}
	return r.portBy(r.eventAt(b, t))
}

func (r *Recorder) goalText(b, port int32) string {
	if b != queryBox {
		return r.label(r.boxes.at(b).goal, r.shownAt(port))
	}
	if r.query == nil {
		return "the query"
	}
	return sourceText(r.query.File, r.query.Whole)
}

// choiceIn reports whether a choice point made during a box's life is left at a time.
func (r *Recorder) choiceIn(b, t int32) bool {
	until := t
	if e := r.eventAt(b, t); e != none && r.events.at(e).kind == exitPort {
		until = e
	}
	c := r.choiceStack.latest(r.events.at(t).choice, until)
	for n := 0; c != none && n < maxControlChoices && r.isControl(c, t); n++ {
		c = r.choiceStack.at(c).prev
	}
	return c != none && r.choiceStack.at(c).time > r.called(b)
}

// isControl reports whether a choice point is the machine's bottom one, or one that a built-in such as
// findall/3 has made around its goal. These are not choices of the program.
func (r *Recorder) isControl(c, t int32) bool {
	owner := r.choices.at(c).owner
	// A choice among a table's answers is the program's, and is first seen at an Exit.
	if r.boxes.at(owner).table != 0 {
		return r.events.at(r.choiceStack.at(c).time).kind != exitPort
	}
	if r.choiceStack.at(c).prev == none {
		return true
	}
	isBuiltin := owner != queryBox && r.boxes.at(owner).listing == none
	return isBuiltin && r.childAt(owner, t) != none && r.runsGoalsAlone(owner)
}

// runsGoalsAlone tells built-ins that keep their goal's choices to themselves from those that pass them on.
func (r *Recorder) runsGoalsAlone(b int32) bool {
	name := r.machine.Atoms.Text(r.heap().FunctorOf(r.boxes.at(b).goal).Name())
	return name != "call" && name != "maplist" && name != "foldl" && name != "phrase"
}

// stateAfter has the state of a box, by its latest port.
var stateAfter = [...]string{callPort: "running", exitPort: "exited", redoPort: "running", failPort: "failed", exceptionPort: "raised"}

func (v *boxView) box(id int32, level int) Box {
	b, port := v.boxes.at(id), v.portAt(id, v.time)
	out := Box{ID: int(id), Depth: int(b.depth), Goal: v.title(id), Kind: "builtin", State: "running"}
	v.budget--
	out.Note = v.note(id, port)
	leftChoice := false
	if id == queryBox {
		out.Kind = "query"
		out.Solutions = int(v.answersBy(v.time))
	} else {
		e := v.events.at(port)
		out.State = stateAfter[e.kind]
		out.Solutions = int(e.solutions)
		leftChoice = e.nondet
	}
	out.Choice = (out.State == "running" || out.State == "exited") && v.choiceIn(id, v.time)
	out.Cut = leftChoice && !out.Choice
	if b.listing != none {
		out.Kind = "predicate"
	}
	hasInside := id == queryBox || len(v.clausesOf(id)) > 0 || v.childAt(id, v.time) != none
	switch {
	case !hasInside:
	case !v.open[id] || level >= maxNesting || v.budget < 0:
		out.Folded = true
	case len(v.clausesOf(id)) > 0:
		v.clauseRows(&out, id, level)
	default:
		row := Row{State: "current", Items: v.items(id, v.activationAt(id, v.time), v.time, level)}
		if out.State == "failed" {
			row.State = "failed"
		}
		out.Rows = []Row{row}
	}
	return out
}

// An attempt is what had become of one clause of a box at some time.
type attempt struct {
	clause     *machine.Clause
	state      string
	activation int32 // none if the head did not unify, or was not tried
	until      int32 // the last time at which the box was in it
}

// attempts returns at most limit of a box's clauses, around the one that it had got to at a time, and
// the index of the first.
func (r *Recorder) attempts(id, t int32, limit int) (first int, attempts []attempt) {
	clauses, latest := r.clausesOf(id), r.activationAt(id, t)
	key, failed := r.keyOf(id), r.events.at(r.portAt(id, t)).kind == failPort
	reached := -1
	if latest != none {
		reached = r.clauseIndex(latest)
	}
	focus := reached
	if focus < 0 {
		focus = slices.IndexFunc(clauses, func(c *machine.Clause) bool { return c.Admits(key) })
	}
	first = max(min(focus-limit/2, len(clauses)-limit), 0)
	for i, c := range clauses[first:min(first+limit, len(clauses))] {
		a := attempt{clause: c, state: "waiting", activation: none}
		switch {
		case !c.Admits(key):
			a.state = "skipped"
		case first+i > reached && r.cutBy(latest, t):
			a.state = "cut"
		case first+i < reached || failed:
			a.state = "mismatch"
		}
		attempts = append(attempts, a)
	}
	until := t
	for a := latest; a != none && r.clauseIndex(a) >= first; a = r.activations.at(a).prev {
		entered := &attempts[r.clauseIndex(a)-first]
		entered.state = "failed"
		entered.activation = a
		entered.until = until
		if a == latest && !failed {
			entered.state = "current"
		}
		until = r.activations.at(a).event - 1
	}
	return first, attempts
}

// keyOf returns the key by which a box's goal was indexed.
func (r *Recorder) keyOf(id int32) term.Cell {
	if goal := r.boxes.at(id).goal; goal.IsCompound() {
		return r.heap().Key(r.argAt(goal, 0, r.called(id)))
	}
	return 0
}

func (v *boxView) clauseRows(out *Box, id int32, level int) {
	first, attempts := v.attempts(id, v.time, maxRows)
	out.RowsBefore, out.RowsAfter = first, len(v.clausesOf(id))-first-len(attempts)
	for i, a := range attempts {
		shape := v.shape(a.clause)
		row := Row{Clause: first + i + 1, Head: shape.headText(), State: a.state, Grammar: isGrammarRule(a.clause.Origin)}
		if a.activation != none {
			row.Items = v.items(id, a.activation, a.until, level)
		} else {
			row.Items = (&rowView{boxView: v, shape: shape}).goals(shape.body.Goals)
		}
		out.Rows = append(out.Rows, row)
	}
}

func isGrammarRule(o *machine.Origin) bool {
	if o == nil || o.Head.End > o.Whole.End {
		return false
	}
	rest := strings.TrimSpace(o.File.Text[o.Head.End:o.Whole.End])
	return !strings.HasPrefix(rest, ":-") && strings.Contains(rest, "-->")
}

// A rowView draws one use of a clause.
type rowView struct {
	*boxView
	shape    *shape
	level    int
	boxAt    map[int]int32 // by site
	cutAt    map[int]int32 // by site: when it was last passed
	lastCall int32         // of the boxes drawn so far; an older cut belongs to an earlier pass
}

// items draws the goals that a box had called by a time, in an activation or with none.
func (v *boxView) items(id, act, until int32, level int) []Item {
	row := rowView{boxView: v, level: level, boxAt: map[int]int32{}, cutAt: map[int]int32{}, lastCall: none}
	var loose []Item
	hidden := 0
	for b := v.childAt(id, until); b != none && v.boxes.at(b).activation == act; b = v.boxes.at(b).left {
		if site := v.boxes.at(b).site; site != none {
			row.boxAt[int(site)] = b
		} else if len(loose) < maxLooseRow {
			box := v.box(b, level+1)
			loose = append(loose, Item{Kind: "goal", Text: box.Goal, Box: &box})
		} else {
			hidden++
		}
	}
	if hidden > 0 {
		loose = append(loose, Item{Kind: "more", Text: plural(hidden, "earlier goal")})
	}
	slices.Reverse(loose)
	if act == none {
		return loose
	}
	e := v.eventAt(id, until)
	for n := 0; e > v.activations.at(act).event && n < cutsSought; n++ {
		if ev := v.events.at(e); ev.kind == cutEvent {
			site := int(ev.site())
			row.cutAt[site] = max(row.cutAt[site], e)
		}
		e = v.eventsOfBox.at(e).prev
	}
	row.shape = v.shape(v.activations.at(act).clause)
	// What a head wakes runs before the body.
	first, rest := row.goals(row.shape.body.Goals), loose
	if len(loose) > 0 && id != queryBox && v.boxes.at(int32(loose[len(loose)-1].Box.ID)).woken {
		first, rest = rest, first
	}
	return append(first, rest...)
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
			item := Item{Kind: "goal", Text: v.shape.goalText(g.Site)}
			if b, called := v.boxAt[g.Site]; called {
				box := v.box(b, v.level+1)
				item.Box = &box
				v.lastCall = v.called(b)
			}
			items = append(items, item)
		}
	}
	return items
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

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
