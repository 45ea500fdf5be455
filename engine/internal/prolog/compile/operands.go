package compile

import (
	"math/bits"
	"slices"
)

// A place is a register, which is its own number, or a slot, which comes below none.
func slotPlace(y int) int     { return none - 1 - y }
func placeSlot(place int) int { return none - 1 - place }

// Operands returns the registers that an instruction reads, and the one that it writes or -1. The arity is
// that of the predicate that it calls, or whose clause it chooses.
func (in Instr) Operands(arity int) (reads []int, writes int) {
	a, b, c := int(in.A), int(in.B), int(in.C)
	span := func(from, count int) (list []int) {
		for i := range count {
			list = append(list, from+i)
		}
		return list
	}
	switch in.Op {
	case Move, Eval, AddConst:
		return []int{b}, a
	case Add, Subtract, Multiply, IntDivide, Modulo, Apply:
		return []int{b, c}[:in.K.Arity()], a
	case Load, UnifyVar, PutVar, SetVar, PutConst, PutList, PutStruct, PutBox, PutArg:
		return nil, a
	case Store, GetConst, GetList, GetStruct, UnifyValue, SetValue, CompareConst, Test, Enter:
		return []int{a}, none
	case GetValue, Compare, Same, NotSame:
		return []int{a, b}, none
	case Builtin:
		return span(a, b), none
	case Call, Execute, Switch, Try, Retry, Trust:
		return span(0, arity), none
	}
	return nil, none
}

// Jumps reports whether an instruction's C is a jump that keeps the registers.
func (in Instr) Jumps() bool {
	return in.C != 0 && (in.Op == Builtin || in.Op == Jump || Compare <= in.Op && in.Op <= NotSame)
}

// places is Operands with the slots of terms too.
func places(code []Instr, at, arity int) (reads []int, writes int) {
	in := code[at]
	reads, writes = in.Operands(arity)
	switch in.Op {
	case Load, UnifyValueY, SetValueY, PutArg:
		reads = append(reads, slotPlace(int(in.B)))
	case Store, UnifyVarY, SetVarY:
		writes = slotPlace(int(in.B))
	case Call:
		reads = appendLive(reads, code, at+int(in.B))
	case TryElse:
		reads = appendLive(reads, code, at+int(in.C)-1)
	}
	return reads, writes
}

// appendLive adds the places of the slots that a run of Live instructions names, given the position of its last.
func appendLive(list []int, code []Instr, last int) []int {
	for at := last; ; at-- {
		live := code[at]
		for word := uint64(live.K); word != 0; word &= word - 1 {
			list = append(list, slotPlace(SlotsPerLive*int(live.A)+bits.TrailingZeros64(word)))
		}
		if live.A == 0 {
			return list
		}
	}
}

// LiveAt returns the registers and the slots that hold terms which a clause needs from an instruction on.
func LiveAt(code []Instr, start int, arityOf func(call Instr) int) (registers, slots []int) {
	// readFirst returns the places that are read before the next call, on paths that have not yet written one.
	readFirst := func(place int) (found []int) {
		seen := map[int]bool{}
		for todo := []int{start}; len(todo) > 0; todo = todo[1:] {
			at := todo[0]
			arity := 0
			if seen[at] {
				continue
			}
			in := code[at]
			seen[at] = true
			if in.Op == Call || in.Op == Execute {
				arity = arityOf(in)
			}
			reads, writes := places(code, at, arity)
			found = append(found, reads...)
			if in.Jumps() {
				todo = append(todo, at+int(in.C))
			}
			ends := in.Op == Call || in.Op == Execute || in.Op == Proceed || in.Op == Fail || in.Op == Jump
			overwrites := writes != none && writes == place
			if !ends && !overwrites {
				todo = append(todo, at+1)
			}
		}
		return found
	}
	tried := map[int]bool{}
	for _, place := range readFirst(none) {
		if tried[place] {
			continue
		}
		tried[place] = true
		if !slices.Contains(readFirst(place), place) {
			continue
		}
		if place >= 0 {
			registers = append(registers, place)
		} else {
			slots = append(slots, placeSlot(place))
		}
	}
	return registers, slots
}
