package syntax

import (
	"strconv"
	"strings"

	"fourport/engine/internal/preflog/term"
)

// A Printer writes parts of a clause so that they read back the same.
type Printer struct {
	Terms *term.Table
	// Clause names the variables as they were written. Without it each is "_".
	Clause *Clause
	// Value, if set, replaces each term before it is written.
	Value func(term.ID) term.ID
}

// Term writes a term.
func (p Printer) Term(id term.ID) string {
	if p.Value != nil {
		id = p.Value(id)
	}
	return p.Terms.Text(id, term.Bare, func(v term.ID) string {
		if p.Clause == nil || v.Index() >= len(p.Clause.Variables) {
			return "_"
		}
		return p.Clause.File.Slice(p.Clause.Variables[v.Index()].Span)
	})
}

// Atom writes an atom.
func (p Printer) Atom(a Atom) string {
	name := term.Bare(a.Name)
	if _, reserved := prefixForm(token{kind: tokenName, text: name}); reserved {
		name = term.Quote(a.Name)
	}
	if len(a.Args) == 0 {
		return name
	}
	args := make([]string, len(a.Args))
	for i, arg := range a.Args {
		args[i] = p.Term(arg)
	}
	return name + "(" + strings.Join(args, ", ") + ")"
}

// Rule writes a fact, a rule or a query.
func (p Printer) Rule(c *Clause) string {
	switch {
	case c.Query:
		return "?- " + p.Goal(c.Body) + "."
	case c.Body == nil:
		return p.Atom(c.Head) + "."
	}
	return p.Atom(c.Head) + " :- " + p.Goal(c.Body) + "."
}

// Operator returns the word of a goal that has other goals in it.
func (g *Goal) Operator() string {
	word := [...]string{And: "and", Or: "or", Opt: "opt", Alt: "alt", Eps: "ε", Not: "not"}[g.Form]
	if g.Prefers() && g.Power != 1 {
		word += "^" + strconv.Itoa(g.Power)
	}
	return word
}

// Goal writes a goal.
func (p Printer) Goal(g *Goal) string {
	switch g.Form {
	case Call:
		return p.Atom(g.Atom)
	case Builtin:
		return p.test(g.Test)
	}
	parts := make([]string, len(g.Goals))
	for i, inner := range g.Goals {
		parts[i] = p.Goal(inner)
		if inner.Form == Or || inner.Form == And && g.Form != Or {
			parts[i] = "(" + parts[i] + ")"
		}
	}
	if g.Form == And || g.Form == Or {
		return strings.Join(parts, " "+g.Operator()+" ")
	}
	return g.Operator() + " " + parts[0]
}

// checkNames has a sign for each check that is written between its operands, and a name for each other.
var checkNames = [...]string{
	Equal:        "=",
	NotEqual:     "!=",
	Identical:    "EXACT_EQUAL",
	NotIdentical: "NOT_EXACT_EQUAL",
	Less:         "<",
	LessEqual:    "<=",
	Greater:      ">",
	GreaterEqual: ">=",
	SameType:     "SAME_TYPE",
	Matches:      "REGEX",
	IsSymbol:     "IS_STRING",
	IsInteger:    "IS_INTEGER",
	IsDecimal:    "IS_DECIMAL",
	IsNumber:     "IS_NUMERIC",
	IsSchemaType: "FALSE", // which type was written is not kept, and no term has any of them
	True:         "TRUE",
	False:        "FALSE",
}

func (p Printer) test(t Test) string {
	name := checkNames[t.Check]
	isSign := name[0] < 'A'
	switch {
	case isSign:
		return p.expr(t.Left, false) + " " + name + " " + p.expr(t.Right, false)
	case t.Check >= IsSchemaType:
		return name
	case t.Right == nil:
		return name + "(" + p.expr(t.Left, false) + ")"
	}
	return name + "(" + p.expr(t.Left, false) + ", " + p.expr(t.Right, false) + ")"
}

func (p Printer) expr(e *Expr, nested bool) string {
	if e.Op == 0 {
		return p.Term(e.Term)
	}
	text := string(e.Op) + " " + p.expr(e.Right, true)
	if e.Left != nil {
		text = p.expr(e.Left, true) + " " + text
	}
	if nested {
		return "(" + text + ")"
	}
	return text
}
