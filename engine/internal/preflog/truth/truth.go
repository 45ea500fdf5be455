// Package truth holds PrefLog's truth values:
//
//	F0 < F1 < F2 < ... < 0 < ... < T2 < T1 < T0
package truth

import "strconv"

// A Value is ordered as the scale is, so min is "and" and max is "or".
type Value int64

// The ends and the middle of the scale. Every order that a program can reach lies far from Zero.
const (
	F0   Value = -1 << 62
	Zero Value = 0
	T0   Value = 1 << 62
)

// F returns the false value of an order.
func F(order int) Value { return F0 + Value(order) }

// Eps applies ε n times. Like Opt and Alt, it keeps the order of the scale.
func (v Value) Eps(n int) Value {
	switch {
	case v > Zero:
		return v - Value(n)
	case v < Zero:
		return v + Value(n)
	}
	return Zero
}

// Opt applies opt n times.
func (v Value) Opt(n int) Value { return max(v, v.Eps(n)) }

// Alt applies alt n times.
func (v Value) Alt(n int) Value { return min(v, v.Eps(n)) }

func (v Value) String() string {
	switch {
	case v > Zero:
		return "T" + strconv.FormatInt(int64(T0-v), 10)
	case v < Zero:
		return "F" + strconv.FormatInt(int64(v-F0), 10)
	}
	return "0"
}
