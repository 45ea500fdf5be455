// Package arith evaluates arithmetic expressions over unbounded integers and floats.
package arith

import (
	"cmp"
	"math"
	"math/big"

	"fourport/engine/internal/integers"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/term"
)

// A number is a float, or an integer that is held in large only if it does not fit in small.
type number struct {
	isFloat bool
	small   int64
	float   float64
	large   *big.Int
}

func integer(n int64) number { return number{small: n} }

func fromBig(n *big.Int) number {
	if n.IsInt64() {
		return integer(n.Int64())
	}
	checkBits(float64(n.BitLen()))
	return number{large: n}
}

// checkBits refuses a result of this many bits, ideally before it is computed.
func checkBits(bits float64) {
	if bits > term.MaxIntegerBits {
		panic(fault.Resource("integer_size"))
	}
}

func (n number) isSmall() bool { return !n.isFloat && n.large == nil }

func (n number) big() *big.Int {
	if n.large != nil {
		return n.large
	}
	return big.NewInt(n.small)
}

func (n number) sign() int {
	switch {
	case n.isFloat:
		return cmp.Compare(n.float, 0)
	case n.large == nil:
		return cmp.Compare(n.small, 0)
	}
	return n.large.Sign()
}

// exactInFloat is the size up to which every integer is also a float.
const exactInFloat = 1 << 53

func (n number) fitsFloat() bool {
	return n.large == nil && -exactInFloat <= n.small && n.small <= exactInFloat
}

// Unordered is the result of comparing NaN with any number.
const Unordered = 2

func (e *Evaluator) compare(a, b number) int {
	switch {
	case a.isSmall() && b.isSmall():
		return cmp.Compare(a.small, b.small)
	case a.isNaN() || b.isNaN():
		return Unordered
	case a.fitsFloat() && b.fitsFloat():
		return cmp.Compare(e.toFloat(a), e.toFloat(b))
	case !a.isFloat && !b.isFloat:
		return a.big().Cmp(b.big())
	case a.isFloat:
		return -integers.Compare(b.big(), a.float)
	}
	return integers.Compare(a.big(), b.float)
}

// whole converts a float that has no fraction. One that is not finite stays as it is.
func whole(f float64) number {
	switch {
	case math.Abs(f) < roomyLimit:
		return integer(int64(f))
	case !isFinite(f):
		return rawFloat(f)
	}
	return fromBig(integers.Floor(f))
}
