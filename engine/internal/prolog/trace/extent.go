package trace

import (
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

// An Extent is a guess, from the program's text, at how much room a query's boxes will need. It is made once, so that a
// small program can be drawn large at a scale that never changes.
type Extent struct {
	// Levels is how deep the calls can go, up to maxLevels.
	Levels int `json:"levels"`
	// Goals and Columns measure the longest body that the query can reach.
	Goals   int `json:"goals"`
	Columns int `json:"columns"`
}

const (
	maxLevels = 8
	// A program that takes more clauses or terms than this to measure is simply large.
	extentBudget = 3000
	// Of a predicate with more clauses, the rest are taken to be like these.
	clausesMeasured = 20
)

type extentWalk struct {
	*Recorder
	Extent
	budget int
	// deepest has, for each predicate, the greatest level at which it has been measured.
	deepest map[*machine.Pred]int
}

func (r *Recorder) extentOfQuery() Extent {
	if r.extent.Levels == 0 {
		w := extentWalk{Recorder: r, Extent: Extent{Levels: 1}, budget: extentBudget, deepest: map[*machine.Pred]int{}}
		query := r.activationAt(queryBox, never)
		if query != none {
			w.clause(r.activations.at(query).clause, 1)
		}
		if query == none || w.budget < 0 {
			w.Extent = Extent{Levels: maxLevels, Goals: maxLevels, Columns: maxLevels * maxColumns}
		}
		r.extent = w.Extent
	}
	return r.extent
}

// clause measures a body whose goals are called at a level.
func (w *extentWalk) clause(c *machine.Clause, level int) {
	shape := w.shape(c)
	goals, columns := 0, 0
	for _, g := range shape.body.Sites {
		if g.Kind != compile.Plain || w.budget < 0 {
			continue
		}
		goals++
		columns += columnsFor(shape.heap, shape.style, g.Term)
		w.goal(shape.heap, g.Term, level)
	}
	if columns > w.Columns {
		w.Goals = goals
		w.Columns = columns
	}
}

// goal measures a goal. A built-in may call what is named in its arguments, with more arguments added.
func (w *extentWalk) goal(h *term.Heap, goal term.Cell, level int) {
	w.Levels = max(w.Levels, level)
	goal = h.Deref(goal)
	if level == maxLevels || !goal.IsCallable() {
		return
	}
	if pred := w.machine.Program.Reached(h.FunctorOf(goal)); pred != nil {
		w.predicate(pred, level)
		return
	}
	const mostAdded = 3
	for todo := []term.Cell{goal}; len(todo) > 0 && w.budget >= 0; todo = todo[1:] {
		w.budget--
		part := h.Deref(todo[0])
		if !part.IsCallable() {
			continue
		}
		todo = append(todo, h.Args(part)...)
		f := h.FunctorOf(part)
		for arity := f.Arity(); arity <= f.Arity()+mostAdded; arity++ {
			if pred := w.machine.Program.Reached(term.Functor(f.Name(), arity)); pred != nil {
				w.predicate(pred, level+1)
			}
		}
	}
}

func (w *extentWalk) predicate(pred *machine.Pred, level int) {
	w.Levels = max(w.Levels, level)
	if level == maxLevels || w.deepest[pred] >= level {
		return
	}
	w.deepest[pred] = level
	clauses := w.machine.Program.Clauses(pred)
	for n := 0; n < clausesMeasured && clauses.More() && w.budget >= 0; n++ {
		w.budget--
		if c := clauses.Next(); c.IsRule {
			w.clause(c, level+1)
		}
	}
}
