package postlink

import (
	"slices"
	"strings"
)

// Each index, slice and pointer in a Go program has code to panic if it is bad. That can only be a bug in
// the engine, so in the shipped one it is a trap, which is one byte. The client then replaces the worker.

const (
	nameSection   = "\x04name" // how that custom section starts
	functionNames = 1          // the kind of one of its lists
)

// faultHandlers finds, by index, the runtime's functions that such code calls.
func faultHandlers(names []byte) map[int]bool {
	handlers := map[int]bool{}
	r := moduleReader{rest: names}
	for len(r.rest) > 0 && !r.bad {
		kind := r.take(1)[0]
		list := moduleReader{rest: r.take(r.number())}
		for n := list.number(); kind == functionNames && n > 0 && !list.bad; n-- {
			index := list.number()
			name := string(list.take(list.number()))
			if isFaultHandler(name) {
				handlers[index] = true
			}
		}
	}
	return handlers
}

func isFaultHandler(name string) bool {
	others := []string{"runtime.sigpanic", "runtime.panicshift", "runtime.panicdivide"}
	return strings.HasPrefix(name, "runtime.goPanic") || slices.Contains(others, name)
}

// trapFaults replaces each call of a handler, and the straight code before it, with a trap.
func trapFaults(body []byte, handlers map[int]bool) []byte {
	out, code := splitBody(body)
	straight := len(out) // where the code since the last instruction of control starts
	for i := 0; i < len(code); i++ {
		in := code[i]
		if in.op() == opCall && handlers[in.operand()] {
			// What follows reloads the stack pointer, and leaves if the stack is unwinding.
			for code[i].op() != opBrIf {
				i++
			}
			out = append(out[:straight], opTrap)
			continue
		}
		out = append(out, in.bytes...)
		if in.op() <= opReturn {
			straight = len(out)
		}
	}
	return out
}
