package trace

import (
	"slices"
	"sort"

	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/toplevel"
)

// A Filter picks lines of the port log.
type Filter struct {
	// Predicate is one of those in Lines.Predicates, or "" for all.
	Predicate string `json:"predicate,omitempty"`
	// Ports are the kinds to keep, or none for all.
	Ports []string `json:"ports,omitempty" ts:"Port['port'][]"`
	// From counts the lines that pass the filter, from 0. Without it, the lines are those around Step.
	From  *int `json:"from,omitempty"`
	Step  int  `json:"step"`
	Count int  `json:"count"`
}

// Lines are a stretch of the filtered log.
type Lines struct {
	Lines []Line `json:"lines"`
	// From is the index of the first line given, and Total the number that pass the filter so far.
	From  int `json:"from"`
	Total int `json:"total"`
	// Current is the index of the last line at or before the filter's Step, or -1.
	Current int `json:"current"`
	// Predicates has Name/Arity for each that has been called so far, in order of first call.
	Predicates []string `json:"predicates"`
}

// A Line is a port with its step.
type Line struct {
	Step int `json:"step"`
	Port
}

// filtered keeps the work of the last filter, so that a growing record is gone through once.
type filtered struct {
	functors []term.Cell // that have been called
	known    map[term.Cell]bool
	boxes    int32 // looked at so far

	// The last filter, and the steps that pass it among the first scanned.
	pure    bool
	functor term.Cell // or 0 for any
	kinds   int       // a bit for each kind of port
	steps   []int32
	scanned int
}

// Lines returns part of the log.
func (l Log) Lines(f Filter) Lines {
	if !l.Started() {
		return Lines{Current: -1}
	}
	var out Lines
	var functor term.Cell
	for _, called := range l.calledFunctors() {
		indicator := toplevel.Indicator(l.machine.Atoms, called)
		out.Predicates = append(out.Predicates, indicator)
		if indicator == f.Predicate {
			functor = called
		}
	}
	kinds := 0
	for k := callPort; k <= exceptionPort; k++ {
		if (len(f.Ports) == 0 || slices.Contains(f.Ports, k.String())) && (functor != 0 || f.Predicate == "") {
			kinds |= 1 << k
		}
	}
	stepOf := func(i int) int { return i + 1 }
	out.Total = l.Len()
	if f.Predicate != "" || len(f.Ports) > 0 {
		steps := l.matching(functor, kinds)
		out.Total = len(steps)
		stepOf = func(i int) int { return int(steps[i]) }
	}
	out.Current = sort.Search(out.Total, func(i int) bool { return stepOf(i) > f.Step }) - 1
	out.From = min(out.Current-f.Count/2, out.Total-f.Count)
	if f.From != nil {
		out.From = *f.From
	}
	out.From = max(out.From, 0)
	for i := out.From; i < out.Total && len(out.Lines) < f.Count; i++ {
		out.Lines = append(out.Lines, Line{stepOf(i), l.port(stepOf(i), false)})
	}
	return out
}

func (r *Recorder) calledFunctors() []term.Cell {
	c, h := &r.filtered, r.heap()
	if c.known == nil {
		c.known = map[term.Cell]bool{}
		c.boxes = queryBox + 1
	}
	for last := term.Cell(0); c.boxes < r.boxes.len; c.boxes++ {
		if functor := h.FunctorOf(r.boxes.at(c.boxes).goal); functor != last && !c.known[functor] {
			c.known[functor] = true
			c.functors = append(c.functors, functor)
		} else {
			last = functor
		}
	}
	return c.functors
}

func (l Log) matching(functor term.Cell, kinds int) []int32 {
	c, h := &l.filtered, l.heap()
	if c.pure != l.pure || c.functor != functor || c.kinds != kinds {
		c.pure = l.pure
		c.functor = functor
		c.kinds = kinds
		c.steps = c.steps[:0]
		c.scanned = 0
	}
	for ; c.scanned < l.Len(); c.scanned++ {
		e := l.event(c.scanned + 1)
		kindPasses := kinds>>e.kind&1 != 0
		if kindPasses && (functor == 0 || h.FunctorOf(l.boxes.at(e.box).goal) == functor) {
			c.steps = append(c.steps, int32(c.scanned+1))
		}
	}
	return c.steps
}
