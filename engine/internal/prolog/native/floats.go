package native

import (
	"math"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
)

// mixed writes arithmetic that the interpreter has seen go beyond small integers. It tries those, and then floats.
func (e *emitter) mixed(at int, rare label) (out code) {
	in := e.Code[at]
	reads, writes := e.operands(in)
	name, integers, operands := e.functionOf(in), i32(1), ""
	for _, r := range reads {
		out, integers, operands = out+e.dereference(r), integers+hasTag(e.x(r), term.Int)+and32, operands+e.float(e.x(r), rare)
	}
	count := len(reads)
	if in.Op == compile.AddConst || in.Op == compile.CompareConst {
		out, operands, count = out+cell(in.K)+e.other.set(), operands+e.float(e.other, rare), 2
	}
	floats, value := rare.jump(), e.local(typeF)
	operation, known := floatOperation(name, count)
	switch {
	case writes < 0:
		unless := [...]code{compile.Less: "\x66", compile.Equal: "\x62", compile.LessEqual: "\x64", compile.Greater: "\x65", compile.Unequal: "\x61", compile.GreaterEqual: lessF}
		floats = operands + unless[in.Mode] + e.target(at).jumpIf()
	case known && operation != floorF && operation != ceilF && operation != truncF:
		floats = operands + operation + value.tee() + absF + f64(math.Inf(1)) + lessF + isZero + rare.jumpIf() +
			top.get() + e.heap.get() + add32 + e.at.tee() + cell(term.FloatHeader) + store64(0) + e.at.get() + value.get() + storeFloat +
			pointer(term.Box, 0) + e.x(writes).set() + top.get() + i32(16) + add32 + top.set()
	case known:
		floats = operands + operation + value.tee() + absF + f64(1<<59) + lessF + isZero + rare.jumpIf() + tagged(value.get()+toInt) + e.x(writes).set()
	}
	// These give a float for integers too, unless the SWI dialect's division comes out even.
	done, inexact := e.label(), rare
	if name == "/" || name == "sqrt" || name == "float" {
		inexact = e.label()
	}
	exact := e.integral(at, inexact) + done.jump()
	if inexact != rare {
		if name == "/" && e.Atoms.Dialect == term.SWI {
			exact = e.x(reads[1]).get() + cell(zero) + most64 + rare.jumpIf() + exact
		}
		exact = inexact.block(exact)
	}
	for _, r := range append(reads, writes) {
		delete(e.known, r)
	}
	return out + done.block(integers+when(exact)+floats)
}

func floatOperation(name string, arity int) (operation code, known bool) {
	for _, f := range [...]struct {
		name, operation string
		arity           int
	}{
		{"eval", "", 1}, {"float", "", 1}, {"-", negF, 1}, {"abs", absF, 1}, {"sqrt", sqrtF, 1}, {"floor", floorF, 1}, {"ceiling", ceilF, 1},
		{"truncate", truncF, 1}, {"+", addF, 2}, {"-", subF, 2}, {"*", mulF, 2}, {"/", divF, 2},
	} {
		if f.name == name && f.arity == arity {
			return f.operation, true
		}
	}
	return "", false
}

// float gives a dereferenced term as a float, if it is one or is an integer that fits one exactly.
func (e *emitter) float(l local, rare label) code {
	value := e.local(typeF)
	return hasTag(l, term.Int) + either(
		untagged(l.get())+toFloat+value.tee()+absF+f64(1<<53)+lessF+isZero+rare.jumpIf(),
		hasTag(l, term.Box)+isZero+rare.jumpIf()+e.address(l, term.Box)+e.at.tee()+load64(0)+cell(term.FloatHeader)+ne64+rare.jumpIf()+e.at.get()+loadFloat+value.set()) + value.get()
}
