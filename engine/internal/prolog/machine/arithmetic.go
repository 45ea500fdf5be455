package machine

import (
	"fourport/engine/internal/prolog/arith"
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
)

// Arithmetic on small integers is done here. Everything else goes to the evaluator.

func isSmall(n int64) bool { return uint64(n-term.MinInt) <= term.MaxInt-term.MinInt }

// evaluator also notes which goal an error would belong to.
func (m *Machine) evaluator(in *compile.Instr, next int) *arith.Evaluator {
	m.context, m.inline = term.Functor(in.Mode.Name(), 2), next
	return m.Arith
}

func (m *Machine) binary(in *compile.Instr, next int, a, b term.Cell) term.Cell {
	if a.Tag() == term.Int && b.Tag() == term.Int {
		i, j, n := a.Int(), b.Int(), int64(term.MaxInt+1)
		switch {
		case in.Op == compile.Add:
			n = i + j
		case in.Op == compile.Subtract:
			n = i - j
		case in.Op == compile.Multiply:
			if i == int64(int32(i)) && j == int64(int32(j)) {
				n = i * j
			}
		case j == 0:
		case in.Op == compile.IntDivide:
			n = i / j
		default:
			n = arith.Mod(i, j)
		}
		if isSmall(n) {
			return term.SmallInt(n)
		}
	}
	return m.evaluator(in, next).Apply(in.K, a, b)
}

func (m *Machine) compare(in *compile.Instr, next int, a, b term.Cell) bool {
	switch {
	case a.Tag() != term.Int || b.Tag() != term.Int:
		return in.Mode.Holds(m.evaluator(in, next).Compare(a, b))
	case int64(a) < int64(b):
		return in.Mode&compile.Less != 0
	case a == b:
		return in.Mode&compile.Equal != 0
	}
	return in.Mode&compile.Greater != 0
}
