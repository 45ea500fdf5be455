package native

import (
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
)

// Small integers fill a cell above its tag, so a sum overflows the cell
// just when it is no longer small.

var zero = term.SmallInt(0)

func untagged(c code) code { return c + i64(term.TagBits) + sar64 }
func tagged(c code) code   { return c + i64(term.TagBits) + shl64 + cell(zero) + or64 }

// integer makes sure that a register holds a small integer.
func (e *emitter) integer(r int, rare label) code {
	if known := e.known[r]; known == anInteger || known.Tag() == term.Int {
		return ""
	}
	x := e.x(r)
	e.known[r] = anInteger
	return hasTag(x, term.Int) + isZero + when(e.follow(x)+hasTag(x, term.Int)+isZero+rare.jumpIf())
}

// functionOf returns the name of the function that an instruction applies.
func (e *emitter) functionOf(in compile.Instr) string {
	switch in.Op {
	case compile.Eval, compile.Compare, compile.CompareConst:
		return "eval"
	case compile.AddConst:
		return "+"
	}
	return e.Atoms.Text(in.K.Name())
}

func (e *emitter) arithmetic(at int, rare label) code {
	if e.Mixed[at] != 0 {
		return e.mixed(at, rare)
	}
	return e.integral(at, rare)
}

func (e *emitter) integral(at int, rare label) (out code) {
	in := e.Code[at]
	reads, writes := e.operands(in)
	for _, r := range reads {
		out += e.integer(r, rare)
	}
	a, b := e.x(reads[0]).get(), cell(in.K)
	if len(reads) > 1 {
		b = e.x(reads[1]).get()
	}
	if writes < 0 {
		unless := [...]code{compile.Less: least64, compile.Equal: ne64, compile.LessEqual: more64, compile.Greater: most64, compile.Unequal: eq64, compile.GreaterEqual: less64}
		return out + a + b + unless[in.Mode] + e.target(at).jumpIf()
	}
	name := e.functionOf(in)
	value := e.binary(name, a, b, rare)
	if in.Op != compile.AddConst && len(reads) == 1 {
		value = e.unary(name, a, rare)
	}
	e.known[writes] = anInteger
	return out + value + e.x(writes).set()
}

func (e *emitter) unary(name string, a code, rare label) code {
	switch name {
	case "eval", "+":
		return a
	case "sign":
		return tagged(sign(a, cell(zero), less64, more64) + widenSigned)
	case "-":
		return e.binary("-", cell(zero), a, rare)
	case "abs":
		return e.binary("-", cell(zero), a, rare) + a + a + i64(0) + less64 + choose
	case `\`:
		return a + i64(-1<<term.TagBits) + xor64
	}
	return rare.jump()
}

func (e *emitter) binary(name string, a, b code, rare label) code {
	result, operand := e.word, e.other
	positive := b + cell(zero) + most64 + rare.jumpIf()
	shortShift := b + cell(term.SmallInt(60)) + above64 + rare.jumpIf()
	switch name {
	case "+":
		return a + b + cell(zero) + sub64 + operand.tee() + add64 + result.tee() + a + xor64 + result.get() + operand.get() + xor64 + and64 + i64(0) + less64 + rare.jumpIf() + result.get()
	case "-":
		return a + b + cell(zero) + sub64 + operand.tee() + sub64 + result.tee() + a + xor64 + a + operand.get() + xor64 + and64 + i64(0) + less64 + rare.jumpIf() + result.get()
	case "*":
		return untagged(a) + toFloat + untagged(b) + toFloat + mulF + absF + f64(1<<59) + lessF + isZero + rare.jumpIf() + tagged(untagged(a)+untagged(b)+mul64)
	case "//":
		return positive + tagged(untagged(a)+untagged(b)+div64)
	case "div":
		return positive + tagged(untagged(a)+untagged(b)+div64+untagged(a)+untagged(b)+rem64+i64(63)+sar64+add64)
	case "/":
		if e.Atoms.Dialect == term.SWI {
			return positive + untagged(a) + untagged(b) + rem64 + i64(0) + ne64 + rare.jumpIf() + e.binary("//", a, b, rare)
		}
	case "rem":
		return positive + tagged(untagged(a)+untagged(b)+rem64)
	case "mod":
		return positive + tagged(untagged(a)+untagged(b)+rem64+result.tee()+result.get()+i64(63)+sar64+untagged(b)+and64+add64)
	case `/\`:
		return a + b + and64
	case `\/`:
		return a + b + or64
	case "xor":
		return a + b + xor64 + cell(zero) + or64
	case "min":
		return a + b + a + b + less64 + choose
	case "max":
		return a + b + a + b + more64 + choose
	case "gcd":
		return e.gcd(a, b, rare)
	case "^":
		return e.power(a, b, rare)
	case "**":
		if e.Atoms.Dialect == term.SWI {
			return e.power(a, b, rare)
		}
	case ">>":
		return shortShift + tagged(untagged(a)+untagged(b)+sar64)
	case "<<":
		return shortShift + a + cell(zero) + sub64 + operand.tee() + untagged(b) + shl64 + result.tee() + untagged(b) + sar64 + operand.get() + ne64 + rare.jumpIf() + result.get() + cell(zero) + or64
	}
	return rare.jump()
}

// gcd is Euclid's algorithm, for numbers that are not negative.
func (e *emitter) gcd(a, b code, rare label) code {
	x, y, again, done := e.local(type64), e.local(type64), e.label(), e.label()
	return untagged(a) + x.tee() + untagged(b) + y.tee() + or64 + i64(0) + less64 + rare.jumpIf() +
		done.block(again.loop(y.get()+i64(0)+eq64+done.jumpIf()+y.get()+x.get()+y.get()+rem64+y.set()+x.set()+again.jump())) + tagged(x.get())
}

// power multiplies over and over, for an exponent from 0 to 60.
func (e *emitter) power(a, b code, rare label) code {
	product, count, again, done := e.local(type64), e.local(type64), e.label(), e.label()
	return untagged(b) + count.tee() + i64(60) + above64 + rare.jumpIf() + cell(term.SmallInt(1)) + product.set() +
		done.block(again.loop(count.get()+i64(0)+eq64+done.jumpIf()+e.binary("*", product.get(), a, rare)+product.set()+
			count.get()+i64(1)+sub64+count.set()+again.jump())) + product.get()
}
