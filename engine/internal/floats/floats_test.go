package floats

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func exact(x float64) *big.Float { return big.NewFloat(x).SetPrec(400) }

// taylor adds up every step-th term of the series of e^x, from the first given, with alternate signs for a step of 2.
func taylor(x *big.Float, first, step int) *big.Float {
	sum, term, sign := exact(0), exact(1), 1.0
	for i := 0; i < 30 || term.MantExp(nil) > -150 && term.Sign() != 0; i++ {
		if i%step == first {
			sum.Add(sum, exact(0).Mul(term, exact(sign)))
			sign *= float64(3 - 2*step)
		}
		term.Quo(term.Mul(term, x), exact(float64(i+1)))
	}
	return sum
}

func slowExp(x *big.Float) *big.Float { return taylor(x, 0, 1) }
func slowSin(x *big.Float) *big.Float { return taylor(x, 1, 2) }
func slowCos(x *big.Float) *big.Float { return taylor(x, 0, 2) }
func slowTan(x *big.Float) *big.Float { return exact(0).Quo(slowSin(x), slowCos(x)) }

// slowLog takes a step of Newton's method from package math's answer.
func slowLog(x float64) *big.Float {
	guess := exact(math.Log(x))
	step := exact(0).Quo(exact(x), slowExp(guess))
	return guess.Add(guess, step.Sub(step, exact(1)))
}

func TestResultsAreTheNearestFloats(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 150 {
		x, y, positive := 40*r.Float64()-20, 10*r.Float64()-5, math.Exp(16*r.Float64()-8)
		for name, c := range map[string]struct {
			got  float64
			want *big.Float
		}{
			"exp":   {Exp(x), slowExp(exact(x))},
			"sin":   {Sin(x), slowSin(exact(x))},
			"cos":   {Cos(x), slowCos(exact(x))},
			"tan":   {Tan(x), slowTan(exact(x))},
			"log":   {Log(positive), slowLog(positive)},
			"pow":   {Pow(positive, y), slowExp(exact(0).Mul(slowLog(positive), exact(y)))},
			"log2":  {Log2(positive), exact(0).Quo(slowLog(positive), slowLog(2))},
			"log10": {Log10(positive), exact(0).Quo(slowLog(positive), slowLog(10))},
		} {
			if want, _ := c.want.Float64(); c.got != want {
				t.Errorf("%s with %v, %v and %v: got %v, want %v", name, x, y, positive, c.got, want)
			}
		}
		// An inverse is the nearest if the argument lies between the values halfway to its neighbours.
		for name, c := range map[string]struct {
			got     float64
			forward func(*big.Float) *big.Float
		}{"asin": {Asin(x / 20), slowSin}, "acos": {Acos(x / 20), slowCos}, "atan": {Atan(x / 20), slowTan}} {
			side := func(towards float64) int {
				half := exact(0).Add(exact(c.got), exact(math.Nextafter(c.got, towards)))
				return c.forward(half.Quo(half, exact(2))).Cmp(exact(x / 20))
			}
			if side(-9) == side(9) {
				t.Errorf("%s(%v) is not %v", name, x/20, c.got)
			}
		}
	}
}

func TestExactResults(t *testing.T) {
	for n := 1.0; n <= 300; n++ {
		powers := Pow(n*n, 1.5) == n*n*n && Pow(n*n*n*n, 0.25) == n && Pow(-n, 3) == -n*n*n
		logarithms := Log2(math.Ldexp(1, int(n))) == n && Log10(Pow(10, n)) == n
		if !powers || !logarithms {
			t.Errorf("at %v", n)
		}
	}
}

func TestSpecialCasesAreThoseOfPackageMath(t *testing.T) {
	alike := func(got, want float64) bool {
		near := got == want || math.Abs(got/want-1) < 1e-12
		return math.IsNaN(got) && math.IsNaN(want) || near && math.Signbit(got) == math.Signbit(want)
	}
	values := []float64{0, math.Copysign(0, -1), 1, -1, 0.5, -0.5, 3, -3, 4, 700, 800, -800, 1e-200, -1e-200, 1e18, -1e200, math.MaxFloat64}
	for _, x := range values {
		for name, f := range map[string][2]func(float64) float64{
			"exp": {Exp, math.Exp}, "sin": {Sin, math.Sin}, "cos": {Cos, math.Cos}, "tan": {Tan, math.Tan},
			"asin": {Asin, math.Asin}, "acos": {Acos, math.Acos}, "atan": {Atan, math.Atan},
		} {
			if !alike(f[0](x), f[1](x)) {
				t.Errorf("%s(%v) is %v, not %v", name, x, f[0](x), f[1](x))
			}
		}
		for _, y := range values {
			if !alike(Pow(x, y), math.Pow(x, y)) || !alike(Atan2(x, y), math.Atan2(x, y)) {
				t.Errorf("at %v and %v, Pow is %v and Atan2 is %v", x, y, Pow(x, y), Atan2(x, y))
			}
		}
	}
}
