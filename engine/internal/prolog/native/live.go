package native

import "fourport/engine/internal/prolog/compile"

// A translation is the making of one predicate's module. Its addresses count from the predicate's start.
type translation struct {
	*Backend
	Predicate
	live []registers // by address: those that the instruction there, or a later one, reads
}

// maxRegisters is more than any clause of a usual size needs.
const maxRegisters = 512

type registers [maxRegisters / 64]uint64

func (s *registers) has(r int) bool { return s[r/64]>>(r%64)&1 != 0 }

// operands returns the registers that an instruction reads, and the one that it writes or -1.
func (t *translation) operands(in compile.Instr) (reads []int, writes int) {
	a, b, c := int(in.A), int(in.B), int(in.C)
	span := func(from, count int) (list []int) {
		for i := range count {
			list = append(list, from+i)
		}
		return list
	}
	switch in.Op {
	case compile.Move, compile.Eval, compile.AddConst:
		return []int{b}, a
	case compile.Add, compile.Subtract, compile.Multiply, compile.IntDivide, compile.Modulo, compile.Apply:
		return []int{b, c}[:in.K.Arity()], a
	case compile.Load, compile.UnifyVar, compile.PutVar, compile.SetVar, compile.PutConst, compile.PutList, compile.PutStruct, compile.PutBox:
		return nil, a
	case compile.Store, compile.GetConst, compile.GetList, compile.GetStruct, compile.UnifyValue, compile.SetValue, compile.CompareConst, compile.Test:
		return []int{a}, -1
	case compile.GetValue, compile.Compare, compile.Same, compile.NotSame:
		return []int{a, b}, -1
	case compile.Builtin:
		return span(a, b), -1
	case compile.Call, compile.Execute:
		return span(0, t.Callee(int(in.K)).Arity), -1
	case compile.Switch, compile.Try, compile.Retry, compile.Trust:
		return span(0, t.Arity), -1
	}
	return nil, -1
}

// jumps reports whether an instruction's C is a jump that keeps the registers.
func jumps(in compile.Instr) bool {
	return in.C != 0 && (in.Op == compile.Builtin || in.Op == compile.Jump || compile.Compare <= in.Op && in.Op <= compile.NotSame)
}

// findLive goes backwards once, since every jump is forwards. It reports whether the code can be translated.
func (t *translation) findLive() bool {
	t.live = make([]registers, len(t.Code)+1)
	for at := len(t.Code) - 1; at >= 0; at-- {
		in, live := t.Code[at], &t.live[at]
		switch in.Op {
		case compile.Reserve, compile.PutArg:
			return false
		case compile.Call, compile.Execute, compile.Proceed, compile.Fail, compile.Jump, compile.Switch, compile.Try, compile.Retry, compile.Trust:
		default:
			*live = t.live[at+1]
		}
		for i := range live {
			if jumps(in) {
				live[i] |= t.live[at+int(in.C)][i]
			}
		}
		reads, writes := t.operands(in)
		if writes >= maxRegisters {
			return false
		} else if writes >= 0 {
			live[writes/64] &^= 1 << (writes % 64)
		}
		for _, r := range reads {
			if r >= maxRegisters {
				return false
			}
			live[r/64] |= 1 << (r % 64)
		}
	}
	return true
}

// starts returns the addresses at which the code can be entered. The first is 0.
func (t *translation) starts() []int {
	list := []int{0}
	for at, in := range t.Code {
		switch in.Op {
		case compile.Call:
			list = append(list, at+1+int(in.B))
		case compile.Retry, compile.Trust, compile.TrustElse:
			list = append(list, at)
		case compile.Builtin:
			if !t.isInLine(in) {
				list = append(list, at+1)
			}
		}
	}
	return list
}
