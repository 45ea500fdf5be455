package trace

// A Move is a command of the debugger, given at a step.
type Move struct {
	// AllPorts counts steps in the pure box model.
	AllPorts bool   `json:"allPorts,omitempty"`
	Step     int    `json:"step"`
	Command  string `json:"command" ts:"'goto' | 'creep' | 'back'"`
}

// A Search looks forward through a growing record for the step that a Move leads to.
type Search struct {
	log   Log
	move  Move
	next  int // the first step that has not been ruled out
	stops func(step int) bool
}

// Search starts to look for where a move leads.
func (r *Recorder) Search(m Move) *Search {
	s := &Search{log: Log{r, m.AllPorts}, move: m, next: m.Step + 1, stops: func(int) bool { return true }}
	switch m.Command {
	case "goto":
		s.next = m.Step
	case "back":
		s.next = m.Step - 1
	}
	s.next = max(s.next, 1)
	return s
}

// Is reports whether this is the search for a move.
func (s *Search) Is(m Move) bool { return s.move == m }

// Found reports whether the record has the step. Unless the record is settled, an Exit at its very
// end does not count, because an answer may yet follow from it.
func (s *Search) Found(settled bool) bool {
	last := s.log.Len()
	if !settled && last > 0 && s.log.event(last).kind == exitPort {
		last--
	}
	for ; s.next <= last; s.next++ {
		if s.stops(s.next) {
			return true
		}
	}
	return false
}

// Step returns the step that was found, or else the last.
func (s *Search) Step() int { return min(s.next, s.log.Len()) }
