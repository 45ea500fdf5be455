package term

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"strings"

	"fourport/engine/internal/integers"
)

// A Number is an integer or a decimal. Both are exact: a decimal is a fraction, so 0.1 + 0.2 is 0.3.
type Number struct {
	small   int64
	rat     *big.Rat // nil exactly for an integer that fits small; never changed
	decimal bool
}

// Int returns an integer.
func Int(n int64) Number { return Number{small: n} }

// ParseNumber reads digits with an optional sign, fraction and exponent, which the reader has bounded.
func ParseNumber(text string) Number {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return Int(n)
	}
	digits, power, scaled := strings.Cut(strings.ToLower(strings.TrimLeft(text, "+-")), "e")
	whole, fraction, pointed := strings.Cut(digits, ".")
	exponent, _ := strconv.Atoi(power)
	exponent -= len(fraction)
	n := integers.Parse(whole+fraction, 10)
	if text[0] == '-' {
		n.Neg(n)
	}
	ten := big.NewInt(10)
	n.Mul(n, integers.Power(ten, max(exponent, 0)))
	denominator := integers.Power(ten, max(-exponent, 0))
	return fromRat(new(big.Rat).SetFrac(n, denominator), scaled || pointed)
}

func fromRat(r *big.Rat, decimal bool) Number {
	if !decimal && r.IsInt() && r.Num().IsInt64() {
		return Int(r.Num().Int64())
	}
	return Number{rat: r, decimal: decimal || !r.IsInt()}
}

func (n Number) toRat() *big.Rat {
	if n.rat == nil {
		return new(big.Rat).SetInt64(n.small)
	}
	return n.rat
}

// Kind returns Integer or Decimal.
func (n Number) Kind() Kind {
	if n.decimal {
		return Decimal
	}
	return Integer
}

// IsZero reports whether n is 0 or 0.0.
func (n Number) IsZero() bool { return n.Compare(Int(0)) == 0 }

// Bits returns the length of n's numerator or denominator, whichever is longer.
func (n Number) Bits() int {
	if n.rat == nil {
		return bits.Len64(uint64(max(n.small, -n.small)))
	}
	return max(n.rat.Num().BitLen(), n.rat.Denom().BitLen())
}

// Compare orders numbers by value, so 2 and 2.0 are equal.
func (n Number) Compare(m Number) int {
	if n.rat == nil && m.rat == nil {
		return cmp.Compare(n.small, m.small)
	}
	return n.toRat().Cmp(m.toRat())
}

// narrow reports whether no operation on n and another narrow number overflows.
func (n Number) narrow() bool {
	return n.rat == nil && math.MinInt32 <= n.small && n.small <= math.MaxInt32
}

// Apply returns n op m for one of + - * / %, and false for a division by zero. The result is an
// integer if both operands are and it is whole. A remainder has the sign of n.
func (n Number) Apply(op byte, m Number) (Number, bool) {
	if (op == '/' || op == '%') && m.IsZero() {
		return Number{}, false
	}
	if n.narrow() && m.narrow() {
		switch a, b := n.small, m.small; {
		case op == '+':
			return Int(a + b), true
		case op == '-':
			return Int(a - b), true
		case op == '*':
			return Int(a * b), true
		case op == '%':
			return Int(a % b), true
		case a%b == 0:
			return Int(a / b), true
		}
	}
	a, b := n.toRat(), m.toRat()
	r := new(big.Rat)
	switch op {
	case '+':
		r.Add(a, b)
	case '-':
		r.Sub(a, b)
	case '*':
		r.Mul(a, b)
	case '/':
		r.Quo(a, b)
	case '%':
		r.Quo(a, b)
		r.SetInt(new(big.Int).Quo(r.Num(), r.Denom()))
		r.Sub(a, r.Mul(r, b))
	}
	return fromRat(r, n.decimal || m.decimal), true
}

// roundedPlaces is how much is printed of a decimal that never ends, after its leading zeros.
const roundedPlaces = 18

func (n Number) String() string {
	switch {
	case n.rat == nil:
		return strconv.FormatInt(n.small, 10)
	case !n.decimal:
		return n.rat.Num().String()
	}
	places, exact := n.rat.FloatPrec()
	if !exact {
		zeros := float64(n.rat.Denom().BitLen()-n.rat.Num().BitLen()) * math.Ln2 / math.Ln10
		places = roundedPlaces + max(int(zeros), 0)
	}
	return n.rat.FloatString(max(places, 1))
}
