package match

import (
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/work"
)

// MaxDigits bounds a computed number, which repeated squaring would otherwise make too large to hold.
const MaxDigits = 10_000

const maxBits = MaxDigits*3322/1000 + 1 // a digit is 3.322 bits

const (
	bitsPerUnit = 32 // of operands, for one unit of work
	// fractionFactor is how much more an operation on fractions costs, as it takes a greatest common divisor.
	fractionFactor = 8
)

// evaluate reports false for a wrong type, an unbound variable or a division by zero.
func (b *Bindings) evaluate(e *syntax.Expr) (term.Number, bool) {
	switch {
	case e == nil:
		return term.Int(0), true
	case e.Op == 0:
		return b.terms.Value(b.Follow(e.Term))
	}
	x, xIsNumber := b.evaluate(e.Left)
	y, yIsNumber := b.evaluate(e.Right)
	if !xIsNumber || !yIsNumber {
		return term.Number{}, false
	}
	return b.apply(x, e.Op, y)
}

func (b *Bindings) apply(x term.Number, op byte, y term.Number) (term.Number, bool) {
	cost := 1 + (x.Bits()+y.Bits())/bitsPerUnit
	if x.Kind() == term.Decimal || y.Kind() == term.Decimal || op == '/' {
		cost *= fractionFactor
	}
	b.meter.Spend(cost)
	result, ok := x.Apply(op, y)
	if result.Bits() > maxBits {
		work.Exceed("digits", "a number of more than {} digits", MaxDigits)
	}
	return result, ok
}

func (b *Bindings) unknown(e *syntax.Expr) bool {
	if e == nil {
		return false
	}
	if e.Op == 0 {
		return !b.terms.Ground(b.Resolve(e.Term))
	}
	return b.unknown(e.Left) || b.unknown(e.Right)
}

// solve finds the one unknown of an equation by undoing the operations around it, outermost first.
func (b *Bindings) solve(left, right *syntax.Expr) Verdict {
	if b.unknown(right) {
		left, right = right, left
	}
	goal, ok := b.evaluate(right)
	for ok && left.Op != 0 {
		op := left.Op
		inner, other := left.Left, left.Right
		isFirst := b.unknown(inner)
		if !isFirst {
			inner, other = other, inner
		}
		var known term.Number
		known, ok = b.evaluate(other)
		switch {
		case !ok || op == '/' && isFirst && known.IsZero():
			return Fails
		case op == '%' || (op == '*' || op == '/') && known.IsZero() && goal.IsZero():
			return Waits // many numbers would do
		case op == '+':
			goal, ok = b.apply(goal, '-', known)
		case op == '*':
			goal, ok = b.apply(goal, '/', known)
		case op == '-' && isFirst:
			goal, ok = b.apply(goal, '+', known)
		case op == '/' && isFirst:
			goal, ok = b.apply(goal, '*', known)
		case op == '/' && known.IsZero():
			return Fails
		default:
			goal, ok = b.apply(known, op, goal)
		}
		left = inner
	}
	if !ok {
		return Fails
	}
	value := b.terms.Number(goal)
	CheckMemory(b.terms)
	return verdict(b.Unify(left.Term, value))
}
