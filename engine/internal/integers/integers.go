// Package integers has the operations on big integers whose versions in math/big would link fmt,
// big.Float or modular arithmetic into the engine.
package integers

import (
	"math"
	"math/big"
	"strconv"
)

// shortDigits fit 63 bits in any base up to 36.
const shortDigits = 12

// Parse converts digits that are valid in a base. Going by halves keeps it under quadratic time.
func Parse(digits string, base int) *big.Int {
	if len(digits) <= shortDigits {
		n, _ := strconv.ParseInt(digits, base, 64)
		return big.NewInt(n)
	}
	low := len(digits) / 2
	n := Power(big.NewInt(int64(base)), low)
	n.Mul(n, Parse(digits[:len(digits)-low], base))
	return n.Add(n, Parse(digits[len(digits)-low:], base))
}

// Power returns a new integer. The exponent is not negative.
func Power(base *big.Int, exponent int) *big.Int {
	if exponent == 0 {
		return big.NewInt(1)
	}
	n := Power(base, exponent/2)
	if n.Mul(n, n); exponent%2 == 1 {
		n.Mul(n, base)
	}
	return n
}

// Ratio returns the float nearest to a/b, or an infinity. The divisor is not zero.
func Ratio(a, b *big.Int) float64 {
	n, d, rest := new(big.Int).Abs(a), new(big.Int).Abs(b), new(big.Int)
	// The quotient gets 62 or 63 bits, the last of which says whether anything was left over.
	shift := 62 + d.BitLen() - n.BitLen()
	if shift > 0 {
		n.Lsh(n, uint(shift))
	} else {
		d.Lsh(d, uint(-shift))
	}
	n.QuoRem(n, d, rest)
	return math.Ldexp(float64((n.Int64()|int64(rest.Sign()))*int64(a.Sign()*b.Sign())), -shift)
}

// Floor returns the greatest integer that is not above a finite float.
func Floor(f float64) *big.Int {
	if f = math.Floor(f); math.Abs(f) < 1<<62 {
		return big.NewInt(int64(f))
	}
	fraction, exponent := math.Frexp(f)
	n := big.NewInt(int64(fraction * (1 << 53)))
	return n.Lsh(n, uint(exponent-53))
}

// Compare compares an integer with a finite float, exactly.
func Compare(n *big.Int, f float64) int {
	order := n.Cmp(Floor(f))
	if order == 0 && f != math.Floor(f) {
		return -1
	}
	return order
}
