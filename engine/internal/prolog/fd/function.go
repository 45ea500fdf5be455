package fd

import (
	"math"
	"math/big"

	"fourport/engine/internal/prolog/term"
)

// maxPairs is the most pairs of arguments that a function is tried on, to find just the values that fit.
const maxPairs = 400

// valueOf applies a function to small integers. A result past far is only roughly right.
func valueOf(name string, x, y float64) (z float64, defined bool) {
	switch name {
	case "*":
		return x * y, true
	case "min":
		return min(x, y), true
	case "abs":
		return math.Abs(x), true
	case "^":
		return math.Pow(x, y), y >= 0 || math.Abs(x) == 1
	case "//":
		z = math.Trunc(x / y)
	case "div":
		z = math.Floor(x / y)
	case "rem":
		z = x - y*math.Trunc(x/y)
	default:
		z = x - y*math.Floor(x/y)
	}
	return z, y != 0
}

// function keeps z the value of a function at x and y. For abs, y is 0.
func (s *Solver) function(p term.Cell, atom term.Atom, x, y, z term.Cell) bool {
	name := s.Atoms.Text(atom)
	if !s.bound(name, x, y, z) {
		return false
	}
	x, y, z = s.Deref(x), s.Deref(y), s.Deref(z)
	switch xs, ys := s.domainOf(x), s.domainOf(y); {
	case !x.IsVar() && !y.IsVar():
		_, defined := valueOf(name, float64(s.clamped(x)), float64(s.clamped(y)))
		functor := term.Functor(atom, 2)
		if name == "abs" {
			functor = term.Functor(atom, 1)
		}
		return defined && s.retire(p) && s.equate(z, s.Arith.Apply(functor, x, y))
	case name == "*" && !z.IsVar() && x.IsVar() != y.IsVar():
		if x.IsVar() {
			x, y = y, x
		}
		s.retire(p)
		if x == term.SmallInt(0) {
			return z == x
		}
		return s.divideInto(y, z, x)
	case name == "*" && (x == term.SmallInt(1) || y == term.SmallInt(1)):
		if x.IsVar() {
			y = x
		}
		return s.retire(p) && s.Unify(z, y)
	case s.isPastFar(z) && name == "*" && x == y:
		return s.exactRoot(x, term.SmallInt(2), z)
	case s.isPastFar(z) && name == "^" && ys.isSingle() && ys.low() > 0:
		return s.exactRoot(x, y, z)
	case xs.size() <= maxPairs && (x == y || ys.size() <= maxPairs/xs.size()):
		return s.tryPairs(name, x, y, z)
	}
	return true
}

func (s *Solver) tryPairs(name string, x, y, z term.Cell) bool {
	var xs, ys domain
	var zs union
	var fits [maxPairs]bool // by place among the seconds
	allowed, seconds := s.domainOf(z), s.domainOf(y).values()
	for _, a := range s.domainOf(x).values() {
		if x == y {
			seconds = append(seconds[:0], a)
		}
		for i, b := range seconds {
			if c, defined := valueOf(name, float64(a), float64(b)); defined && allowed.has(clamp(c)) {
				xs = xs.with(a, a)
				fits[i] = true
				zs.add(clamp(c), clamp(c))
			}
		}
		s.Fuel -= len(seconds)
	}
	for i, b := range seconds {
		if fits[i] {
			ys = ys.with(b, b)
		}
	}
	return s.restrict(x, xs) && (x == y || s.restrict(y, ys)) && s.restrict(z, zs.domain())
}

// isPastFar reports whether a term is an integer that no domain can tell from its neighbours.
func (s *Solver) isPastFar(t term.Cell) bool { return !s.Deref(t).IsVar() && !s.domainOf(t).isFinite() }

// exactRoot solves for the base of a power that is past far. If either sign will do, it waits.
func (s *Solver) exactRoot(x, exponent, z term.Cell) bool {
	size := s.NewBig(new(big.Int).Abs(s.Big(z)))
	bits, n := int64(s.Big(z).BitLen()), exponent.Int()
	if n >= bits {
		return false
	}
	// Newton's method, from above.
	power := s.Atoms.Intern("^")
	root, less := s.apply(power, term.SmallInt(2), term.SmallInt(bits/n+1)), term.SmallInt(n-1)
	for {
		share := s.apply(term.IntDivide, size, s.apply(power, root, less))
		next := s.apply(term.IntDivide, s.apply(term.Plus, s.apply(term.Times, root, less), share), exponent)
		s.Fuel -= int(bits)
		if s.Compare(next, root) >= 0 {
			break
		}
		root = next
		s.Breathe()
	}
	negated, d := s.apply(term.Times, root, term.SmallInt(-1)), s.domainOf(x)
	plus := d.has(s.clamped(root)) && s.Compare(s.apply(power, root, exponent), z) == 0
	minus := d.has(s.clamped(negated)) && s.Compare(s.apply(power, negated, exponent), z) == 0
	if plus && minus {
		a, b := s.clamped(negated), s.clamped(root)
		return s.restrict(x, domain{}.with(a, a).with(b, b))
	}
	return plus && s.equate(x, root) || minus && s.equate(x, negated)
}

// logSize bounds the base 2 logarithm of a term's size, or of 1 if that is more.
func (s *Solver) logSize(t term.Cell) span {
	if s.isPastFar(t) {
		bits := float64(s.Big(s.Deref(t)).BitLen())
		return span{bits - 1, bits}
	}
	r := s.bounds(t)
	return span{math.Log2(max(r.low, -r.high, 1)), math.Log2(max(r.size(), 1))}
}

// exponent bounds y, given that x^y is z.
func (s *Solver) exponent(x, y, z term.Cell) bool {
	const margin = 1e-6 // for the error of Log2
	base, power := s.logSize(x), s.logSize(z)
	if base.low < 1 {
		return true
	}
	if !s.within(y, max(power.low/base.high-margin, 0), power.high/base.low+margin) {
		return false
	}
	// The length of a big integer leaves at most two exponents.
	x, y, z = s.Deref(x), s.Deref(y), s.Deref(z)
	if !x.IsVar() && y.IsVar() && s.isPastFar(z) {
		least := term.SmallInt(s.domainOf(y).low())
		return s.Compare(s.apply(s.Atoms.Intern("^"), x, least), z) == 0 && s.equate(y, least) || s.exclude(y, least.Int())
	}
	return true
}

// remainder moves the bounds of x to values whose remainder z allows, and narrows z if x has one quotient.
func (s *Solver) remainder(x term.Cell, modulus float64, z term.Cell) bool {
	a, c := s.bounds(x), s.bounds(z)
	first, last := math.Floor(a.low/modulus)*modulus, math.Floor(a.high/modulus)*modulus
	if first == last && !s.within(z, a.low-first, a.high-first) {
		return false
	}
	if a.low > first+c.high {
		first += modulus
	}
	if a.high < last+c.low {
		last -= modulus
	}
	return s.within(x, first+c.low, last+c.high)
}

// delayed gives z the value of a function that does not propagate, once its operands are known.
func (s *Solver) delayed(p term.Cell, name term.Atom, z term.Cell, operands []term.Cell) bool {
	x, y := s.Deref(operands[0]), s.Deref(operands[len(operands)-1])
	if x.IsVar() || y.IsVar() {
		return true
	}
	return s.retire(p) && s.equate(z, s.Arith.Apply(term.Functor(name, len(operands)), x, y))
}

// corners stretches a span over a product or a quotient at the ends of two others.
func (r span) corners(a, b span, divide bool) span {
	for i := 0; i < 4 && b.low <= b.high; i++ {
		x, y := [2]float64{a.low, a.high}[i&1], [2]float64{b.low, b.high}[i>>1]
		value := x * y
		if divide {
			value = x / y
		}
		if math.IsNaN(value) { // of 0 and an infinity, or of two infinities, whose other corners cover the rest
			value = 0
		}
		r = span{min(r.low, value), max(r.high, value)}
	}
	return r
}

func nothing() span { return span{math.Inf(1), math.Inf(-1)} }

func product(a, b span) span { return nothing().corners(a, b, false) }

// quotient leaves out division by 0.
func quotient(a, b span) span {
	return nothing().corners(a, span{b.low, min(b.high, -1)}, true).corners(a, span{max(b.low, 1), b.high}, true)
}

// factor bounds x, given that x*y is z.
func (s *Solver) factor(x, y, z term.Cell) bool {
	if s.domainOf(z).has(0) && s.domainOf(y).has(0) {
		return true
	}
	q := quotient(s.bounds(z), s.bounds(y))
	return s.within(x, q.low, q.high) && (s.domainOf(z).has(0) || s.exclude(x, 0))
}

// root bounds the size of x, given that z is a power of it, with an exponent of at least 1.
func (s *Solver) root(x term.Cell, exponent, z span) bool {
	const margin = 1e-12 // for the error of Pow
	most := clamp(math.Pow(z.size(), 1/exponent.low) * (1 + margin))
	least := clamp(math.Ceil(math.Pow(max(z.low, -z.high, 0), 1/exponent.high) * (1 - margin)))
	if z.low <= 0 && z.high >= 0 {
		least = 0
	}
	return s.restrict(x, domain{}.with(-most, -least).with(least, most))
}

// bound narrows a function's terms by their bounds alone.
func (s *Solver) bound(name string, x, y, z term.Cell) bool {
	a, b, c := s.bounds(x), s.bounds(y), s.bounds(z)
	endless := math.Inf(1)
	switch name {
	case "*":
		r := product(a, b)
		if s.Deref(x) == s.Deref(y) {
			return s.within(z, max(r.low, 0), r.high) && s.root(x, span{2, 2}, s.bounds(z))
		}
		return s.within(z, r.low, r.high) && s.factor(x, y, z) && s.factor(y, x, z)
	case "abs":
		both := func(t term.Cell) domain {
			var u union
			u.addAll(s.domainOf(t))
			u.addAll(s.domainOf(t).moved(-1, 0))
			return u.domain()
		}
		return s.within(z, 0, endless) && s.restrict(z, both(x)) && s.restrict(x, both(z))
	case "min":
		return s.within(z, min(a.low, b.low), min(a.high, b.high)) && s.within(x, c.low, endless) && s.within(y, c.low, endless) &&
			(a.low <= c.high || s.within(y, c.low, c.high)) && (b.low <= c.high || s.within(x, c.low, c.high))
	case "^":
		most, least := math.Pow(max(a.size(), 1), max(b.high, 0)), 0.0
		if a.low >= 1 {
			least = math.Pow(a.low, max(b.low, 0))
		} else if a.low < 0 {
			least = -most
		}
		return s.within(z, min(least, far), most) && (b.low < 1 || s.root(x, b, c)) && s.exponent(x, y, z)
	case "mod":
		positiveConstant := b.low == b.high && b.low >= 1
		return s.exclude(y, 0) &&
			s.within(z, min(b.low+1, 0), max(b.high-1, 0)) &&
			(!positiveConstant || s.remainder(x, b.low, z))
	case "rem":
		largest := b.size() - 1
		actsAsMod := b.low == b.high && a.low >= 0
		return s.exclude(y, 0) &&
			s.within(z, max(min(a.low, 0), -largest), min(max(a.high, 0), largest)) &&
			(!actsAsMod || s.remainder(x, b.size(), z))
	}
	q, r := quotient(a, b), product(c, b)
	if r.size() > maxExact { // it may have been rounded
		r = span{r.low - math.Abs(r.low)/far, r.high + math.Abs(r.high)/far}
	}
	if name == "//" {
		q = span{math.Trunc(q.low), math.Trunc(q.high)}
	}
	return s.exclude(y, 0) &&
		s.within(z, math.Floor(q.low), math.Floor(q.high)) &&
		s.within(x, r.low-b.size()+1, r.high+b.size()-1)
}
