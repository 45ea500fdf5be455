package trace

import (
	"slices"
	"sort"
	"strconv"

	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/source"
)

// Folding says which rows of the outline are open. By default, those are the calls that have not been backtracked over.
type Folding struct {
	// Opened and Closed have the keys of rows that the user has set.
	Opened []int `json:"opened,omitempty"`
	Closed []int `json:"closed,omitempty"`
	// Unfolded opens every row that is not Closed.
	Unfolded bool `json:"unfolded,omitempty"`
	// Proof leaves out all that has been backtracked over. At an answer, what remains is its proof.
	Proof bool `json:"proof,omitempty"`
}

// A Stretch picks rows of the outline of calls.
type Stretch struct {
	Step int `json:"step"`
	// Horizon, if it is after Step, is the step up to which calls are listed.
	Horizon int `json:"horizon,omitempty"`
	Folding
	// From counts rows from 0.
	From  int `json:"from"`
	Count int `json:"count"`
	// Follow asks for the rows around the current one, if it is not among these.
	Follow bool `json:"follow,omitempty"`
}

// Calls is a stretch of the outline: every call so far, each inside the one that made it.
type Calls struct {
	Step int       `json:"step"`
	Rows []CallRow `json:"rows"`
	// From is the index of the first row given, and Total the number of rows.
	From  int `json:"from"`
	Total int `json:"total"`
	// Current is the index of the row of the step's box, or of the closed row that holds it; or -1.
	Current int `json:"current"`
}

// A CallRow is one call, or with the Kind "run", several in a row that have been backtracked over.
type CallRow struct {
	// Key is the number of the box; for a run, minus that of its first box.
	Key int `json:"key"`
	// Level is 1 for the query's goals. Depth is the box's, which does not count runs.
	Level int `json:"level"`
	Depth int `json:"depth"`
	// Parent is the index of the row that holds this one, or -1.
	Parent int    `json:"parent"`
	Kind   string `json:"kind" ts:"'goal' | 'run' | 'collect' | 'forall' | 'negation'"`
	// State is "undone" for what was backtracked over after a solution, and "ahead" for a call after the current step.
	State string `json:"state" ts:"'running' | 'exited' | 'undone' | 'failed' | 'raised' | 'ahead'"`
	// Goal is as at the Call, which is Step. A run has the goals at its ends, and the step of the first.
	Goal string `json:"goal"`
	Step int    `json:"step"`
	// Solutions has the latest, after Earlier others.
	Solutions []Solution `json:"solutions"`
	Earlier   int        `json:"earlier"`
	// Note says what a construct has done, how a table was used, or which domains were narrowed.
	Note string `json:"note,omitempty"`
	// Clause is the number of the one that the box has got to, or 0. Place is where that is written.
	Clause int           `json:"clause"`
	Place  *source.Place `json:"place,omitempty"`
	// Tried is the number of the clause that the goal is written in, if its parent has left that clause; or 0.
	Tried int `json:"tried"`
	// Ports has the Call and then the latest ports, with Skipped others between.
	Ports   []Passage `json:"ports"`
	Skipped int       `json:"skipped"`
	// Holds counts the calls inside, and Open says that they are listed.
	Holds int  `json:"holds"`
	Open  bool `json:"open"`
}

// A Solution is what a box gave at an Exit.
type Solution struct {
	Step int `json:"step"`
	// Bound is like "X = a, Y = b", and empty if nothing was bound.
	Bound  string `json:"bound"`
	Undone bool   `json:"undone"`
	// Use says what came of it at once, as in "answer 2" or "collects bob".
	Use string `json:"use,omitempty"`
}

// A Passage is one port of a box.
type Passage struct {
	Port string `json:"port" ts:"Port['port']"`
	Step int    `json:"step"`
}

// How much a row holds.
const (
	solutionsShown = 3
	passagesShown  = 6 // besides the Call
)

// Calls returns part of the outline at a step, which is brought within the record.
func (l Log) Calls(s Stretch) Calls {
	step := min(max(s.Step, 1), l.Len())
	if step == 0 {
		return Calls{Current: none}
	}
	horizon := min(max(s.Horizon, step), l.Len())
	o := l.outlineAt(l.time(step), l.time(horizon), s.Folding)
	out := Calls{Step: step, From: s.From, Total: int(o.rows.len), Current: o.current}
	if s.Follow && (o.current < s.From || o.current >= s.From+s.Count) {
		out.From = o.current - s.Count/2
	}
	if out.From >= out.Total {
		out.From = out.Total - s.Count
	}
	out.From = max(out.From, 0)
	for i := out.From; i < out.Total && len(out.Rows) < s.Count; i++ {
		out.Rows = append(out.Rows, o.row(o.rows.at(int32(i))))
	}
	return out
}

func (o outliner) row(e *entry) CallRow {
	id, b := e.first, o.boxes.at(e.first)
	row := CallRow{
		Key: e.key(), Level: int(e.level), Depth: int(b.depth), Parent: int(e.parent), Kind: "goal", State: o.state(e),
		Goal: o.line(b.goal, o.called(id)), Step: o.stepAt(o.called(id)), Holds: o.holds(e),
	}
	row.Open = row.Holds > 0 && o.isOpen(e)
	isInRun := e.parent != none && o.rows.at(e.parent).isRun()
	if !isInRun && b.activation != none && b.activation != o.activationAt(b.parent, o.timeOf(id)) {
		row.Tried = o.clauseIndex(b.activation) + 1
	}
	if e.isRun() {
		row.Kind = "run"
		row.Goal = o.runText(e)
		return row
	}
	t := o.timeOf(id)
	if act := o.activationAt(id, t); act != none {
		row.Clause = o.clauseIndex(act) + 1
		row.Place = clausePlace(o.activations.at(act).clause)
	}
	row.Solutions, row.Earlier = o.solutions(id)
	row.Ports, row.Skipped = o.passages(id)
	row.Note = o.note(id, o.portAt(id, t))
	if c, ok := o.constructOf(id); ok {
		row.Kind = c.kind
		row.Note = o.constructNote(id, c)
	}
	return row
}

func (o outliner) runText(e *entry) string {
	between := ", "
	if o.siblings.at(e.last).prev != e.first {
		between = ", …, "
	}
	goal := func(id int32) string { return o.label(o.boxes.at(id).goal, o.called(id)) }
	return goal(e.first) + between + goal(e.last)
}

// timeOf returns the time as of which a box is described: the horizon for one that is yet to be called.
func (o outliner) timeOf(id int32) int32 {
	if o.called(id) > o.present {
		return o.horizon
	}
	return o.present
}

func (o outliner) state(e *entry) string {
	if o.called(e.first) > o.present {
		return "ahead"
	}
	stands := o.marksOf(e)&standsNow != 0
	if e.isRun() && stands {
		return "running"
	}
	if e.isRun() {
		return "undone"
	}
	switch port := o.events.at(o.portAt(e.first, o.present)); {
	case stands || port.kind == exceptionPort || port.solutions == 0:
		return stateAfter[port.kind]
	default:
		return "undone"
	}
}

func (o outliner) holds(e *entry) (calls int) {
	if !e.isRun() {
		return int(o.sizes[e.first])
	}
	for b := e.last; b >= e.first; b = o.siblings.at(b).prev {
		calls += int(o.sizes[b]) + 1
	}
	return calls
}

// portBefore returns the port of the same box before another, or none.
func (r *Recorder) portBefore(port int32) int32 { return r.portBy(r.eventsOfBox.at(port).prev) }

// solutions returns a box's latest solutions so far. If it has none yet, they are those that it gives by the horizon.
func (o outliner) solutions(id int32) (solutions []Solution, earlier int) {
	latest := o.portAt(id, o.timeOf(id))
	if o.events.at(latest).solutions == 0 {
		latest = o.portAt(id, o.horizon)
	}
	stands := o.marks[id]&standsNow != 0
	if latest > o.present {
		stands = o.marks[id]&standsAtHorizon != 0
	}
	for port := latest; port != none && len(solutions) < solutionsShown; port = o.portBefore(port) {
		if o.events.at(port).kind != exitPort {
			continue
		}
		bound := syntax.Shorten(o.boundBetween(o.boxes.at(id).goal, o.called(id), port), 2*lineChars)
		solutions = append(solutions, Solution{Step: o.stepAt(port), Bound: bound, Undone: !stands || port != latest, Use: o.use(port)})
	}
	slices.Reverse(solutions)
	return solutions, int(o.events.at(latest).solutions) - len(solutions)
}

// use words what an Exit gave to the query, or to the construct that collects around it.
func (o outliner) use(exit int32) string {
	if o.isAnswer(o.stepAt(exit)) {
		return "answer " + strconv.Itoa(int(o.answersBy(exit))+1)
	}
	parent := o.boxes.at(o.events.at(exit).box).parent
	c, ok := o.constructOf(parent)
	if !ok || c.kind != collector.kind {
		return ""
	}
	i := int32(sort.Search(int(o.inner.len), func(i int) bool { return o.inner.at(int32(i)).time >= exit }))
	if i == o.inner.len || o.inner.at(i).time != exit {
		return ""
	}
	if template, kept := o.boxViewAt(exit).template(parent, c); kept {
		return "collects " + o.label(template, exit)
	}
	return "counted"
}

func (o outliner) boxViewAt(t int32) *boxView { return &boxView{Log: o.Log, time: t} }

func (o outliner) constructNote(id int32, c construct) string {
	t := o.timeOf(id)
	port := o.events.at(o.portAt(id, t))
	if c.kind == negation.kind {
		switch {
		case port.solutions > 0:
			return "its goal has no solution"
		case port.kind == failPort:
			return "its goal has a solution"
		}
		return "tests its goal"
	}
	loop := o.boxViewAt(t).loop(id, c)
	switch {
	case c.kind != collector.kind:
		return "held for " + plural(loop.Rounds, "solution")
	case loop.Template == "":
		return "counted " + plural(loop.Rounds, "solution")
	case port.kind == callPort:
		return "so far " + loop.Collected.String()
	}
	return "collected " + plural(loop.Rounds, "solution")
}

// passages returns a box's ports up to the horizon, in the log's model.
func (o outliner) passages(id int32) (ports []Passage, skipped int) {
	call := o.called(id)
	port := o.portAt(id, o.horizon)
	for ; port != call && len(ports) < passagesShown; port = o.portBefore(port) {
		if e := o.events.at(port); o.pure || !e.quiet {
			ports = append(ports, Passage{e.kind.String(), o.stepAt(port)})
		}
	}
	ports = append(ports, Passage{callPort.String(), o.stepAt(call)})
	slices.Reverse(ports)
	// Those left out are an Exit and a Redo for each solution, but for a Redo that follows the last of them.
	skipped = 2 * int(o.events.at(port).solutions)
	if o.events.at(port).kind == exitPort {
		skipped--
	}
	return ports, skipped
}
