package clpr

import (
	"math"

	"fourport/engine/internal/prolog/term"
)

// A side is one of a variable's two bounds.
type side int

const (
	low side = iota
	high
)

func (s side) other() side { return high - s }

// outward is the sign of a move towards the side.
func (s side) outward() float64 { return float64(2*s - 1) }

// scaled returns the side of x that a side of k*x comes from.
func (s side) scaled(k number) side {
	if k.Float() < 0 {
		return s.other()
	}
	return s
}

// A bound that is absent is infinite.
type bound struct {
	at     float64
	strict bool
}

func noBounds() [2]bound { return [2]bound{{at: math.Inf(-1)}, {at: math.Inf(1)}} }

// A point is real + small*δ, for a δ that is positive and less than any real.
type point struct{ real, small float64 }

func (p point) compare(q point) int {
	if order := compare(p.real, q.real); order != 0 {
		return order
	}
	return compare(p.small, q.small)
}

// A variable is either basic, and equal to its row, or a parameter, of which rows are made.
type variable struct {
	id     int
	basic  bool
	row    form
	bounds [2]bound
	value  point // of a parameter, which is always within its bounds
	// users has each basic variable whose row has this parameter. It may have others, and repeats.
	users   []*variable
	suspect bool
	visit   int
	stored
}

func (v *variable) has(s side) bool { return !math.IsInf(v.bounds[s].at, 0) }

func (v *variable) isBounded() bool { return v.has(low) || v.has(high) }

// limit is the nearest that a variable comes to a bound, strict or not.
func (v *variable) limit(s side) point { return point{v.bounds[s].at, -s.outward()} }

// canMove reports whether a parameter has room towards a side.
func (v *variable) canMove(s side) bool { return v.value.compare(v.limit(s)) != 0 }

// A tableau keeps a solution that is strictly inside every bound. When there is none, but one on the bounds, those
// bounds are equations in disguise, and it solves them. So the parameters are always free to vary, and a variable
// has just one possible value only if its row is a constant.
//
// A method that returns false has found a contradiction.
type tableau struct {
	heap     *term.Heap
	store    *store      // nil if no variable is on the heap
	suspects []*variable // the basic variables that may be out of bounds
	fixed    []*variable // those whose rows have become constants
	visit    int
}

func (t *tableau) spend(fuel int) {
	t.heap.Fuel -= fuel
	t.heap.Breathe()
}

func (t *tableau) row(v *variable) form {
	if v.rowUnread {
		t.store.readRow(v)
	}
	return v.row
}

// users returns exactly the variables whose rows have a parameter.
func (t *tableau) users(v *variable) []*variable {
	if v.usersUnread {
		t.store.readUsers(v)
	}
	t.spend(len(v.users))
	t.visit++
	kept := v.users[:0]
	for _, u := range v.users {
		if u.visit != t.visit && u.basic && t.row(u).coefficient(v).Float() != 0 {
			u.visit = t.visit
			kept = append(kept, u)
		}
	}
	v.users = kept
	return kept
}

// expand writes any sum of variables in terms of the parameters.
func (t *tableau) expand(f form) form {
	var constant total
	constant.add(f.constant)
	summands := make([]summand, 0, len(f.summands))
	for _, s := range f.summands {
		if !s.v.basic {
			summands = append(summands, s)
			continue
		}
		row := t.row(s.v)
		t.spend(len(row.summands))
		constant.add(s.k.Times(row.constant))
		for _, part := range row.summands {
			summands = append(summands, summand{inRange(s.k.Times(part.k)), part.v})
		}
	}
	return form{constant.value(), summands}.gathered()
}

// excess returns how far a form of parameters is above a point, in the current solution.
func (t *tableau) excess(f form, over point) point {
	var real, small total
	real.add(f.constant)
	real.add(exact(-over.real))
	small.add(exact(-over.small))
	for _, s := range f.summands {
		real.add(exact(s.k.Float() * s.v.value.real))
		small.add(exact(s.k.Float() * s.v.value.small))
	}
	t.spend(len(f.summands))
	return point{real.value().Float(), small.value().Float()}
}

func (t *tableau) suspect(v *variable) {
	if !v.suspect && v.isBounded() {
		v.suspect = true
		t.suspects = append(t.suspects, v)
	}
}

// setRow makes a variable basic, or gives it another row. Its old row must have been read.
func (t *tableau) setRow(v *variable, row form) {
	t.spend(len(row.summands))
	old := v.row.summands
	for _, s := range row.summands {
		for len(old) > 0 && old[0].v.id < s.v.id {
			old = old[1:]
		}
		if len(old) == 0 || old[0].v != s.v {
			s.v.users = append(s.v.users, v)
			s.v.usersChanged = true
		}
	}
	v.basic = true
	v.row = row
	v.rowChanged = true
	t.suspect(v)
	if row.isConstant() {
		t.fixed = append(t.fixed, v)
	}
}

// dropRow makes a basic variable a parameter.
func (t *tableau) dropRow(v *variable) {
	v.basic = false
	v.row = form{}
	v.rowChanged = true
}

// eliminate makes a parameter basic, and so takes it out of every row.
func (t *tableau) eliminate(v *variable, row form) {
	for _, u := range t.users(v) {
		t.setRow(u, u.row.replaced(v, row))
	}
	v.users = nil
	v.usersChanged = true
	t.setRow(v, row)
}

// pivot exchanges a basic variable with a parameter in its row, and gives the former a value.
func (t *tableau) pivot(leaving, entering *variable, value point) {
	row := t.row(leaving)
	zero := form{row.constant, append([]summand{{exact(-1), leaving}}, row.summands...)}.gathered()
	t.dropRow(leaving)
	leaving.value = value
	leaving.rangeChanged = true
	t.eliminate(entering, zero.solvedFor(entering))
}

// move gives a parameter another value.
func (t *tableau) move(v *variable, value point) {
	v.value = value
	v.rangeChanged = true
	for _, u := range t.users(v) {
		t.suspect(u)
	}
}

// Solving for a variable divides by its coefficient, and a small one would magnify rounding errors at each step. So
// a pivot has nearly the greatest weight, which is the size of its coefficient, and more if it has no bound to break.
const (
	nearlyGreatest  = 0.9
	unboundedWeight = 1.25
)

// pivotAmong returns the newest good pivot of those that pass a test, since it is in the fewest rows. Its variable is
// nil if none passes.
func pivotAmong(summands []summand, passes func(summand) bool) (chosen summand) {
	greatest := 0.0
	for _, s := range summands {
		weight := math.Abs(s.k.Float())
		if !s.v.isBounded() {
			weight *= unboundedWeight
		}
		if weight >= nearlyGreatest*greatest && passes(s) {
			chosen, greatest = s, max(greatest, weight)
		}
	}
	return chosen
}

// equate makes a form 0.
func (t *tableau) equate(f form) bool {
	f = t.expand(f)
	if f.isConstant() {
		return f.isZero()
	}
	chosen := pivotAmong(f.summands, func(summand) bool { return true }).v
	t.eliminate(chosen, f.solvedFor(chosen))
	return true
}

func (t *tableau) fix(v *variable, value float64) bool { return t.equate(formOf(v).minus(value)) }

func (t *tableau) unbound(v *variable) {
	v.bounds = noBounds()
	v.rangeChanged = true
}

// tighten gives a variable a bound, unless it has a better one.
func (t *tableau) tighten(v *variable, s side, b bound) bool {
	out := int(s.outward())
	if looser := compare(b.at, v.bounds[s].at) * out; looser > 0 || looser == 0 && !b.strict {
		return true
	}
	opposite := v.bounds[s.other()]
	if room := compare(b.at, opposite.at) * out; room <= 0 {
		t.unbound(v)
		return room == 0 && !b.strict && !opposite.strict && t.fix(v, b.at)
	}
	v.bounds[s] = b
	v.rangeChanged = true
	if v.basic {
		t.suspect(v)
	} else if v.value.compare(v.limit(s)) == out {
		t.move(v, v.limit(s))
	}
	return true
}
