// Package truth holds PrefLog's truth values:
//
//	F0 < F1 < F2 < ... < 0 < ... < T2 < T1 < T0
package truth

import "strconv"

// A Value is ordered as the scale is, so min is "and" and max is "or".
type Value int32

// The ends and the middle of the scale.
const (
	F0   Value = -1 << 30
	Zero Value = 0
	T0   Value = 1 << 30
)

// MaxOrder is the highest order that an evaluator may store. One rule cannot take it past Zero.
const MaxOrder = 1_000_000_000

// T returns the true value of an order.
func T(order int) Value { return T0 - Value(order) }

// Order returns the k of Tk or Fk.
func (v Value) Order() int { return int(T0 - max(v, -v)) }

// A Shift is the effect of some nested operators: how many orders they add to a true value, and to a
// false one. Operators distribute over "and" and "or", so a Shift can be applied at each atom.
type Shift struct{ True, False Value }

// Shifted applies a shift.
func (v Value) Shifted(s Shift) Value {
	switch {
	case v > Zero:
		return v - s.True
	case v < Zero:
		return v + s.False
	}
	return Zero
}

// F returns the false value of an order.
func F(order int) Value { return F0 + Value(order) }

func (v Value) String() string {
	switch {
	case v > Zero:
		return "T" + strconv.FormatInt(int64(T0-v), 10)
	case v < Zero:
		return "F" + strconv.FormatInt(int64(v-F0), 10)
	}
	return "0"
}
