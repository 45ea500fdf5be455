package integers

import (
	"math/big"
	"math/rand"
	"testing"
)

func TestAgainstMathBig(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	random := func() *big.Int {
		n := new(big.Int).Rand(r, new(big.Int).Lsh(big.NewInt(1), uint(1+r.Intn(400))))
		if r.Intn(2) == 0 {
			n.Neg(n)
		}
		return n
	}
	for range 3000 {
		a, b, base, exponent := random(), random(), 2+r.Intn(35), r.Intn(20)
		if size := new(big.Int).Abs(a); Parse(size.Text(base), base).Cmp(size) != 0 {
			t.Errorf("Parse of %v in base %d", size, base)
		}
		if Power(a, exponent).Cmp(new(big.Int).Exp(a, big.NewInt(int64(exponent)), nil)) != 0 {
			t.Errorf("Power(%v, %d)", a, exponent)
		}
		if b.Sign() == 0 {
			continue
		}
		f, _ := new(big.Rat).SetFrac(a, b).Float64()
		if got := Ratio(a, b); got != f {
			t.Errorf("Ratio(%v, %v) = %v, want %v", a, b, got, f)
		}
		for _, n := range []*big.Int{a, Floor(f), new(big.Int).Quo(a, b)} {
			if want := new(big.Rat).SetInt(n).Cmp(new(big.Rat).SetFloat64(f)); Compare(n, f) != want {
				t.Errorf("Compare(%v, %v) is not %d", n, f, want)
			}
		}
	}
}

func TestLongGCDPauses(t *testing.T) {
	common := Power(big.NewInt(13), 900)
	a, b := Power(big.NewInt(7), 40_000), Power(big.NewInt(11), 30_000)
	pauses := 0
	got := GCD(a.Mul(a, common), b.Mul(b, common).Neg(b), func() { pauses++ })
	if got.Cmp(common) != 0 || pauses < 5 {
		t.Errorf("got %d bits after %d pauses, want %d bits", got.BitLen(), pauses, common.BitLen())
	}
}
