package native

import (
	"math/bits"

	"fourport/engine/internal/prolog/compile"
)

// maxRegisters is more than any clause of a usual size needs.
const maxRegisters = 512

// A registerSet has a bit for each register.
type registerSet [maxRegisters / wordBits]uint64

const wordBits = 64

func (s *registerSet) add(r int)    { s[r/wordBits] |= 1 << (r % wordBits) }
func (s *registerSet) remove(r int) { s[r/wordBits] &^= 1 << (r % wordBits) }

func (s *registerSet) addAll(other *registerSet) {
	for i := range s {
		s[i] |= other[i]
	}
}

// each visits the members in ascending order.
func (s *registerSet) each(visit func(r int)) {
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			visit(i*wordBits + bits.TrailingZeros64(word))
		}
	}
}

func (t *translation) operands(in compile.Instr) (reads []int, writes int) {
	switch in.Op {
	case compile.Call, compile.Execute:
		return in.Operands(t.Callee(int(in.K)).Arity)
	}
	return in.Operands(t.Arity)
}

// findLive goes backwards once, since every jump is forwards. It reports whether the code can be translated.
func (t *translation) findLive() bool {
	t.live = make([]registerSet, len(t.Code)+1)
	for at := len(t.Code) - 1; at >= 0; at-- {
		in, live := t.Code[at], &t.live[at]
		switch in.Op {
		case compile.Reserve, compile.PutArg:
			return false
		case compile.Call, compile.Execute, compile.Proceed, compile.Fail, compile.Jump,
			compile.Switch, compile.Try, compile.Retry, compile.Trust:
			// No register reaches the next instruction.
		default:
			*live = t.live[at+1]
		}
		if in.Jumps() {
			live.addAll(&t.live[at+int(in.C)])
		}
		reads, writes := t.operands(in)
		if writes >= maxRegisters {
			return false
		}
		if writes >= 0 {
			live.remove(writes)
		}
		for _, r := range reads {
			if r >= maxRegisters {
				return false
			}
			live.add(r)
		}
	}
	return true
}
