package builtin

import (
	"math"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/term"
)

func (s *System) installLists() {
	s.extra("length", 2, length)
	s.extra("is_list", 1, func(m vm, a []cell) bool {
		_, tail := m.SkipList(m.Deref(a[0]))
		return tail == term.NilCell
	})
	s.helper("$list", 1, func(m vm, a []cell) bool {
		needList(m, a[0])
		return true
	})
	s.helper("$integer", 1, func(m vm, a []cell) bool {
		intArg(m, a[0])
		return true
	})
}

func length(m vm, a []cell) bool {
	known, tail := m.SkipList(m.Deref(a[0]))
	switch {
	case tail == term.NilCell:
		return (isVar(m, a[1]) || countArg(m, a[1]) == known) && m.Unify(a[1], term.SmallInt(known))
	case !tail.IsVar():
		panic(fault.Type("list", a[0]))
	case !isVar(m, a[1]):
		more := countArg(m, a[1]) - known
		return more >= 0 && m.Unify(tail, freshList(m, more))
	case m.Deref(a[1]) == tail:
		return false
	}
	return each(m, a, math.MaxInt, func(m vm, a []cell, more int) bool {
		_, tail := m.SkipList(m.Deref(a[0]))
		return m.Unify(tail, freshList(m, more)) && m.Unify(a[1], term.SmallInt(known+more))
	})
}

func freshList(m vm, length int) cell {
	if length == 0 {
		return term.NilCell
	}
	start := m.Alloc(2 * length)
	for at := start; at < m.Top; at += 2 {
		m.Cells[at] = term.Pointer(term.Ref, at)
		m.Cells[at+1] = term.Pointer(term.List, at+2)
	}
	m.Cells[m.Top-1] = term.NilCell
	return term.Pointer(term.List, start)
}
