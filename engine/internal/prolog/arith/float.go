package arith

import (
	"math"
	"math/big"

	"fourport/engine/internal/integers"
	"fourport/engine/internal/prolog/fault"
)

// FloatFlags say which errors give a float instead. The zero value raises them all.
type FloatFlags struct {
	ZeroDiv   bool // a division by zero gives infinity
	Overflow  bool // so does a result that is too large
	Undefined bool // a function that has no value gives NaN
}

// A Cure is the setting of a flag that would have prevented an error.
type Cure struct {
	Flag, Value string
	Error       string // the argument of evaluation_error/1
}

// rawFloat takes any float. Every NaN gets the same bits, since floats unify by their bits.
func rawFloat(f float64) number {
	if math.IsNaN(f) {
		f = math.NaN()
	}
	return number{isFloat: true, float: f}
}

// float checks the result of a function of x and y. An infinite operand may give an infinite result, which is no overflow.
func (e *Evaluator) float(result, x, y float64) number {
	switch {
	case result-result == 0: // it is finite
	case math.IsNaN(result):
		return e.undefined("undefined")
	case !e.Flags.Overflow && !math.IsInf(x, 0) && !math.IsInf(y, 0):
		e.refuse("float_overflow", Cure{})
	}
	return number{isFloat: true, float: result}
}

func (e *Evaluator) refuse(why string, cure Cure) {
	e.Cure = cure
	e.Cure.Error = why
	panic(fault.Evaluation(why))
}

// undefined is the value of a function that has none. NaN is proposed only to a program that has chosen infinities.
func (e *Evaluator) undefined(why string) number {
	switch {
	case e.Flags.Undefined:
	case e.Flags.ZeroDiv:
		e.refuse(why, Cure{Flag: "float_undefined", Value: "nan"})
	default:
		e.refuse(why, Cure{})
	}
	return rawFloat(math.NaN())
}

// pole is the value of a function that divides by zero, given the infinity that it tends to.
func (e *Evaluator) pole(infinity float64) number {
	if !e.Flags.ZeroDiv {
		e.refuse("zero_divisor", Cure{Flag: "float_zero_div", Value: "infinity"})
	}
	return rawFloat(infinity)
}

// overZero divides by a zero, which has a sign if it is a float.
func (e *Evaluator) overZero(a, zero number) number {
	switch {
	case a.isNaN(), a.sign() == 0 && e.swi() && (a.isFloat || zero.isFloat):
		return e.undefined("undefined")
	case a.sign() == 0:
		return e.undefined("zero_divisor")
	}
	return e.pole(float64(a.sign()) / zero.float)
}

// infinity is the value of inf. ISO has no infinite floats, so it is the largest one until a flag lets them in.
func infinity(e *Evaluator, _, _ number) number {
	if e.swi() || e.Flags.ZeroDiv || e.Flags.Overflow {
		return rawFloat(math.Inf(1))
	}
	return rawFloat(math.MaxFloat64)
}

func notANumber(e *Evaluator, _, _ number) number {
	if e.swi() {
		return rawFloat(math.NaN())
	}
	return e.undefined("undefined")
}

func (e *Evaluator) toFloat(n number) float64 {
	switch {
	case n.isFloat:
		return n.float
	case n.large == nil:
		return float64(n.small)
	}
	return e.ratio(n.large, big.NewInt(1)).float
}

func (e *Evaluator) ratio(a, b *big.Int) number { return e.float(integers.Ratio(a, b), 0, 0) }

func (n number) isNaN() bool { return math.IsNaN(n.float) }

func isFinite(f float64) bool { return f-f == 0 }
