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

const (
	opTrap, opBlock, opLoop, opIf, opEnd = 0x00, 0x02, 0x03, 0x04, 0x0b
	opBr, opBrIf, opBrTable              = 0x0c, 0x0d, 0x0e
	opReturn, opCall, opCallIndirect     = 0x0f, 0x10, 0x11
	opGet, opSet, opConst, opSub         = 0x20, 0x21, 0x41, 0x6b
	noResult, type32                     = 0x40, 0x7f
)

// An instruction is its bytes, unless it is a branch out of its part.
type instruction struct {
	bytes []byte
	to    int // for such a branch: a part, or unwinding
	leave bool
}

const unwinding = -1

func (in instruction) op() byte { return in.bytes[0] }

func (in instruction) operand() int { return (&moduleReader{rest: in.bytes[1:]}).number() }

func (r *moduleReader) instruction() instruction {
	all := r.rest
	switch op := r.take(1)[0]; {
	case opBlock <= op && op <= opIf, op == opBr, op == opBrIf, op == opCall, opGet <= op && op <= 0x24, op == 0x3f, op == 0x40:
		r.number()
	case op == opBrTable:
		for n := r.number(); n >= 0 && !r.bad; n-- {
			r.number()
		}
	case op == opCallIndirect, 0x28 <= op && op <= 0x3e:
		r.number()
		fallthrough
	case op == opConst, op == 0x42:
		r.take(1 + slices.IndexFunc(r.rest, func(b byte) bool { return b < 0x80 }))
	case op == 0x43, op == 0x44:
		r.take(4 << (op - 0x43))
	case op == 0xfc:
		r.take(map[int]int{10: 2, 11: 1}[r.number()])
	case op > 0xc4:
		r.bad = true
	}
	return instruction{bytes: all[:len(all)-len(r.rest)]}
}

// A function is one that has Go's shape.
type function struct {
	declarations, locals int    // the groups of locals, and how many there are with the parameter
	declared             []byte // those groups
	before, after        []byte // the code around the shape
	unwinds              bool
	table                []int // by place: its part
	parts                [][]instruction
}

// readFunction returns nil for a function of another shape.
func readFunction(body []byte) (*function, error) {
	r := moduleReader{rest: body}
	f := &function{declarations: r.number(), locals: 1}
	groups := r.rest
	for range f.declarations {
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
	if loop < 0 || dispatch < loop || string(code[dispatch-1].bytes) != "\x20\x00" {
		return nil, nil
	}
	f.unwinds = loop > 0 && code[loop-1].op() == opBlock
	for _, in := range code[:loop] {
		f.before = append(f.before, in.bytes...)
	}
	targets := moduleReader{rest: code[dispatch].bytes[1:]}
	for n := targets.number(); n >= 0; n-- {
		f.table = append(f.table, targets.number())
	}
	return f, f.readParts(code[dispatch+2:], dispatch-loop-2)
}

func (f *function) readParts(code []instruction, count int) error {
	var part []instruction
	depth := 0
	for _, in := range code {
		if len(f.parts) == count {
			f.after = append(f.after, in.bytes...)
			continue
		}
		switch op, n := in.op(), len(part); {
		case opBlock <= op && op <= opIf:
			depth++
		case op == opEnd && depth == 0:
			f.parts, part = append(f.parts, part), nil
			continue
		case op == opEnd:
			if depth--; n >= 2 && part[n-1].leave && part[n-1].op() == opBr && part[n-2].op() == opIf {
				part = append(part[:n-2], instruction{[]byte{opBrIf}, part[n-1].to, true})
				continue
			}
		case op == opBrTable:
			return errModule
		case op != opBr && op != opBrIf || in.operand() < depth:
		case in.operand() == depth+count-len(f.parts):
			in.to, in.leave = unwinding, true
		case in.operand() == depth+count-len(f.parts)-1 && op == opBr && n >= 2 && part[n-2].op() == opConst && string(part[n-1].bytes) == "\x21\x00":
			in.to, in.leave = f.table[min(part[n-2].operand(), len(f.table)-1)], true
			part = part[:n-2]
		default:
			return errModule
		}
		part = append(part, in)
	}
	return nil
}

// resumes reports whether the runtime may enter the function at a part: at the start, after a call that
// can return, or at a call with no arguments, which is how it runs deferred calls after a recovery.
func (f *function) resumes(i int) bool {
	if i == 0 {
		return true
	}
	part, previous := f.parts[i], f.parts[i-1]
	var start []byte
	for _, in := range part[:min(len(part), 3)] {
		start = append(start, in.bytes...)
	}
	afterCall := len(previous) > 0 && previous[len(previous)-1].leave && previous[len(previous)-1].to == unwinding
	return afterCall && !bytes.HasPrefix(start, []byte{opTrap}) || string(start) == "\x20\x01\x41\x08\x6b"
}

// splitBody returns a copy of a function's declarations, and its instructions.
func splitBody(body []byte) (declarations []byte, code []instruction) {
	r := moduleReader{rest: body}
	for groups := r.number(); groups > 0; groups-- {
		r.number()
		r.take(1)
	}
	for declarations = slices.Clone(body[:len(body)-len(r.rest)]); len(r.rest) > 0; {
		code = append(code, r.instruction())
	}
	return declarations, code
}

// rewriteCode edits each function of a code section, and adds some more.
func rewriteCode(section []byte, edit func(body []byte) ([]byte, error), added ...string) ([]byte, error) {
	r := moduleReader{rest: section}
	count := r.number()
	out := appendNumber(nil, count+len(added))
	for range count {
		body, err := edit(r.take(r.number()))
		if err != nil || r.bad {
			return nil, errModule
		}
		out = append(appendNumber(out, len(body)), body...)
	}
	for _, body := range added {
		out = append(appendNumber(out, len(body)), body...)
	}
	return out, nil
}
