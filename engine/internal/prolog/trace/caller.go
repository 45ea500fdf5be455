package trace

import (
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// A Caller is the text of the clause, or the query, in which a box's goal is written.
type Caller struct {
	*machine.Origin
	InQuery bool
	// Goals are those of its body that are no control construct, in order. The one at Position led to the box.
	Goals    []CallerGoal
	Position int
	// Plain says that the body is a conjunction of those goals, as they are written, and so is safe to edit.
	Plain bool
	// Parameters has, for each argument of the head, the name of the variable that it is, or "".
	Parameters []string
}

// A CallerGoal is one goal of a Caller.
type CallerGoal struct {
	Span source.Span
	Name string
	// Own says that the program defines it.
	Own bool
}

// Caller returns where a box was called from, unless that is an asserted clause, which has no text.
func (l Log) Caller(id int) (c Caller, found bool) {
	b := l.boxes.at(l.writtenBox(int32(id)))
	if b.site == none {
		return c, false
	}
	s := l.shape(l.activations.at(b.activation).clause)
	o := s.clause.Origin
	if o == nil {
		return c, false
	}
	c = Caller{Origin: o, InQuery: o == l.query}
	for _, g := range s.body.Sites {
		if g.Kind == compile.CutGoal || g.Kind == compile.Choice {
			continue
		}
		if g.Site == int(b.site) {
			c.Position = len(c.Goals)
		}
		f := s.heap.FunctorOf(g.Term)
		c.Goals = append(c.Goals, CallerGoal{o.Sites[g.Site], s.heap.Atoms.Text(f.Name()), l.isDefined(f)})
	}
	c.Plain = len(c.Goals) == len(s.body.Sites) && !isGrammarRule(o)
	for i := range s.heap.Args(s.head) {
		name := ""
		if arg := s.heap.Arg(s.head, i); arg.IsVar() {
			name = s.style.Name(arg)
		}
		c.Parameters = append(c.Parameters, name)
	}
	return c, len(c.Goals) > 0
}

// BaseValues returns the integers that the heads of a box's predicate have for one argument.
func (l Log) BaseValues(id, argument int) (values []int) {
	clauses := l.clausesOf(int32(id))
	for _, clause := range clauses[:min(len(clauses), gaugedClauses)] {
		s := l.shape(clause)
		if value := s.heap.Arg(s.head, argument); value.Tag() == term.Int {
			values = append(values, int(value.Int()))
		}
	}
	return values
}

// A ClauseUse says how often a clause has been entered.
type ClauseUse struct {
	*machine.Origin
	Count int
}

// ClauseUses counts the entries to the clauses that have a text, in the later half of the record, in order of first use.
func (l Log) ClauseUses() (uses []ClauseUse) {
	position := map[*machine.Origin]int{}
	for a := l.activations.len / 2; a < l.activations.len; a++ {
		o := l.activations.at(a).clause.Origin
		if o == nil || o == l.query {
			continue
		}
		if _, known := position[o]; !known {
			position[o] = len(uses)
			uses = append(uses, ClauseUse{Origin: o})
		}
		uses[position[o]].Count++
	}
	return uses
}

// isDefined reports whether the program has a predicate of some name, in any module.
func (l Log) isDefined(functor term.Cell) bool { return len(l.machine.Program.Definers(functor)) > 0 }
