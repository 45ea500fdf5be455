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

func (t *translation) operands(in compile.Instr) (reads []int, writes int) {
	switch in.Op {
	case compile.Call, compile.Execute:
		return in.Operands(t.Callee(int(in.K)).Arity)
	}
	return in.Operands(t.Arity)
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
			if in.Jumps() {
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
