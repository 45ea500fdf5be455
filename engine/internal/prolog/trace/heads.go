package trace

import (
	"strconv"

	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/unify"
)

// Heads has a goal and the heads that it is matched against, as text that can be read back.
type Heads struct {
	Goal  string `json:"goal"`
	Heads []Head `json:"heads"`
	// Current is the index in Heads of the clause that the box is in or will try next.
	Current int `json:"current"`
}

// A Head is the head of a clause, or with Clause 0, the right side of "=".
type Head struct {
	Clause int    `json:"clause"`
	Text   string `json:"text"`
}

// Heads returns the unifications that a step is about: its own box's, or else those of the clause that it is in.
func (l Log) Heads(step int) (out Heads) {
	if step < 1 || step > l.Len() {
		return out
	}
	t, id := l.time(step), l.event(step).box
	isEquation := func(id int32) bool { return l.heap().Is(l.boxes.at(id).goal, term.Equal, 2) }
	for id != queryBox && len(l.clausesOf(id)) == 0 && !isEquation(id) {
		id = l.boxes.at(id).parent
	}
	if id == queryBox {
		return out
	}
	s := l.snapshot(l.called(id))
	goal := s.take(l.boxes.at(id).goal, valueDepth, unify.MaxNodes/2) // the head has the other half
	s.openElisions(goal)
	style := s.style(0, 0)
	style.Spaced = true
	style.NumberVars = false
	style.MaxBytes = bytesPerCell * briefCells
	if isEquation(id) {
		return Heads{Goal: style.Text(&s.Heap, s.Arg(goal, 0)), Heads: []Head{{Text: style.Text(&s.Heap, s.Arg(goal, 1))}}}
	}
	out.Goal = style.Text(&s.Heap, goal)
	out.Current = none
	first, attempts := l.attempts(id, t, maxReasons)
	for i, a := range attempts {
		if a.state == "current" || a.state == "waiting" && out.Current == none {
			out.Current = i
		}
		head := s.head(a.clause, id)
		out.Heads = append(out.Heads, Head{Clause: first + i + 1, Text: style.Text(&s.Heap, head)})
	}
	out.Current = max(out.Current, 0)
	return out
}

// openElisions puts a new variable for each part that take has left out of a term. As the atom "...",
// it would clash with a head that the whole term matches.
func (s *snapshot) openElisions(t term.Cell) {
	if !s.clipped {
		return
	}
	elision, count := s.NewAtom("..."), 0
	for todo := []term.Cell{t}; len(todo) > 0; todo = todo[1:] {
		for i, arg := range s.Args(todo[0]) {
			arg = s.Deref(arg)
			if arg != elision {
				todo = append(todo, arg)
				continue
			}
			count++
			v := s.NewVar()
			s.Args(todo[0])[i] = v
			s.fresh[v] = "_More" + strconv.Itoa(count)
		}
	}
}
