// Package syntax reads and writes Prolog text: tokens, operators, terms and their positions.
// Neither direction recurses, so the depth of a term is limited by memory alone.
package syntax

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/sorting"
)

// Fixity says where an operator stands.
type Fixity int

// The fixities. An atom can be an operator of each at once.
const (
	Prefix Fixity = iota
	Infix
	Postfix
)

// An Op is an operator definition. The zero Op is no operator.
type Op struct {
	Priority int
	Type     string // such as "xfy"
}

// FixityOf returns the fixity of an operator type, and whether it is one.
func FixityOf(opType string) (Fixity, bool) {
	switch opType {
	case "fx", "fy":
		return Prefix, true
	case "xfx", "xfy", "yfx":
		return Infix, true
	}
	return Postfix, opType == "xf" || opType == "yf"
}

// left and right are the highest priorities that the operands may have.
func (o Op) left() int  { return o.operand(o.Type[0]) }
func (o Op) right() int { return o.operand(o.Type[len(o.Type)-1]) }

func (o Op) operand(letter byte) int {
	if letter == 'y' {
		return o.Priority
	}
	return o.Priority - 1
}

// Ops is an operator table.
type Ops map[term.Atom][3]Op

// StandardOps returns a new table of the ISO operators, with the common ones of SICStus Prolog.
func StandardOps(atoms *term.Atoms) Ops {
	ops := make(Ops, 64)
	for _, row := range []struct {
		Op
		names string
	}{
		{Op{1200, "xfx"}, ":- -->"},
		{Op{1200, "fx"}, ":- ?-"},
		{Op{1150, "fx"}, "dynamic discontiguous initialization multifile"},
		{Op{1105, "xfy"}, "|"},
		{Op{1100, "xfy"}, ";"},
		{Op{1050, "xfy"}, "-> *->"},
		{Op{1000, "xfy"}, ","},
		{Op{900, "fy"}, `\+ spy nospy`},
		{Op{700, "xfx"}, `= \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >=`},
		{Op{550, "xfy"}, ":"},
		{Op{500, "yfx"}, `+ - /\ \/ xor`},
		{Op{400, "yfx"}, "* / // rem mod div << >>"},
		{Op{200, "xfx"}, "**"},
		{Op{200, "xfy"}, "^"},
		{Op{200, "fy"}, `- + \`},
	} {
		for name := range strings.FieldsSeq(row.names) {
			ops.Define(atoms.Intern(name), row.Op)
		}
	}
	return ops
}

// Define sets an operator, or removes it if the priority is 0. The type must be valid.
func (t Ops) Define(name term.Atom, op Op) {
	fixity, _ := FixityOf(op.Type)
	if op.Priority == 0 {
		op = Op{}
	}
	defs := t[name]
	defs[fixity] = op
	if t[name] = defs; defs == [3]Op{} {
		delete(t, name)
	}
}

// Names returns every operator's name, in a fixed order.
func (t Ops) Names() []term.Atom {
	names := slices.Collect(maps.Keys(t))
	sorting.Stable(names, cmp.Compare)
	return names
}

func (t Ops) has(name term.Atom) bool {
	_, ok := t[name]
	return ok
}

// Quotes says what text in double quotes stands for.
type Quotes int

// The values of the double_quotes flag.
const (
	AsCodes Quotes = iota
	AsChars
	AsAtom
)

// Settings are what a program can change about its syntax.
type Settings struct {
	Ops          Ops
	DoubleQuotes Quotes
}
