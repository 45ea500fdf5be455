package trace

import (
	"cmp"
	"sort"

	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// A Port is one line of the port log.
type Port struct {
	Port   string `json:"port" ts:"'call' | 'exit' | 'redo' | 'fail' | 'exception'"`
	ID     int    `json:"id"`
	Depth  int    `json:"depth"`
	Goal   string `json:"goal"`
	Nondet bool   `json:"nondet"`
	// Breach says how a Call or an Exit breaks a type or mode declaration.
	Breach string `json:"breach,omitempty"`
}

// A Log is a record seen through one of the two box models. A step is a port's number, from 1.
type Log struct {
	*Recorder
	pure bool
}

// Log returns the record's ports in the default model, or all of those in Byrd's pure one. It is
// valid until the machine runs again.
func (r *Recorder) Log(allPorts bool) Log {
	r.refresh()
	return Log{r, allPorts}
}

// Steps returns the number of ports so far in one of the models.
func (r *Recorder) Steps(allPorts bool) int { return Log{r, allPorts}.Len() }

func (l Log) list() *paged[int32] {
	if l.pure {
		return &l.pureSteps
	}
	return &l.steps
}

// Len returns the number of ports so far.
func (l Log) Len() int { return int(l.list().len) }

// time returns the event of a step. The step after the last is in the future.
func (l Log) time(step int) int32 {
	if step > l.Len() {
		return never
	}
	return *l.list().at(int32(step - 1))
}

// stepAt returns the last step at or before a time, or 0.
func (l Log) stepAt(t int32) int {
	return sort.Search(l.Len(), func(i int) bool { return l.time(i+1) > t })
}

func (l Log) event(step int) *event { return l.events.at(l.time(step)) }

// Ports returns up to count ports after the first from, with an underscore before each variable.
func (l Log) Ports(from, count int) []Port {
	var ports []Port
	for step := max(from, 0) + 1; step <= l.Len() && len(ports) < count; step++ {
		ports = append(ports, l.port(step, true))
	}
	return ports
}

func (l Log) port(step int, underscored bool) Port {
	t := l.time(step)
	e := l.events.at(t)
	s := l.snapshot(l.shownAt(t))
	b := l.boxes.at(e.box)
	s.underscored = underscored
	return Port{
		Port: e.kind.String(), ID: int(e.box), Depth: int(b.depth),
		Goal: s.brief(b.goal, 0), Nondet: e.nondet, Breach: l.breach(t),
	}
}

func (r *Recorder) breach(t int32) string {
	e := r.events.at(t)
	goal := r.boxes.at(e.box).goal
	if e.kind > exitPort || !r.Declarations.Covers(r.heap().Atoms.Plain(r.heap().FunctorOf(goal))) {
		return ""
	}
	s := r.snapshot(r.called(e.box))
	called := s.take(goal, 0, briefCells)
	var exited term.Cell
	if e.kind == exitPort {
		s.time = t
		s.copies = map[term.Cell]term.Cell{}
		exited = s.take(goal, 0, briefCells)
	}
	name := func(v term.Cell) string { return cmp.Or(s.name(v), "_") }
	style := syntax.Style{Ops: r.ops, Quoted: true, MaxDepth: portDepth, MaxBytes: labelChars, Name: name}
	return r.Declarations.Check(&s.Heap, style, called, exited)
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
