package builtin

import (
	"math"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/term"
)

func (s *System) installArithmetic() {
	s.iso("is", 2, func(m vm, a []cell) bool { return m.Unify(a[0], m.Arith.Eval(a[1])) })
	for mode := compile.Less; mode <= compile.GreaterEqual; mode++ {
		s.isoTest(s.Program.Atoms.Text(mode.Name()), 2, func(m vm, a []cell) bool { return mode.Holds(m.Arith.Compare(a[0], a[1])) })
	}
	// The library has the commonest case of each, which can then run as generated code.
	s.behind("succ", 2, succ)
	s.behind("plus", 3, plus)
	s.behind("between", 3, between)
}

func sum(m vm, a, b cell) cell        { return m.Arith.Apply(term.Functor(term.Plus, 2), a, b) }
func difference(m vm, a, b cell) cell { return m.Arith.Apply(term.Functor(term.Minus, 2), a, b) }

func succ(m vm, a []cell) bool {
	for _, c := range a {
		optionalCount(m, c)
	}
	if !isVar(m, a[0]) {
		return m.Unify(a[1], sum(m, a[0], term.SmallInt(1)))
	}
	return intArg(m, a[1]) > 0 && m.Unify(a[0], difference(m, a[1], term.SmallInt(1)))
}

func plus(m vm, a []cell) bool {
	for _, c := range a {
		c = m.Deref(c)
		if !c.IsVar() && !c.IsNumber() {
			panic(fault.Type("number", c))
		}
	}
	switch {
	case isVar(m, a[0]):
		return m.Unify(a[0], difference(m, a[2], a[1]))
	case isVar(m, a[1]):
		return m.Unify(a[1], difference(m, a[2], a[0]))
	}
	return m.Unify(a[2], sum(m, a[0], a[1]))
}

func between(m vm, a []cell) bool {
	intArg(m, a[0])
	high := bound(m, a[1])
	endless := m.IsNamed(high, "inf", 0) || m.IsNamed(high, "infinite", 0)
	if !endless {
		intArg(m, high)
	}
	if !isVar(m, a[2]) {
		intArg(m, a[2])
		return m.Arith.Compare(a[0], a[2]) <= 0 && (endless || m.Arith.Compare(a[2], high) <= 0)
	}
	count := math.MaxInt
	if !endless {
		count = intArg(m, difference(m, high, a[0])) + 1
	}
	return each(m, a, count, func(m vm, a []cell, i int) bool {
		if low := m.Deref(a[0]); low.Tag() == term.Int {
			return m.Unify(a[2], m.NewInt(low.Int()+int64(i)))
		}
		return m.Unify(a[2], sum(m, a[0], term.SmallInt(i)))
	})
}
