package trace

import (
	"slices"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/source"
)

// A Support is the calls that have not been backtracked over at some step, in the order in which they were made. At an
// answer they are its proof.
type Support struct {
	log   Log
	time  int32
	boxes []int32
}

// Answered returns how many answers the record has.
func (r *Recorder) Answered() int { return int(r.answers.len) }

// SupportOf returns the proof of an answer that the record has, counted from 1.
func (l Log) SupportOf(answer int) Support {
	a := l.answers.at(int32(answer - 1))
	return l.support(a.time, a.node)
}

// Settled returns the calls that stand at the last Call with no choice behind it. They are part of every later proof.
func (l Log) Settled() Support {
	for t := l.now() - 1; t > 0; t-- {
		if e := l.events.at(t); e.kind == callPort && e.choice == l.events.at(0).choice {
			return l.support(t, e.box)
		}
	}
	return Support{log: l}
}

func (l Log) support(time, last int32) Support {
	s := Support{log: l, time: time}
	for id := last; id != queryBox; id = l.boxes.at(id).node {
		s.boxes = append(s.boxes, id)
	}
	slices.Reverse(s.boxes)
	return s
}

// Step returns the step at which the calls stand.
func (s Support) Step() int { return s.log.stepAt(s.time) }

// Len returns the number of calls. The methods that follow take an index below it.
func (s Support) Len() int { return len(s.boxes) }

// Depth is 1 for the query's goals.
func (s Support) Depth(i int) int { return int(s.log.boxes.at(s.boxes[i]).depth) }

// Clause returns where the clause that a call uses is written, or nil for a built-in or a clause that was asserted.
func (s Support) Clause(i int) *source.Place { return s.placeOf(s.boxes[i]) }

func (s Support) placeOf(id int32) *source.Place {
	if act := s.log.activationAt(id, s.time); act != none {
		return clausePlace(s.log.activations.at(act).clause)
	}
	return nil
}

// Clauses returns the written clauses that are used, each once.
func (s Support) Clauses() (places []source.Place) {
	seen := map[*machine.Origin]bool{}
	for _, id := range s.boxes {
		act := s.log.activationAt(id, s.time)
		if act == none {
			continue
		}
		if clause := s.log.activations.at(act).clause; clause.Origin != nil && !seen[clause.Origin] {
			seen[clause.Origin] = true
			places = append(places, *clausePlace(clause))
		}
	}
	return places
}

// Goal writes a call as it stood at its latest port, as writeq/1 does. Past a budget of cells it puts "...".
func (s Support) Goal(i, cells int) (text string, whole bool) {
	return s.write(s.boxes[i], s.log.provedAt(s.boxes[i], s.time), 0, cells)
}

// FinalGoal is Goal with the bindings that later calls made too.
func (s Support) FinalGoal(i, priority, cells int) string {
	text, _ := s.write(s.boxes[i], s.time, priority, cells)
	return text
}

func (s Support) write(id, time int32, priority, cells int) (text string, whole bool) {
	snapshot := s.log.snapshot(time)
	snapshot.underscored = true
	goal := snapshot.take(s.log.boxes.at(id).goal, 0, min(cells, fullCells))
	return snapshot.style(0, priority).Text(&snapshot.Heap, goal), !snapshot.clipped
}

// provedAt returns the time of the Exit on which a box stands at some time, or that time itself if the box is still open.
func (r *Recorder) provedAt(id, t int32) int32 {
	if port := r.portAt(id, t); r.events.at(port).kind == exitPort {
		return port
	}
	return t
}

// A Parting is the first point at which two proofs differ.
type Parting struct {
	// Kind is "clauses" if one call used two clauses, "solutions" if a built-in or a table gave two solutions, and
	// "branches" if a clause or the query took two branches of a disjunction.
	Kind string `json:"kind" ts:"'clauses' | 'solutions' | 'branches'"`
	// Goal is as at its Call, and is empty for the query itself. Box is its number.
	Goal string `json:"goal"`
	Box  int    `json:"box"`
	// Earlier and Later are the clauses that each proof used for it, if they are written in the program.
	Earlier *source.Place `json:"earlier,omitempty"`
	Later   *source.Place `json:"later,omitempty"`
}

// Part compares a proof with a later one. It returns nil if they have the same calls and clauses.
func (s Support) Part(later Support) *Parting {
	l := s.log
	at := func(kind string, id int32) *Parting {
		if id == queryBox {
			return &Parting{Kind: kind}
		}
		goal := l.line(l.boxes.at(id).goal, l.called(id))
		return &Parting{Kind: kind, Goal: goal, Box: int(id), Earlier: s.placeOf(id), Later: later.placeOf(id)}
	}
	shared := 0
	for ; shared < min(s.Len(), later.Len()) && s.boxes[shared] == later.boxes[shared]; shared++ {
		id := s.boxes[shared]
		act := l.activationAt(id, s.time)
		if act != l.activationAt(id, later.time) {
			return at("clauses", id)
		}
		isLeaf := l.childAt(id, later.time) == none
		if act == none && isLeaf && l.provedAt(id, s.time) != l.provedAt(id, later.time) {
			return at("solutions", id)
		}
	}
	// The choice was made inside the innermost shared call that was entered again.
	for _, id := range slices.Backward(s.boxes[:shared]) {
		if l.provedAt(id, s.time) != l.provedAt(id, later.time) {
			return at("branches", id)
		}
	}
	if shared == s.Len() && shared == later.Len() {
		return nil
	}
	return at("branches", queryBox)
}

// ProofRows returns part of the outline of the calls that stand at a step. Each row has its goal as it was proved, and
// nothing of the search. The current row is that of a marked box, or of the closed one that holds it.
func (l Log) ProofRows(s Stretch, marked int) Calls {
	if s.Step < 1 || s.Step > l.Len() {
		return Calls{Current: none}
	}
	s.Proof = true
	s.Horizon = 0
	time := l.time(s.Step)
	current := l.outlineAt(time, time, s.Folding).rowHolding(marked)
	if s.Follow && current != none && (current < s.From || current >= s.From+s.Count) {
		s.From = current - s.Count/2
	}
	s.Follow = false
	calls := l.Calls(s)
	calls.Current = current
	for i := range calls.Rows {
		row := &calls.Rows[i]
		id := int32(row.Key)
		row.Goal = syntax.Shorten(l.snapshot(l.provedAt(id, time)).brief(l.boxes.at(id).goal, 0), 2*lineChars)
		row.Solutions = nil
		row.Earlier = 0
		row.Ports = nil
		row.Skipped = 0
	}
	return calls
}

// rowHolding returns the innermost row that is a box or is around it, or none.
func (o outliner) rowHolding(box int) int {
	if box <= queryBox || box >= len(o.marks) {
		return none
	}
	// A row comes after those around it, and a box has a higher number than those around it.
	id := int32(box)
	for row := o.rows.len - 1; row >= 0 && id != queryBox; row-- {
		first := o.rows.at(row).first
		for id > first {
			id = o.boxes.at(id).parent
		}
		if id == first {
			return int(row)
		}
	}
	return none
}
