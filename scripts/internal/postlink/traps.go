package postlink

import (
	"slices"
	"strings"
)

// Each index, slice and pointer in a Go program has code to panic if it is bad. That can only be a bug in
// the engine, so in the shipped one it is a trap, which is one byte. The client then replaces the worker.

const (
	customSection = 0
	nameSection   = "\x04name"
	functionNames = 1
)

// faultHandlers finds, by index, the runtime's functions that such code calls.
func faultHandlers(names []byte) map[int]bool {
	handlers := map[int]bool{}
	for r := (moduleReader{rest: names}); len(r.rest) > 0 && !r.bad; {
		kind := r.take(1)[0]
		list := moduleReader{rest: r.take(r.number())}
		for n := list.number(); kind == functionNames && n > 0 && !list.bad; n-- {
			index, name := list.number(), string(list.take(list.number()))
			if strings.HasPrefix(name, "runtime.goPanic") || slices.Contains([]string{"runtime.sigpanic", "runtime.panicshift", "runtime.panicdivide"}, name) {
				handlers[index] = true
			}
		}
	}
	return handlers
}

// trapFaults replaces each call of a handler, and the straight code before it, with a trap.
func trapFaults(body []byte, handlers map[int]bool) []byte {
	out, code := splitBody(body)
	straight := len(out)
	for i := 0; i < len(code); i++ {
		in := code[i]
		if in.op() == opCall && handlers[in.operand()] {
			// What follows reloads the stack pointer, and leaves if the stack is unwinding.
			for i++; code[i].op() != opBrIf; i++ {
			}
			out = append(out[:straight], opTrap)
		} else if out = append(out, in.bytes...); in.op() <= opReturn {
			straight = len(out)
		}
	}
	return out
}
