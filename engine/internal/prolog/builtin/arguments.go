package builtin

import (
	"unicode/utf8"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

// These functions check an argument, raise the ISO error if it is wrong, and return its value.

func bound(m vm, c cell) cell {
	c = m.Deref(c)
	if c.IsVar() {
		panic(fault.Instantiation())
	}
	return c
}

func isVar(m vm, c cell) bool { return m.Deref(c).IsVar() }

func atomArg(m vm, c cell) term.Atom {
	c = bound(m, c)
	if !c.IsAtom() {
		panic(fault.Type("atom", c))
	}
	return c.Atom()
}

func nameArg(m vm, c cell) string { return m.Atoms.Text(atomArg(m, c)) }

func callableArg(m vm, c cell) cell {
	c = bound(m, c)
	if !c.IsCallable() {
		panic(fault.Type("callable", c))
	}
	return m.AsHead(c)
}

// intArg brings a big integer down to just outside the range of small ones, which is past every limit.
func intArg(m vm, c cell) int {
	c = bound(m, c)
	switch {
	case c.Tag() == term.Int:
		return int(c.Int())
	case !m.IsInteger(c):
		panic(fault.Type("integer", c))
	case m.IsNegative(c):
		return term.MinInt - 1
	}
	return term.MaxInt + 1
}

func countArg(m vm, c cell) int {
	n := intArg(m, c)
	if n < 0 {
		panic(fault.Domain("not_less_than_zero", c))
	}
	return n
}

// unknown is what optionalCount returns for a variable.
const unknown = -1

func optionalCount(m vm, c cell) int {
	if isVar(m, c) {
		return unknown
	}
	return countArg(m, c)
}

func needList(m vm, c cell) {
	if _, tail := m.SkipList(m.Deref(c)); tail != term.NilCell {
		bound(m, tail)
		panic(fault.Type("list", c))
	}
}

// needPartialList is needList for a result, which may end in a variable.
func needPartialList(m vm, c cell) {
	if _, tail := m.SkipList(m.Deref(c)); tail != term.NilCell && !tail.IsVar() {
		panic(fault.Type("list", c))
	}
}

func listArg(m vm, c cell) []cell {
	items, tail := m.Items(m.Deref(c))
	if tail != term.NilCell {
		needList(m, c)
	}
	return items
}

func partialListArg(m vm, c cell) []cell {
	needPartialList(m, c)
	items, _ := m.Items(m.Deref(c))
	return items
}

// asChar returns the character of a one-character atom.
func asChar(m vm, c cell) (rune, bool) {
	if c.Tag() != term.AtomTag {
		return 0, false
	}
	name := m.Atoms.Text(c.Atom())
	r, size := utf8.DecodeRuneInString(name)
	return r, size > 0 && size == len(name)
}

func charArg(m vm, c cell) rune {
	r, ok := asChar(m, bound(m, c))
	if !ok {
		panic(fault.Type("character", c))
	}
	return r
}

func codeArg(m vm, c cell) rune {
	n := intArg(m, c)
	if n < 0 || n > utf8.MaxRune || !utf8.ValidRune(rune(n)) {
		panic(fault.Representation("character_code"))
	}
	return rune(n)
}

// unqualified drops the Module: before a term.
func unqualified(m vm, c cell) cell { return bound(m, compile.Unqualified(&m.Heap, c)) }

// indicatorArg returns the functor that Name/Arity, or a grammar rule's Name//Arity, stands for.
func indicatorArg(m vm, c cell) cell {
	c = unqualified(m, c)
	if !m.Is(c, term.Slash, 2) && !m.Is(c, term.IntDivide, 2) {
		panic(fault.Type("predicate_indicator", c))
	}
	name, arity := unqualified(m, m.Arg(c, 0)), bound(m, m.Arg(c, 1))
	atom, n := atomArg(m, name), countArg(m, arity)
	if m.Is(c, term.IntDivide, 2) {
		n += 2
	}
	if n > machine.MaxArity {
		panic(fault.Representation("max_arity"))
	}
	return term.Functor(atom, n)
}

func booleanArg(m vm, c cell) (value, ok bool) {
	c = bound(m, c)
	return c == term.True.Cell(), c == term.True.Cell() || c == term.False.Cell()
}
