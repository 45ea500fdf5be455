// Package syntax reads textbook Datalog, IRIS and PrefLog into one tree.
package syntax

import (
	"iter"
	"strconv"

	"fourport/engine/internal/preflog/term"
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
	Head  Atom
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
	Not                 // Goals[0]
)

// A Goal is a body or a part of one.
type Goal struct {
	Form  Form
	Span  source.Span
	Atom  Atom
	Test  Test
	Goals []*Goal
	Power int
}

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
