package trace

import (
	"slices"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/source"
)

// A Move is a command of the debugger, given at a step. docs/students/tracer.md says what each does. "goto"
// goes to Step itself, and "switch" takes a Step that was counted in the other box model.
type Move struct {
	// AllPorts counts steps in the pure box model.
	AllPorts bool   `json:"allPorts,omitempty"`
	Step     int    `json:"step"`
	Command  string `json:"command" ts:"'goto' | 'switch' | 'creep' | 'back' | 'skip' | 'out' | 'leap' | 'zip' | 'retry' | 'answer'"`
	// Breakpoints are lines of the program, at which leap and zip stop as they do at spy points.
	Breakpoints []int `json:"breakpoints,omitempty"`
	// StopAtRepeat lets "answer" stop short, at a goal that repeats one of the calls around it.
	StopAtRepeat bool `json:"stopAtRepeat,omitempty"`
}

// A Search looks forward through a growing record for the step that a Move leads to.
type Search struct {
	log   Log
	move  Move
	next  int // the first step that has not been ruled out
	stops func(step int) bool
	watch *repeatWatch // nil unless it may stop at a repeat
}

// Search starts to look for where a move leads. Creeping passes the ports for which unleashed holds.
func (r *Recorder) Search(m Move, unleashed func(port string) bool) *Search {
	l := Log{r, m.AllPorts}
	from := min(max(m.Step, 0), l.Len())
	s := &Search{log: l, move: m, next: from + 1, stops: func(int) bool { return true }}
	var here event
	if from > 0 {
		here = *l.event(from)
	}
	switch m.Command {
	case "goto":
		s.next = m.Step
	case "switch":
		s.next = l.stepAt(Log{r, !m.AllPorts}.time(max(m.Step, 1)))
	case "back":
		s.next = from - 1
	case "retry":
		s.next = l.stepAt(l.called(here.box))
	case "creep":
		s.stops = func(step int) bool {
			return !unleashed(l.event(step).kind.String()) || l.isAnswer(step) || l.isSpied(step)
		}
	case "skip":
		if from > 0 && (here.kind == callPort || here.kind == redoPort) {
			s.stops = l.leaves(here.box)
		}
	case "out":
		s.stops = l.isAnswer
		if from > 0 && l.boxes.at(here.box).parent != queryBox {
			s.stops = l.leaves(l.boxes.at(here.box).parent)
		}
	case "answer":
		s.stops = l.isAnswer
		if m.StopAtRepeat {
			s.watch = l.watchRepeats(from)
		}
	case "leap", "zip":
		lines := breakpoints{l, m.Breakpoints, map[*machine.Origin][]bool{}}
		s.stops = func(step int) bool {
			if l.isAnswer(step) || lines.entered(step) {
				return true
			}
			if l.event(step).kind == callPort {
				return l.isSpied(step) || lines.called(step)
			}
			return m.Command == "leap" && l.isSpied(step)
		}
	}
	s.next = max(s.next, 1)
	return s
}

// Is reports whether this is the search for a move.
func (s *Search) Is(m Move) bool {
	return s.move.Command == m.Command && s.move.Step == m.Step && s.move.AllPorts == m.AllPorts &&
		s.move.StopAtRepeat == m.StopAtRepeat && slices.Equal(s.move.Breakpoints, m.Breakpoints)
}

// Found reports whether the record has the step. Unless the record is settled, an Exit at its very
// end does not count, because an answer may yet follow from it.
func (s *Search) Found(settled bool) bool {
	last := s.log.Len()
	if !settled && last > 0 && s.log.event(last).kind == exitPort {
		last--
	}
	for ; s.next <= last; s.next++ {
		stops := s.stops(s.next)
		if s.watch != nil && s.turnsBack(stops) || stops {
			return true
		}
	}
	return false
}

// turnsBack shows the watch a step, and settles the search on the repeat that it has found, if any.
func (s *Search) turnsBack(isLast bool) bool {
	step := s.watch.pass(s.next, isLast)
	if step > 0 {
		s.next = step
		s.stops = func(int) bool { return true }
		s.watch = nil
	}
	return step > 0
}

// Step returns the step that was found, or else the last.
func (s *Search) Step() int { return min(s.next, s.log.Len()) }

func (l Log) leaves(box int32) func(step int) bool {
	return func(step int) bool {
		e := l.event(step)
		return e.box == box && e.kind != callPort && e.kind != redoPort
	}
}

// isAnswer reports whether the query succeeds between a step and the next.
func (l Log) isAnswer(step int) bool {
	for t := l.time(step) + 1; t < l.now() && !l.events.at(t).kind.isPort(); t++ {
		if l.events.at(t).kind == answerEvent {
			return true
		}
	}
	return false
}

func (l Log) isSpied(step int) bool {
	p := l.machine.Program
	return len(p.Spies) > 0 && p.IsSpied(l.heap().FunctorOf(l.boxes.at(l.event(step).box).goal))
}

// breakpoints tells which heads and goals start on the given lines.
type breakpoints struct {
	Log
	lines  []int
	marked map[*machine.Origin][]bool // for the head, and then by site
}

func (b breakpoints) at(a int32, site int32) bool {
	o := b.activations.at(a).clause.Origin
	if len(b.lines) == 0 || o == nil || o == b.query {
		return false
	}
	if b.marked[o] == nil {
		for _, span := range append([]source.Span{o.Head}, o.Sites...) {
			b.marked[o] = append(b.marked[o], slices.Contains(b.lines, o.File.Place(span).Line))
		}
	}
	return b.marked[o][site+1]
}

// called reports whether a step's goal is written on a marked line.
func (b breakpoints) called(step int) bool {
	box := b.boxes.at(b.event(step).box)
	return box.site != none && b.at(box.activation, box.site)
}

// entered reports whether a step is the first after a head or a cut on a marked line.
func (b breakpoints) entered(step int) bool {
	for t := b.time(step) - 1; len(b.lines) > 0 && t >= 0 && !b.events.at(t).kind.isPort(); t-- {
		e := b.events.at(t)
		if e.kind == enterEvent && b.at(e.activation, none) || b.isOwnCut(e) && b.at(e.activation, e.site()) {
			return true
		}
	}
	return false
}

// isOwnCut reports whether an event is a cut at a site that its box's clause has.
func (r *Recorder) isOwnCut(e *event) bool {
	if e.kind != cutEvent || e.activation == none {
		return false
	}
	o := r.activations.at(e.activation).clause.Origin
	return o == nil || int(e.site()) < len(o.Sites)
}
