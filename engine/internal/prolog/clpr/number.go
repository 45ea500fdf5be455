package clpr

import (
	"cmp"
	"math"
	"strconv"

	"fourport/engine/internal/floats"
	"fourport/engine/internal/prolog/fault"
)

// A number in a row has twice the digits of a float. In floats, the errors of a few hundred pivots grow until
// a coefficient that should be 0 passes for a real one.
type number = floats.Wide

func exact(x float64) number { return floats.Joined(x, 0) }

const (
	// A sum that is under this share of its largest part is rounding error, and counts as 0.
	tolerance = 1e-11
	// Whole numbers under maxWhole are added exactly, so their sum needs no such allowance.
	maxWhole = 1 << 49
	// A result is rounded to tidyDigits digits, if that changes it by less than tidyShare of itself.
	tidyDigits = 9
	tidyShare  = 1e-13
)

// decimal takes a float that is nearest to a short decimal fraction, as 0.1 is, to mean that fraction.
func decimal(x float64) number {
	const scale = 1e8
	if scaled := math.Round(x * scale); x != math.Trunc(x) && math.Abs(scaled) < maxWhole && scaled/scale == x {
		return exact(scaled).Over(exact(scale))
	}
	return exact(x)
}

// A total is a sum that knows how much of it may be rounding error.
type total struct {
	sum     number
	largest float64
	inexact bool
}

func (t *total) add(x number) {
	size := math.Abs(x.Float())
	t.sum = t.sum.Plus(x)
	if size > t.largest {
		t.largest = size
	}
	if size >= maxWhole || x.Low() != 0 || size != float64(int64(size)) {
		t.inexact = true
	}
}

func (t *total) value() number {
	if t.inexact && math.Abs(finite(t.sum.Float())) <= tolerance*t.largest {
		return number{}
	}
	return t.sum
}

func finite(x float64) float64 {
	if !(math.Abs(x) <= math.MaxFloat64) {
		panic(fault.Evaluation("float_overflow"))
	}
	return x
}

func inRange(x number) number {
	finite(x.Float())
	return x
}

func plus(a, b number) number {
	var t total
	t.add(a)
	t.add(b)
	return t.value()
}

// compare orders two numbers, of which one may be infinite, and takes those that differ by rounding error to be equal.
func compare(a, b float64) int {
	if math.IsInf(a, 0) || math.IsInf(b, 0) {
		return cmp.Compare(a, b)
	}
	return cmp.Compare(plus(exact(a), exact(-b)).Float(), 0)
}

// tidy turns 5.999999999999999 into 6.0, and -0.0 into 0.0.
func tidy(x float64) float64 {
	if x == 0 {
		return 0
	}
	if finite(x) == math.Trunc(x) {
		return x
	}
	short, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', tidyDigits-1, 64), 64)
	if math.Abs(short-x) < tidyShare*math.Abs(x) {
		return short
	}
	return x
}
