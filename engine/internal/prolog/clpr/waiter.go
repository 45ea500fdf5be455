package clpr

import (
	"math"

	"fourport/engine/internal/floats"
	"fourport/engine/internal/prolog/term"
)

// A waiter is a vector that says Result = Operation(Left, Right). It is reviewed when any of the three is fixed.
const (
	shownArg = iota // the constraint that it came from, or [] once it is done
	operationArg
	leftArg
	rightArg
	resultArg
)

func (s *solver) wait(op operation, left, right, result *variable) {
	w := s.NewTerm(term.Vector, s.shown, term.SmallInt(int(op)), left.node, right.node, result.node)
	for _, v := range []*variable{left, right, result} {
		s.Assign(term.ArgAddr(v.node, waitersArg), s.NewList([]term.Cell{w}, s.Arg(v.node, waitersArg)))
	}
	s.due = append(s.due, w)
}

// An operand is one of a waiter's variables, with its value if that is known.
type operand struct {
	*variable
	known bool
	is    float64
}

func (s *solver) operand(w term.Cell, arg int) operand {
	v := s.read(s.Arg(w, arg))
	return operand{v, v.basic && s.row(v).isConstant(), v.row.constant.Float()}
}

// A verdict is what comes of reviewing a waiter.
type verdict int

const (
	waits verdict = iota
	holds
	fails
)

func verdictOf(consistent bool) verdict {
	if consistent {
		return holds
	}
	return fails
}

// review replaces a waiter with linear constraints, if enough is known.
func (s *solver) review(w term.Cell) bool {
	s.Breathe()
	s.shown = s.Arg(w, shownArg)
	if s.shown == term.NilCell {
		return true
	}
	op := operation(s.Arg(w, operationArg).Int())
	outcome := s.decide(op, s.operand(w, leftArg), s.operand(w, rightArg), s.operand(w, resultArg))
	if outcome == holds {
		s.Assign(term.ArgAddr(w, shownArg), term.NilCell)
	}
	return outcome != fails
}

func (s *solver) decide(op operation, a, b, result operand) verdict {
	switch {
	case op == nonzero && a.known:
		return verdictOf(a.is != 0)
	case a.known && b.known:
		value, defined := evaluate(op, a.is, b.is)
		return verdictOf(defined && s.fix(result.variable, value))
	case op == product && a.known:
		return s.proportional(result, a.is, b)
	case op == product && b.known:
		return s.proportional(result, b.is, a)
	case op == product && result.known && s.expand(shortfall(a, 1, b)).isZero():
		return s.root(a, 2, result.is)
	case op == quotient && b.known && b.is == 0:
		return fails
	case op == quotient && b.known:
		return s.proportional(a, b.is, result)
	case op == quotient && result.known:
		s.wait(nonzero, b.variable, b.variable, b.variable)
		return s.proportional(a, result.is, b)
	case op == power:
		return s.power(a, b, result)
	case result.known:
		return s.invert(op, a, result.is)
	}
	return waits
}

// proportional makes y = k*x.
func (s *solver) proportional(y operand, k float64, x operand) verdict {
	return verdictOf(s.equate(shortfall(y, k, x)))
}

// shortfall returns k*x - y.
func shortfall(y operand, k float64, x operand) form {
	return form{summands: []summand{{exact(-1), y.variable}, {exact(k), x.variable}}}
}

func (s *solver) power(base, exponent, result operand) verdict {
	switch {
	case exponent.known && exponent.is == 0, base.known && base.is == 1:
		return verdictOf(s.fix(result.variable, 1))
	case exponent.known && exponent.is == 1:
		return s.proportional(result, 1, base)
	case exponent.known && result.known:
		return s.root(base, exponent.is, result.is)
	case base.known && base.is > 0 && result.known:
		return verdictOf(result.is > 0 && s.fix(exponent.variable, floats.Log(result.is)/floats.Log(base.is)))
	}
	return waits
}

// root solves x^n = y, where n is not 0.
func (s *solver) root(x operand, n, y float64) verdict {
	if y == 0 {
		return verdictOf(n > 0 && s.fix(x.variable, 0))
	}
	size := finite(floats.Pow(math.Abs(y), 1/n))
	isWhole := n == math.Trunc(n)
	switch isEven := n/2 == math.Trunc(n/2); {
	case isWhole && !isEven:
		return verdictOf(s.fix(x.variable, math.Copysign(size, y)))
	case y < 0:
		return fails
	case isEven:
		s.roots = append(s.roots, s.NewTerm(term.Minus, x.node, s.NewFloat(size)))
		return holds
	}
	return verdictOf(s.fix(x.variable, size))
}

// invert solves op(x) = y. Of the angles that would do, it takes the principal one.
func (s *solver) invert(op operation, x operand, y float64) verdict {
	if (op == sine || op == cosine) && compare(math.Abs(y), 1) > 0 {
		return fails
	}
	switch op {
	case sine:
		return verdictOf(s.fix(x.variable, floats.Asin(max(-1, min(y, 1)))))
	case cosine:
		return verdictOf(s.fix(x.variable, floats.Acos(max(-1, min(y, 1)))))
	case tangent:
		return verdictOf(s.fix(x.variable, floats.Atan(y)))
	case squareRoot:
		return verdictOf(y >= 0 && s.fix(x.variable, finite(y*y)))
	case exponential:
		return verdictOf(y > 0 && s.fix(x.variable, floats.Log(y)))
	case logarithm:
		return verdictOf(s.fix(x.variable, finite(floats.Exp(y))))
	case absolute:
		if y <= 0 {
			return verdictOf(y == 0 && s.fix(x.variable, 0))
		}
	}
	return waits
}

// evaluate applies a non-linear operation to numbers. One that has a single operand ignores b.
func evaluate(op operation, a, b float64) (value float64, defined bool) {
	switch {
	case op == quotient && b == 0, op == squareRoot && a < 0, op == logarithm && a <= 0,
		op == power && (a == 0 && b < 0 || a < 0 && b != math.Trunc(b)):
		return 0, false
	}
	switch op {
	case product:
		value = a * b
	case quotient:
		value = a / b
	case power:
		value = floats.Pow(a, b)
	case minimum:
		value = min(a, b)
	case maximum:
		value = max(a, b)
	case absolute:
		value = math.Abs(a)
	case sine:
		value = nearZero(floats.Sin(a), a)
	case cosine:
		value = nearZero(floats.Cos(a), a)
	case tangent:
		value = nearZero(floats.Tan(a), a)
	case squareRoot:
		value = math.Sqrt(a)
	case exponential:
		value = floats.Exp(a)
	case logarithm:
		value = floats.Log(a)
	}
	return finite(value), true
}

// nearZero makes sin(pi) 0: a value that the rounding of its angle accounts for is taken to be that.
func nearZero(value, angle float64) float64 {
	if math.Abs(value) < tolerance*min(math.Abs(angle), 1) {
		return 0
	}
	return value
}
