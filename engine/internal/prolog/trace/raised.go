package trace

import (
	"slices"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// A Raising is the goal that raised the exception that ended a query.
type Raising struct {
	// Goal is written as writeq/1 does.
	Goal string
	// Name and Arity are those of its predicate.
	Name  string
	Arity int
	// At is the goal itself as it is written, or else the innermost written goal that it is inside.
	At WrittenGoal
	// Values has the variables of At that were bound, as "X = 1".
	Values []string
	// IsInstantiation says that the error is about a variable. If not, Source may say where the bad value came from.
	IsInstantiation bool
	Source          *ValueSource
	Chain           CallChain
	box             int32
}

// A WrittenGoal is a goal of a clause or of the query.
type WrittenGoal struct {
	Text    string
	InQuery bool
	// Place is the goal's, and Clause that of its clause. Both are nil if that was asserted.
	Place, Clause *source.Place
	File          *source.File
	Span          source.Span
}

// A ValueSource is where a value entered the calls that led to an error.
type ValueSource struct {
	// Variable holds the value in the goal that raised the error.
	Variable string
	// Goal has the value written in it; or else Computed is set, and it gave the value when it succeeded.
	Goal     WrittenGoal
	Computed bool
	// By is the clause by which it succeeded, if any.
	By *source.Place
}

// maxCallersSearched is how far up the calls a variable or a value is followed, and maxGoalsSearched how far along a clause.
const maxCallersSearched, maxGoalsSearched = 2000, 100

// Raising examines the whole record of a query that an exception has ended. It returns nil if no goal raised it.
func (l Log) Raising(poll func()) *Raising {
	b := int32(queryBox)
	for inner := l.raisedInside(b); inner != none; inner = l.raisedInside(b) {
		b = inner
	}
	written := l.writtenBox(b)
	if written == queryBox {
		return nil
	}
	at, t := l.boxes.at(written), l.called(b)
	r := &Raising{
		Goal: l.quotedGoal(b), Name: l.boxName(b), Arity: l.heap().FunctorOf(l.boxes.at(b).goal).Arity(),
		At: l.writtenGoal(at.activation, int(at.site)), Chain: l.chainTo(b), box: b,
	}
	for _, v := range l.siteVariables(written) {
		if v.name != "" && !l.derefAt(v.cell, t).IsVar() && len(r.Values) < maxVariables {
			r.Values = append(r.Values, v.name+" = "+l.spoken(v.cell, t))
		}
	}
	ball := l.balls[l.lastEventOf(b).ball()].Heap(l.machine.Atoms)
	if thrown := ball.Deref(ball.Cells[0]); ball.IsNamed(thrown, "error", 2) {
		r.IsInstantiation = ball.IsNamed(ball.Arg(thrown, 0), "instantiation_error", 0)
		if key := badValue(ball, ball.Arg(thrown, 0)); key != 0 {
			r.Source = l.valueSource(b, key, poll)
		}
	}
	return r
}

// raisedInside returns the goal from which the exception that left a box came, or none. It need not be the last that
// was called there, since a cleanup may have run.
func (l Log) raisedInside(parent int32) int32 {
	b := l.boxes.at(parent).lastChild
	for looked := 0; b != none && looked < maxGoalsSearched; looked++ {
		e := l.lastEventOf(b)
		if e.kind == exceptionPort && (parent == queryBox || slices.Equal(l.balls[e.ball()], l.balls[l.lastEventOf(parent).ball()])) {
			return b
		}
		b = l.siblings.at(b).prev
	}
	return none
}

// badValue returns the key of the value that an error is about, or 0.
func badValue(h *term.Heap, formal term.Cell) term.Cell {
	if h.IsNamed(formal, "evaluation_error", 1) && h.IsNamed(h.Arg(formal, 0), "zero_divisor", 0) {
		return h.Key(term.SmallInt(0))
	}
	if !h.IsNamed(formal, "type_error", 2) && !h.IsNamed(formal, "domain_error", 2) {
		return 0
	}
	value := h.Arg(formal, 1)
	if !h.IsNamed(h.Arg(formal, 0), "evaluable", 0) || !h.Is(value, term.Slash, 2) {
		return h.Key(value)
	}
	name, arity := h.Arg(value, 0), h.Arg(value, 1)
	switch {
	case arity == term.SmallInt(0):
		return h.Key(name)
	case name.IsAtom() && arity.Tag() == term.Int:
		return term.Functor(name.Atom(), int(arity.Int()))
	}
	return 0
}

func (l Log) writtenGoal(a int32, site int) WrittenGoal {
	c := l.activations.at(a).clause
	g := WrittenGoal{Text: l.shape(c).goalText(site), InQuery: c.Origin == l.query}
	if o := c.Origin; o != nil {
		g.File, g.Span = o.File, o.Sites[site]
		g.Place, g.Clause = new(o.File.Place(g.Span)), clausePlace(c)
	}
	return g
}

// A siteVariable is a variable of a written goal: its name, and its cells in the clause and in the use of that.
type siteVariable struct {
	name         string
	stored, cell term.Cell
}

// siteVariables returns the variables that are written in a box's goal.
func (l Log) siteVariables(b int32) (vars []siteVariable) {
	box, shape := l.boxes.at(b), l.shape(l.writtenIn(b))
	written := shape.heap.Vars(shape.body.Sites[box.site].Term)
	for _, v := range written[:min(len(written), maxVariables)] {
		i := slices.Index(shape.vars, v)
		cell := term.Pointer(term.Ref, shape.variableAddr(l.activations.at(box.activation), i))
		vars = append(vars, siteVariable{shape.names[i], v, cell})
	}
	return vars
}

// valueSource follows a value back from the goal that it upset. It gives up wherever the value could have come two ways.
func (l Log) valueSource(raiser int32, key term.Cell, poll func()) *ValueSource {
	isBad := func(t term.Cell) bool { return !t.IsVar() && (l.heap().Key(t) == key || l.heap().FunctorOf(t) == key) }
	has := func(t term.Cell, time int32) bool {
		found, _ := l.search(t, time, isBad)
		return found
	}
	var name string
	b, time := l.writtenBox(raiser), l.called(raiser)
	for climbed := 0; b != queryBox && climbed < maxCallersSearched; climbed++ {
		poll()
		box := l.boxes.at(b)
		holders := slices.DeleteFunc(l.siteVariables(b), func(v siteVariable) bool { return !has(v.cell, time) })
		isWritten := l.isWrittenIn(b, key)
		if isWritten && len(holders) == 0 && climbed > 0 {
			return &ValueSource{Variable: name, Goal: l.writtenGoal(box.activation, int(box.site))}
		}
		if isWritten || len(holders) != 1 {
			return nil
		}
		if climbed == 0 {
			name = holders[0].name
		}
		if !has(holders[0].cell, l.activations.at(box.activation).event) {
			for b != none && has(holders[0].cell, l.called(b)) {
				b = l.boxes.at(b).left
			}
			if b == none || l.boxes.at(b).site == none || b == l.writtenBox(raiser) {
				return nil
			}
			giver := l.writtenGoal(box.activation, int(l.boxes.at(b).site))
			return &ValueSource{Variable: name, Goal: giver, Computed: true, By: l.provedBy(b, time)}
		}
		b, time = l.writtenBox(box.parent), l.called(box.parent)
	}
	return nil
}

// isWrittenIn reports whether the text of a box's goal has a term with some key among its arguments.
func (l Log) isWrittenIn(b int32, key term.Cell) bool {
	shape := l.shape(l.writtenIn(b))
	h, goal := shape.heap, shape.body.Sites[l.boxes.at(b).site]
	if goal.Kind == compile.Interpreted {
		return false
	}
	for todo := slices.Clone(h.Args(goal.Term)); len(todo) > 0; todo = todo[1:] {
		t := h.Deref(todo[0])
		if h.Key(t) == key || h.FunctorOf(t) == key {
			return true
		}
		todo = append(todo, h.Args(t)...)
	}
	return false
}

// provedBy returns the place of the clause that a box had last entered at a time, or nil.
func (l Log) provedBy(b, t int32) *source.Place {
	if a := l.activationAt(b, t); a != none {
		return clausePlace(l.activations.at(a).clause)
	}
	return nil
}
