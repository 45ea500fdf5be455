// Package trace records the ports that a query passes, and derives every view of the tracer from
// that record.
//
// No term is copied. The machine's heap is pinned as the record grows, so a term is one cell for
// good, and a variable is its address. Each binding is noted with the times at which it was made and
// undone, which is enough to read any term as it stood at any time. A time is the index of an event.
package trace

import (
	"math"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

type kind uint8

const (
	callPort kind = iota
	exitPort
	redoPort
	failPort
	exceptionPort
	enterEvent // a clause's head has unified
	cutEvent
	answerEvent
)

func (k kind) isPort() bool { return k <= exceptionPort }

func (k kind) String() string {
	return [...]string{"call", "exit", "redo", "fail", "exception", "enter", "cut", "answer"}[k]
}

// An event is a port, or something that happens inside a box between ports.
type event struct {
	kind   kind
	nondet bool // an Exit that leaves a choice
	quiet  bool // a Redo or Fail that only the pure box model has
	box    int32
	// detail is a union, tagged by kind, because a record holds millions of events. Only the methods below read it.
	detail     int32
	activation int32 // the box's latest
	solutions  int32 // the box's so far
	binding    int32 // the top of the trail
	choice     int32 // the newest choice point
}

// node returns, for an Exit, the box whose Call came last on the way to it.
func (e *event) node() int32 { return e.detail }

// lastExit returns, for a Redo, the time of the Exit that it goes back on.
func (e *event) lastExit() int32 { return e.detail }

// ball returns, for an Exception, an index into the record's balls.
func (e *event) ball() int32 { return e.detail }

// portBefore returns, for the entry to a clause, the time of its box's latest port.
func (e *event) portBefore() int32 { return e.detail }

// site returns, for a cut, its site in the clause.
func (e *event) site() int32 { return e.detail }

// queryBox is the box of the query itself, which has no goal and no ports.
const queryBox = 0

// A box is one call of a goal. Its index is its invocation number.
type box struct {
	goal          term.Cell
	parent, depth int32
	activation    int32 // of the parent, whose clause has this goal at site
	site          int32
	listing       int32 // the clauses that it can try; none for a closed box
	lastEvent     int32
	lastChild     int32
	// left is the box drawn before this one in its row.
	left int32
	// node is the box whose Call came last on the way here: the parent in the search tree.
	node int32
	// top is that of the heap at the Call.
	top int32
	// replaced says that the goal was unified with a term of the user's, and not run.
	replaced bool
	// woken says that a binding set the goal off, and table how it used its table, if it has one.
	woken bool
	table machine.Note

	// The rest is as it stands now, not history. The live children are those that have not failed.
	lastLive, prevLive int32
	cut                bool // a cut has removed its choices, so backtracking passes it by
	quiet              bool // its latest Redo is one that only the pure box model has
}

// An activation is one use of a clause.
type activation struct {
	clause   *machine.Clause
	instance int32 // its address
	event    int32
	prev     int32 // in the same box
	choice   int32 // for the box's later clauses, or none
	furthest int32 // the last box called at the highest site reached
}

// A listing is a predicate's clauses as they were at some time.
type listing struct {
	pred    *machine.Pred
	version uint64
	cursor  machine.Cursor
}

// A binding gives a variable a value, from the time of its link until it is undone.
type binding struct {
	value  term.Cell
	addr   int32
	undone int32
	under  int32 // on the trail
	// internal says that it is the bookkeeping of a constraint, a waiting goal or a table, and is not shown.
	internal bool
}

// A choice mirrors a choice point. The time of its link is that of the first event after it was made.
type choice struct {
	owner int32 // a box
	node  int32 // of the search tree
	cutAt int32 // or never
}

// An answer is a success of the query.
type answer struct {
	time int32
	node int32
}

// A writing says how much output there was before the event at time.
type writing struct{ time, length int32 }

const never = math.MaxInt32

// A record is the history of one query.
type record struct {
	events      paged[event]
	eventsOfBox forest
	boxes       paged[box]
	siblings    forest // of boxes, at the time of their Call
	activations paged[activation]
	listings    paged[listing]

	bindings       paged[binding]
	bindingsOfCell forest
	lastBinding    []int32 // a hash table by address, of indexes plus 1

	choices     paged[choice]
	choiceStack forest

	// steps lists the events that are ports: in the default model, and in the pure one.
	steps, pureSteps paged[int32]

	answers paged[answer]
	// inner has the Exits after which a built-in such as findall/3 or \+ backtracks at once.
	inner    paged[answer]
	balls    []term.Record
	output   []byte
	writings paged[writing]
}

func (r *record) now() int32 { return r.events.len }

// called returns the time of a box's Call; for the query, none.
func (r *record) called(b int32) int32 { return r.siblings.at(b).time }

// eventAt returns a box's latest event at a time, or none.
func (r *record) eventAt(b, t int32) int32 { return r.eventsOfBox.latest(r.boxes.at(b).lastEvent, t) }

// lastEventOf returns a box's latest event so far. The box must have one.
func (r *record) lastEventOf(b int32) *event { return r.events.at(r.boxes.at(b).lastEvent) }

// portBy returns the latest port of an event's box, which may be that event, or none.
func (r *record) portBy(e int32) int32 {
	for e != none && r.events.at(e).kind >= cutEvent {
		e = r.eventsOfBox.at(e).prev
	}
	if e != none && r.events.at(e).kind == enterEvent {
		return r.events.at(e).portBefore()
	}
	return e
}

// activationAt returns the clause that a box had last entered at a time, or none.
func (r *record) activationAt(b, t int32) int32 {
	if e := r.eventAt(b, t); e != none {
		return r.events.at(e).activation
	}
	return none
}

// childAt returns the last box that was called inside a box by a time, or none.
func (r *record) childAt(b, t int32) int32 { return r.siblings.latest(r.boxes.at(b).lastChild, t) }

// cutBy reports whether a cut had removed the clauses after an activation's by a time.
func (r *record) cutBy(a, t int32) bool {
	if a == none {
		return false
	}
	c := r.activations.at(a).choice
	return c != none && r.choices.at(c).cutAt <= t
}

// bindingsOf returns the last binding that the cell at an address ever had, or none.
func (r *record) bindingsOf(addr int) int32 {
	if len(r.lastBinding) == 0 {
		return none
	}
	return *r.bindingSlot(int32(addr)) - 1
}

// goldenRatio is 2^64 divided by the golden ratio. The high half of a product with it spreads consecutive addresses.
const goldenRatio = 0x9e3779b97f4a7c15

// bindingSlot returns the slot of lastBinding that has an address, or the empty one where it belongs.
// The table's length is a power of two, and it is at most half full.
func (r *record) bindingSlot(addr int32) *int32 {
	for i := int(uint64(addr) * goldenRatio >> 32); ; i++ {
		slot := &r.lastBinding[i&(len(r.lastBinding)-1)]
		if *slot == 0 || r.bindings.at(*slot-1).addr == addr {
			return slot
		}
	}
}

func (r *record) addBinding(addr int, value term.Cell, under int32) int32 {
	if 2*int(r.bindings.len) >= len(r.lastBinding) {
		r.lastBinding = make([]int32, max(pageSize, 2*len(r.lastBinding)))
		for b := range r.bindings.len {
			*r.bindingSlot(r.bindings.at(b).addr) = b + 1
		}
	}
	slot := r.bindingSlot(int32(addr))
	last := *slot - 1
	// A domain may shrink many times in one step.
	if last != none && r.bindingsOfCell.at(last).time == r.now() {
		r.bindings.at(last).internal = true
	}
	r.bindingsOfCell.extend(last, r.now())
	b := r.bindings.add(binding{value: value, addr: int32(addr), undone: never, under: under})
	*slot = b + 1
	return b
}

// shownAt returns the time whose bindings a port shows: a Redo has them as at the last Exit, and a
// Fail or an Exception as at the Call.
func (r *record) shownAt(e int32) int32 {
	switch ev := r.events.at(e); ev.kind {
	case redoPort:
		return ev.lastExit()
	case failPort, exceptionPort:
		return r.called(ev.box)
	}
	return e
}
