package fd

import (
	"math"

	"fourport/engine/internal/prolog/term"
)

// A relation compares a sum with 0. The library gives it by number.
type relation int

const (
	equal relation = iota
	unequal
	atMost
)

// A sum is what is known of some coefficients, each followed by its term.
type sum struct {
	// low and high leave out the infinite bounds, which the other two count.
	low, high        float64
	endless, capless int
	// fixed is the part whose terms are integers. It is exact unless large.
	fixed float64
	large bool
	// slack covers the rounding in low and high.
	slack float64
	// unknown counts the variables, of which the last two are kept.
	unknown      int
	x, y         term.Cell
	xRate, yRate float64
}

func (s *Solver) total(t *sum, terms []term.Cell, sign float64) {
	size, fixedSize := 0.0, 0.0
	for i := 0; i < len(terms); i += 2 {
		rate, x := sign*float64(terms[i].Int()), s.Deref(terms[i+1])
		r := s.bounds(x).times(rate)
		if x.IsVar() {
			t.unknown++
			t.y, t.yRate = t.x, t.xRate
			t.x, t.xRate = x, rate
		} else {
			t.fixed += r.low
			fixedSize += r.size()
		}
		if math.IsInf(r.low, 0) {
			t.endless++
		} else {
			t.low += r.low
			size += math.Abs(r.low)
		}
		if math.IsInf(r.high, 0) {
			t.capless++
		} else {
			t.high += r.high
			size += math.Abs(r.high)
		}
	}
	t.large = fixedSize >= far
	if size >= maxExact {
		t.slack = size * float64(len(terms)) / far
	}
	if t.unknown == 2 && t.x == t.y { // they have been unified since
		t.unknown = 1
		t.xRate += t.yRate
		if t.xRate == 0 {
			t.unknown = 0
		}
	}
}

// exactly returns the fixed part of a sum as an integer of any size.
func (s *Solver) exactly(terms []term.Cell) term.Cell {
	total := term.SmallInt(0)
	for i := 0; i < len(terms); i += 2 {
		if !s.Deref(terms[i+1]).IsVar() {
			total = s.apply(term.Plus, total, s.apply(term.Times, terms[i], terms[i+1]))
		}
	}
	return total
}

func (s *Solver) apply(name term.Atom, a, b term.Cell) term.Cell {
	return s.Arith.Apply(term.Functor(name, 2), a, b)
}

// divideInto makes a term the quotient of two integers, if they have one.
func (s *Solver) divideInto(t, whole, divisor term.Cell) bool {
	return s.apply(term.Mod, whole, divisor) == term.SmallInt(0) && s.equate(t, s.apply(term.IntDivide, whole, divisor))
}

// linear keeps truth 1 if a sum is in a relation with 0, and 0 if it is not.
func (s *Solver) linear(p, truth term.Cell, rel relation, terms []term.Cell) bool {
	sign, offset := 1.0, 0.0
	truth = s.Deref(truth)
	if truth == term.SmallInt(0) {
		if rel == atMost {
			sign, offset = -1, 1
		} else {
			rel = unequal - rel // each of equal and unequal becomes the other
		}
	}
	t := sum{low: offset, high: offset, fixed: offset}
	s.total(&t, terms, sign)
	if t.unknown == 0 && t.large {
		t.fixed = sign*float64(s.clamped(s.exactly(terms))) + offset
	}
	holds, decided := s.verdict(&t, rel)
	if !decided && rel != atMost && t.unknown > 1 && (s.indivisible(&t, terms) || truth.IsVar() && s.apart(&t)) {
		holds, decided = rel == unequal, true
	}
	switch {
	case decided && truth.IsVar():
		if holds {
			return s.retire(p) && s.within(truth, 1, 1)
		}
		return s.retire(p) && s.within(truth, 0, 0)
	case decided:
		return holds && s.retire(p)
	case truth.IsVar():
		return true
	case t.unknown == 1 && rel == equal:
		return s.retire(p) && s.divideInto(t.x, s.exactly(terms), term.SmallInt(int64(-t.xRate)))
	case t.unknown == 1 && rel == unequal && !t.large:
		return s.retire(p) && s.exclude(t.x, int64(-t.fixed/t.xRate))
	case rel == unequal:
		return true
	case t.unknown == 2 && rel == equal && !t.large && math.Abs(t.xRate) == 1 && math.Abs(t.yRate) == 1:
		if t.fixed == 0 && t.xRate != t.yRate {
			return s.retire(p) && s.Unify(t.x, t.y)
		}
		turn := -t.xRate * t.yRate
		return s.restrict(t.x, s.domainOf(t.y).moved(turn, -t.fixed*t.xRate)) &&
			s.restrict(t.y, s.domainOf(t.x).moved(turn, -t.fixed*t.yRate))
	}
	return s.tighten(&t, rel, terms, sign)
}

// verdict reports whether a relation holds, and whether that is certain yet.
func (s *Solver) verdict(t *sum, rel relation) (holds, decided bool) {
	positive := t.endless == 0 && t.low > t.slack
	negative := t.capless == 0 && t.high < -t.slack
	switch {
	case t.unknown == 0 && rel == atMost:
		return t.fixed <= 0, true
	case t.unknown == 0:
		return (t.fixed == 0) == (rel == equal), true
	case rel == atMost:
		return !positive, positive || t.capless == 0 && t.high <= -t.slack
	case t.unknown == 1 && !t.large:
		root := -t.fixed / t.xRate
		return rel == unequal, root != math.Floor(root) || !s.domainOf(t.x).has(int64(root))
	}
	return rel == unequal, positive || negative
}

// indivisible reports whether the coefficients of a sum's variables have a factor that its fixed part lacks.
func (s *Solver) indivisible(t *sum, terms []term.Cell) bool {
	if t.large || math.Abs(t.xRate) == 1 {
		return false
	}
	var common int64
	for i := 0; i < len(terms) && common != 1 && common != -1; i += 2 {
		for rate := terms[i].Int(); rate != 0 && s.Deref(terms[i+1]).IsVar(); {
			common, rate = rate, common%rate
		}
	}
	return int64(t.fixed)%common != 0
}

// apart reports whether a sum is the difference of two variables that have no value in common.
func (s *Solver) apart(t *sum) bool {
	if t.unknown != 2 || t.large || t.fixed != 0 || t.xRate != -t.yRate {
		return false
	}
	s.scratch = intersect(s.scratch[:0], s.domainOf(t.x), s.domainOf(t.y))
	return len(s.scratch) == 0
}

// tighten bounds each variable by what the others leave room for. The totals were taken before any of this,
// so it takes every variable's part in them before it changes one.
func (s *Solver) tighten(t *sum, rel relation, terms []term.Cell, sign float64) bool {
	// others returns a total without one of its parts.
	others := func(total float64, infinite int, own, infinity float64) float64 {
		if own == infinity && infinite == 1 {
			return total
		} else if infinite > 0 {
			return infinity
		}
		return total - own
	}
	s.changes = s.changes[:0]
	for i := 0; i < len(terms); i += 2 {
		rate, x := sign*float64(terms[i].Int()), s.Deref(terms[i+1])
		if !x.IsVar() {
			continue
		}
		own := s.bounds(x).times(rate)
		room := span{math.Inf(-1), t.slack - others(t.low, t.endless, own.low, math.Inf(-1))}
		if rel == equal {
			room.low = -t.slack - others(t.high, t.capless, own.high, math.Inf(1))
		}
		if room.low > own.low || room.high < own.high {
			size := math.Abs(rate)
			s.changes = append(s.changes, change{x, span{room.low / size, room.high / size}.times(rate / size)})
		}
	}
	for _, c := range s.changes {
		if !s.within(c.x, c.low, c.high) {
			return false
		}
	}
	return true
}

type change struct {
	x term.Cell
	span
}
