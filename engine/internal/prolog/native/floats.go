package native

import (
	"math"
	"slices"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/native/asm"
	"fourport/engine/internal/prolog/term"
)

const (
	// exactBelow bounds the integers that a float holds exactly.
	exactBelow = asm.F64(1 << 53)
	// A float on the heap is its header, and then its bits.
	floatOffset = cellBytes
	floatBytes  = 2 * cellBytes
)

// floatTests has the test of each relation. A test of its opposite would not do, since NaN fails both.
var floatTests = [...]asm.Op{
	compile.Less: asm.F64Lt, compile.Equal: asm.F64Eq, compile.LessEqual: asm.F64Le,
	compile.Greater: asm.F64Gt, compile.Unequal: asm.F64Ne, compile.GreaterEqual: asm.F64Ge,
}

// A floatFunction is an arithmetic function that WebAssembly has for floats.
type floatFunction struct {
	name         string
	arity        int
	code         []asm.Op
	givesInteger bool
}

var floatFunctions = [...]floatFunction{
	{name: "eval", arity: 1},
	{name: "float", arity: 1},
	{name: "-", arity: 1, code: []asm.Op{asm.F64Neg}},
	{name: "abs", arity: 1, code: []asm.Op{asm.F64Abs}},
	{name: "sqrt", arity: 1, code: []asm.Op{asm.F64Sqrt}},
	{name: "floor", arity: 1, code: []asm.Op{asm.F64Floor}, givesInteger: true},
	{name: "ceiling", arity: 1, code: []asm.Op{asm.F64Ceil}, givesInteger: true},
	{name: "truncate", arity: 1, code: []asm.Op{asm.F64Trunc}, givesInteger: true},
	{name: "+", arity: 2, code: []asm.Op{asm.F64Add}},
	{name: "-", arity: 2, code: []asm.Op{asm.F64Sub}},
	{name: "*", arity: 2, code: []asm.Op{asm.F64Mul}},
	{name: "/", arity: 2, code: []asm.Op{asm.F64Div}},
}

// mixed writes arithmetic that the interpreter has seen go beyond small integers. It tries those, and then floats.
func (e *emitter) mixed(at int, rare asm.Label) {
	in := e.Code[at]
	reads, writes := e.operands(in)
	var operands []asm.Local
	for _, r := range reads {
		e.dereference(r)
		operands = append(operands, e.x(r))
	}
	if in.Op == compile.AddConst || in.Op == compile.CompareConst {
		e.Set(e.other, i64(in.K))
		operands = append(operands, e.other)
	}
	done := e.Label()
	e.Block(done, func() {
		e.Push(i32(1))
		for _, r := range reads {
			e.hasTag(e.x(r), term.Int)
			e.Do(asm.I32And)
		}
		e.If(func() { e.onIntegers(at, operands, done, rare) })
		if writes < 0 {
			e.asFloats(operands, rare)
			e.Do(floatTests[in.Mode])
			e.jumpUnless(e.target(at))
		} else {
			e.onFloats(e.functionOf(in), operands, e.x(writes), rare)
		}
	})
	for _, r := range reads {
		delete(e.known, r)
	}
	delete(e.known, writes)
}

// onIntegers writes the case of small integers. It goes to done, or falls through if the result is a float.
func (e *emitter) onIntegers(at int, operands []asm.Local, done, rare asm.Label) {
	name := e.functionOf(e.Code[at])
	if name != "/" && name != "sqrt" && name != "float" {
		e.integral(at, rare)
		e.Br(done)
		return
	}
	// These give a float for integers too, unless the SWI dialect's division comes out even.
	inexact := e.Label()
	e.Block(inexact, func() {
		if name == "/" && e.Atoms.Dialect == term.SWI {
			e.expectPositive(operands[1], rare)
		}
		e.integral(at, inexact)
		e.Br(done)
	})
}

// onFloats applies a function to operands as floats, and puts the term for its value in a local.
func (e *emitter) onFloats(name string, operands []asm.Local, result asm.Local, rare asm.Label) {
	found := slices.IndexFunc(floatFunctions[:], func(f floatFunction) bool { return f.name == name && f.arity == len(operands) })
	if found < 0 {
		e.Br(rare)
		return
	}
	function, value := floatFunctions[found], e.Local(asm.Float64)
	e.asFloats(operands, rare)
	for _, op := range function.code {
		e.Do(op)
	}
	e.Tee(value)
	if function.givesInteger {
		e.expectMagnitudeBelow(surelySmall, rare)
		e.Do(asm.I64TruncF64S, value)
		e.tagInteger()
		e.Set(result)
		return
	}
	e.expectMagnitudeBelow(asm.F64(math.Inf(1)), rare)
	e.topAddress()
	e.Tee(e.at)
	e.Store64(0, i64(term.FloatHeader))
	e.StoreFloat(floatOffset, e.at, value)
	e.pointer(term.Box, 0)
	e.Set(result)
	e.increase(top, floatBytes)
}

// asFloats pushes dereferenced terms as floats. Each must be one, or be an integer that fits one exactly.
func (e *emitter) asFloats(terms []asm.Local, rare asm.Label) {
	for _, l := range terms {
		value := e.Local(asm.Float64)
		e.hasTag(l, term.Int)
		e.IfElse(func() {
			e.integerAsFloat(l)
			e.Tee(value)
			e.expectMagnitudeBelow(exactBelow, rare)
		}, func() {
			e.expectTag(l, term.Box, rare)
			e.address(l, term.Box)
			e.Tee(e.at)
			e.Load64(0)
			e.jumpIf(rare, asm.I64Ne, i64(term.FloatHeader))
			e.LoadFloat(floatOffset, e.at)
			e.Set(value)
		})
		e.Push(value)
	}
}

// integerAsFloat pushes the float that is nearest to a small integer.
func (e *emitter) integerAsFloat(integer asm.Operand) {
	e.untag(integer)
	e.Do(asm.F64ConvertI64S)
}

// expectMagnitudeBelow takes a float, and jumps if it is too large or is not a number.
func (e *emitter) expectMagnitudeBelow(bound asm.F64, rare asm.Label) {
	e.Do(asm.F64Abs)
	e.Do(asm.F64Lt, bound)
	e.jumpUnless(rare)
}
