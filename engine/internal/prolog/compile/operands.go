package compile

import (
	"math/bits"
	"slices"
)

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
		return []int{a}, -1
	case GetValue, Compare, Same, NotSame:
		return []int{a, b}, -1
	case Builtin:
		return span(a, b), -1
	case Call, Execute, Switch, Try, Retry, Trust:
		return span(0, arity), -1
	}
	return nil, -1
}

// Jumps reports whether an instruction's C is a jump that keeps the registers.
func (in Instr) Jumps() bool {
	return in.C != 0 && (in.Op == Builtin || in.Op == Jump || Compare <= in.Op && in.Op <= NotSame)
}

// places is Operands with the slots of terms too. The slot y is the place -2-y.
func places(code []Instr, at, arity int) (reads []int, writes int) {
	in := code[at]
	reads, writes = in.Operands(arity)
	switch in.Op {
	case Load, UnifyValueY, SetValueY, PutArg:
		reads = append(reads, -2-int(in.B))
	case Store, UnifyVarY, SetVarY:
		writes = -2 - int(in.B)
	case Call, TryElse:
		for last, more := at+int(in.B)+max(int(in.C)-1, 0), true; more; last-- {
			for word := uint64(code[last].K); word != 0; word &= word - 1 {
				reads = append(reads, -2-64*int(code[last].A)-bits.TrailingZeros64(word))
			}
			more = code[last].A > 0
		}
	}
	return reads, writes
}

// LiveAt returns the registers and the slots that hold terms which a clause needs from an instruction on.
func LiveAt(code []Instr, start int, arityOf func(call Instr) int) (registers, slots []int) {
	// readFirst returns the places that are read before the next call, on paths that have not yet written one.
	readFirst := func(place int) (found []int) {
		seen := map[int]bool{}
		for todo := []int{start}; len(todo) > 0; todo = todo[1:] {
			at, arity := todo[0], 0
			if seen[at] {
				continue
			}
			in := code[at]
			if seen[at] = true; in.Op == Call || in.Op == Execute {
				arity = arityOf(in)
			}
			reads, writes := places(code, at, arity)
			if found = append(found, reads...); in.Jumps() {
				todo = append(todo, at+int(in.C))
			}
			if ends := in.Op == Call || in.Op == Execute || in.Op == Proceed || in.Op == Fail || in.Op == Jump; !ends && (writes == -1 || writes != place) {
				todo = append(todo, at+1)
			}
		}
		return found
	}
	tried := map[int]bool{}
	for _, place := range readFirst(-1) {
		if tried[place] {
			continue
		}
		if tried[place] = true; !slices.Contains(readFirst(place), place) {
			continue
		}
		if place >= 0 {
			registers = append(registers, place)
		} else {
			slots = append(slots, -2-place)
		}
	}
	return registers, slots
}
