package term

import (
	"cmp"
	"slices"
	"strings"
)

// Compare is the total order in which answers are listed: numbers by value, symbols by code point,
// function terms by name and arguments, and variables last.
func (t *Table) Compare(a, b ID) int {
	if a == b {
		return 0
	}
	if order, ok := t.CompareValues(a, b); ok && order != 0 {
		return order
	}
	switch ka, kb := t.Kind(a), t.Kind(b); {
	case ka != kb:
		return cmp.Compare(ka, kb)
	case ka == Variable:
		return cmp.Compare(a.Index(), b.Index())
	case t.Name(a) != t.Name(b):
		return strings.Compare(t.Name(a), t.Name(b))
	}
	return slices.CompareFunc(t.Args(a), t.Args(b), t.Compare)
}

// CompareValues is the order of <. It is defined for two numbers and for two symbols.
func (t *Table) CompareValues(a, b ID) (order int, ok bool) {
	if t.Kind(a) == Symbol && t.Kind(b) == Symbol {
		return strings.Compare(t.Name(a), t.Name(b)), true
	}
	m, aIsNumber := t.Value(a)
	n, bIsNumber := t.Value(b)
	return m.Compare(n), aIsNumber && bIsNumber
}
