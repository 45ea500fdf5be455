// Package clpr solves constraints over the reals, in floating point.
//
// Linear constraints are kept in a simplex tableau, which lives on the heap (store.go), so backtracking, copying and
// the collector serve it as they are. One call reads the part that it touches, works on that, and writes back what
// has changed. A non-linear part of an expression becomes a variable, with a waiter that ties it to its operands.
package clpr

import (
	"cmp"
	"math"
	"strconv"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/sorting"
)

const (
	// A sum that is under this share of its largest part is rounding error, and counts as 0.
	tolerance = 1e-11
	// Whole numbers under maxWhole are added exactly, so their sum needs no such allowance.
	maxWhole = 1 << 49
	// A result is rounded to tidyDigits digits, if that changes it by less than tidyShare of itself.
	tidyDigits = 9
	tidyShare  = 1e-13
)

// A total is a sum that knows how much of it may be rounding error.
type total struct {
	sum, largest float64
	inexact      bool
}

func (t *total) add(x float64) {
	size := math.Abs(x)
	t.sum += x
	if size > t.largest {
		t.largest = size
	}
	if size >= maxWhole || x != math.Trunc(x) {
		t.inexact = true
	}
}

func (t *total) value() float64 {
	if t.inexact && math.Abs(finite(t.sum)) <= tolerance*t.largest {
		return 0
	}
	return t.sum
}

func finite(x float64) float64 {
	if !(math.Abs(x) <= math.MaxFloat64) {
		panic(fault.Evaluation("float_overflow"))
	}
	return x
}

func plus(a, b float64) float64 {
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
	return cmp.Compare(plus(a, -b), 0)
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

// A summand is a multiple of a variable.
type summand struct {
	k float64
	v *variable
}

// A form is a linear expression. Except while an expression is being read, its summands are in the order of their
// variables' ids, with one for each and none that is 0, and they are never changed in place.
type form struct {
	constant float64
	summands []summand
}

func formOf(v *variable) form { return form{summands: []summand{{1, v}}} }

func (f form) isConstant() bool { return len(f.summands) == 0 }

func (f form) isZero() bool { return f.isConstant() && f.constant == 0 }

func (f form) minus(x float64) form { return form{plus(f.constant, -x), f.summands} }

func (f form) times(k float64) form {
	if k == 0 {
		return form{}
	}
	out := form{finite(f.constant * k), make([]summand, len(f.summands))}
	for i, s := range f.summands {
		out.summands[i] = summand{finite(s.k * k), s.v}
	}
	return out
}

func (f form) over(k float64) form {
	out := form{finite(f.constant / k), make([]summand, len(f.summands))}
	for i, s := range f.summands {
		out.summands[i] = summand{finite(s.k / k), s.v}
	}
	return out
}

func (f form) coefficient(v *variable) float64 {
	low, high := 0, len(f.summands)
	for low < high {
		middle := (low + high) / 2
		switch s := f.summands[middle]; {
		case s.v == v:
			return s.k
		case s.v.id < v.id:
			low = middle + 1
		default:
			high = middle
		}
	}
	return 0
}

// solvedFor returns what one of a form's variables is when the form is 0.
func (f form) solvedFor(v *variable) form { return f.replaced(v, form{}).over(-f.coefficient(v)) }

// replaced returns the form with another in the place of a variable.
func (f form) replaced(v *variable, by form) form {
	k := f.coefficient(v)
	out := form{plus(f.constant, k*by.constant), make([]summand, 0, len(f.summands)+len(by.summands))}
	own, added := f.summands, by.summands
	for len(own) > 0 || len(added) > 0 {
		var next summand
		switch {
		case len(added) == 0 || len(own) > 0 && own[0].v.id < added[0].v.id:
			next = own[0]
			own = own[1:]
		case len(own) == 0 || own[0].v != added[0].v:
			next = summand{finite(k * added[0].k), added[0].v}
			added = added[1:]
		default:
			next = summand{plus(own[0].k, k*added[0].k), own[0].v}
			own, added = own[1:], added[1:]
		}
		if next.k != 0 && next.v != v {
			out.summands = append(out.summands, next)
		}
	}
	return out
}

// gathered puts summands in order, and adds up those of one variable. It uses up the form that it is given.
func (f form) gathered() form {
	sorting.Stable(f.summands, func(a, b summand) int { return a.v.id - b.v.id })
	out := form{f.constant, f.summands[:0]}
	for i := 0; i < len(f.summands); {
		v := f.summands[i].v
		var k total
		for ; i < len(f.summands) && f.summands[i].v == v; i++ {
			k.add(f.summands[i].k)
		}
		if k.value() != 0 {
			out.summands = append(out.summands, summand{k.value(), v})
		}
	}
	return out
}
