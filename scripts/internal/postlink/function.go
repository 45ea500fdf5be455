package postlink

import (
	"bytes"
	"slices"
)

// Go gives every function one shape, so that a goroutine can be resumed in the middle of it:
//
//	block            left to unwind the stack; only if the function calls
//	  loop           only if it jumps
//	    block ... block
//	      br_table on local 0, the place to go to
//	    end  part 0  end  part 1 ...
//
// Every jump sets local 0 and goes round the loop. This file reads that shape, and flow.go writes a better one.

// The locals that every such function has.
const (
	placeLocal = 0 // its one parameter
	stackLocal = 1 // Go's stack pointer
)

// unwinding stands in place of a part, for a branch out of the whole shape.
const unwinding = -1

// callStart is how Go begins a call: it makes room on its stack for the return address.
var callStart = []byte{opGet, stackLocal, opConst, size64, opSub}

const callStartInstructions = 3

// A function is one that has Go's shape.
type function struct {
	groups        int    // of locals
	declared      []byte // those groups
	locals        int    // how many there are, with the parameter
	before, after []byte // the code around the shape
	table         []int  // by place: its part
	parts         [][]instruction
}

// readFunction returns nil for a function of another shape.
func readFunction(body []byte) (*function, error) {
	r := moduleReader{rest: body}
	f := &function{groups: r.number(), locals: 1}
	groups := r.rest
	for range f.groups {
		f.locals += r.number()
		r.take(1)
	}
	f.declared = groups[:len(groups)-len(r.rest)]
	var code []instruction
	for len(r.rest) > 0 && !r.bad {
		code = append(code, r.instruction())
	}
	if r.bad {
		return nil, errModule
	}
	loop := slices.IndexFunc(code, func(in instruction) bool { return in.op() == opLoop })
	dispatch := slices.IndexFunc(code, func(in instruction) bool { return in.op() == opBrTable })
	if loop < 0 || dispatch < loop || !code[dispatch-1].is(opGet, placeLocal) {
		return nil, nil
	}
	for _, in := range code[:loop] {
		f.before = append(f.before, in.bytes...)
	}
	targets := moduleReader{rest: code[dispatch].bytes[1:]}
	for n := targets.number(); n >= 0; n-- {
		f.table = append(f.table, targets.number())
	}
	// Between the loop and the reading of the place, one block opens for each part. An end follows the table.
	blocks := code[loop+1 : dispatch-1]
	afterTable := code[dispatch+1:]
	return f, f.readParts(afterTable[1:], len(blocks))
}

func (f *function) readParts(code []instruction, count int) error {
	var part []instruction
	depth := 0 // of the part's own blocks
	for _, in := range code {
		if len(f.parts) == count {
			f.after = append(f.after, in.bytes...)
			continue
		}
		op, n := in.op(), len(part)
		// Outside the part's own blocks are those of the parts after it, the loop, and the block for unwinding.
		loopLabel := depth + count - len(f.parts) - 1
		unwindLabel := loopLabel + 1
		switch {
		case opensBlock(op):
			depth++
		case op == opEnd && depth == 0:
			f.parts = append(f.parts, part)
			part = nil
			continue
		case op == opEnd:
			depth--
			if endsInLoneJump(part) {
				part = append(part[:n-2], instruction{bytes: []byte{opBrIf}, leave: true, to: part[n-1].to})
				continue
			}
		case op == opBrTable:
			return errModule
		case op != opBr && op != opBrIf || in.operand() < depth:
		case in.operand() == unwindLabel:
			in.leave = true
			in.to = unwinding
		case in.operand() == loopLabel && op == opBr && endsInSettingPlace(part):
			place := part[n-2].operand()
			in.leave = true
			in.to = f.table[min(place, len(f.table)-1)]
			part = part[:n-2]
		default:
			return errModule
		}
		part = append(part, in)
	}
	return nil
}

// endsInLoneJump reports whether the last two instructions are an if, and a branch out of the part.
func endsInLoneJump(part []instruction) bool {
	n := len(part)
	return n >= 2 && part[n-2].op() == opIf && part[n-1].op() == opBr && part[n-1].leave
}

// endsInSettingPlace reports whether the last two instructions set the place to a constant.
func endsInSettingPlace(part []instruction) bool {
	n := len(part)
	return n >= 2 && part[n-2].op() == opConst && part[n-1].is(opSet, placeLocal)
}

// resumes reports whether the runtime may enter the function at a part: at the start, after a call that
// can return, or at a call with no arguments, which is how it runs deferred calls after a recovery.
func (f *function) resumes(i int) bool {
	if i == 0 {
		return true
	}
	part, previous := f.parts[i], f.parts[i-1]
	var start []byte
	for _, in := range part[:min(len(part), callStartInstructions)] {
		start = append(start, in.bytes...)
	}
	afterCall := len(previous) > 0 && previous[len(previous)-1].leave && previous[len(previous)-1].to == unwinding
	return afterCall && !bytes.HasPrefix(start, []byte{opTrap}) || bytes.Equal(start, callStart)
}

// splitBody returns a copy of a function's declarations, and its instructions.
func splitBody(body []byte) (declarations []byte, code []instruction) {
	r := moduleReader{rest: body}
	for groups := r.number(); groups > 0; groups-- {
		r.number()
		r.take(1)
	}
	declarations = slices.Clone(body[:len(body)-len(r.rest)])
	for len(r.rest) > 0 {
		code = append(code, r.instruction())
	}
	return declarations, code
}

// rewriteCode edits each function of a code section, and adds some more.
func rewriteCode(section []byte, edit func(body []byte) ([]byte, error), added ...[]byte) ([]byte, error) {
	r := moduleReader{rest: section}
	count := r.number()
	out := appendNumber(nil, count+len(added))
	for range count {
		body, err := edit(r.take(r.number()))
		if err != nil || r.bad {
			return nil, errModule
		}
		out = appendSized(out, body)
	}
	for _, body := range added {
		out = appendSized(out, body)
	}
	return out, nil
}
