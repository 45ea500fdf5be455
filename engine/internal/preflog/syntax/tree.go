// Package syntax reads textbook Datalog, IRIS and PrefLog into one tree.
package syntax

import (
	"iter"
	"strconv"

	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
	"fourport/engine/internal/source"
)

// The limits on one clause. With term.MaxDepth they bound the recursion of every later stage.
const (
	MaxVariables  = setSize
	MaxGoals      = setSize // atoms, comparisons and prefix operators
	MaxNesting    = term.MaxDepth
	MaxOperations = 200 // arithmetic operators in one comparison
	MaxPower      = 100
	MaxExponent   = 1000 // of a decimal, as in 1.0e1000
)

// A Clause is a fact, a rule or a query.
type Clause struct {
	File *source.File
	// Span leaves out the full stop, and the ?- of a query.
	Span source.Span
	// Query marks a query, whose Head has no name and lists the variables that an answer shows.
	Query bool
	// Demand marks a magic rule. Its head is T0 wherever its body is better than F0.
	Demand bool
	// Origin is the clause that this one was rewritten from, or nil.
	Origin *Clause
	Head   Atom
	// Body is nil for a fact.
	Body *Goal
	// Variables describes term.Var(0), term.Var(1) and so on, in order of appearance.
	Variables []Variable
}

// A Variable is named without its question mark. Span is where it first occurs.
type Variable struct {
	Name string
	Span source.Span
}

// An Atom is a predicate's name applied to terms.
type Atom struct {
	Name string
	Args []term.ID
}

// A Predicate is a name with an arity.
type Predicate struct {
	Name  string
	Arity int
}

// Predicate returns the predicate that the atom belongs to.
func (a Atom) Predicate() Predicate { return Predicate{a.Name, len(a.Args)} }

func (p Predicate) String() string { return term.QuoteName(p.Name) + "/" + strconv.Itoa(p.Arity) }

// A Form says which kind of goal a Goal is.
type Form uint8

// The forms, with the fields of Goal that each uses.
const (
	Call    Form = iota // Atom
	Builtin             // Test
	And                 // Goals, none of which is an And
	Or                  // Goals
	Opt                 // Goals[0], Power
	Alt                 // Goals[0], Power
	Eps                 // Goals[0], Power
	Not                 // Goals[0], Shared
)

// A Goal is a body or a part of one.
type Goal struct {
	Form  Form
	Span  source.Span
	Atom  Atom
	Test  Test
	Goals []*Goal
	Power int
	// Shared has the variables that get their values outside a negation. The rest mean "there is none".
	Shared Set
}

// Shift returns the effect of a goal's operator, if it has one, inside that of others.
func (g *Goal) Shift(outer truth.Shift) truth.Shift {
	if g.Form == Alt || g.Form == Eps {
		outer.True += truth.Value(g.Power)
	}
	if g.Form == Opt || g.Form == Eps {
		outer.False += truth.Value(g.Power)
	}
	return outer
}

// Prefers reports whether a goal is opt, alt or ε of another.
func (g *Goal) Prefers() bool { return Opt <= g.Form && g.Form <= Eps }

// Optional reports whether a goal is better than F0 even where its operand is not.
func (g *Goal) Optional() bool { return g.Shift(truth.Shift{}).False > 0 }

// Walk yields a goal and all the goals inside it, in the order of the text. A nil goal has none.
func (g *Goal) Walk() iter.Seq[*Goal] {
	return func(yield func(*Goal) bool) { g.walk(yield) }
}

func (g *Goal) walk(yield func(*Goal) bool) bool {
	if g == nil || !yield(g) {
		return false
	}
	for _, inner := range g.Goals {
		if !inner.walk(yield) {
			return false
		}
	}
	return true
}

// Terms returns the arguments of a Call or the operands of a Builtin, and nil for any other goal.
func (g *Goal) Terms() []term.ID {
	if g.Form == Call {
		return g.Atom.Args
	}
	return g.Test.Right.AppendTerms(g.Test.Left.AppendTerms(nil))
}

// A Check is what a Test asks of its operands.
type Check uint8

// The checks. Those from IsSymbol on have one operand, and the last two have none.
const (
	Equal Check = iota
	NotEqual
	Identical
	NotIdentical
	Less
	LessEqual
	Greater
	GreaterEqual
	SameType
	Matches
	IsSymbol
	IsInteger
	IsDecimal
	IsNumber
	IsSchemaType // a type that no term has, as its literals cannot be written
	True
	False
)

// A Test is a comparison or a named built-in. Its value is T0 or F0.
type Test struct {
	Check       Check
	Left, Right *Expr
}

// An Expr is a term if Op is zero, and otherwise one of + - * / % applied to Left and Right.
// A minus sign alone has no Left: a 0 there would become one of the program's constants.
type Expr struct {
	Op          byte
	Term        term.ID
	Left, Right *Expr
}

// AppendTerms appends the terms at the leaves of an expression, which may be nil.
func (e *Expr) AppendTerms(terms []term.ID) []term.ID {
	switch {
	case e == nil:
		return terms
	case e.Op == 0:
		return append(terms, e.Term)
	}
	return e.Right.AppendTerms(e.Left.AppendTerms(terms))
}
