package clpr

import (
	"math"
	"slices"
)

// greedyPivots is how many pivots are chosen for speed and accuracy. After that the variable with the least id is
// chosen, which is Bland's rule, and cannot go round in a circle.
const greedyPivots = 200

// A conflict is a basic variable that is past a bound, though each parameter in its row has gone as far as it can to help.
type conflict struct {
	v    *variable
	side side
}

// violation returns the suspect with the least id that is out of bounds, and clears those that are within them.
func (t *tableau) violation() (first conflict) {
	kept := t.suspects[:0]
	for _, v := range t.suspects {
		v.suspect = false
		for s := low; s <= high && v.basic && !v.suspect; s++ {
			v.suspect = v.has(s) && t.excess(t.row(v), v.limit(s)).compare(point{}) == int(s.outward())
			if v.suspect && (first.v == nil || v.id < first.v.id) {
				first = conflict{v, s}
			}
		}
		if v.suspect {
			kept = append(kept, v)
		}
	}
	t.suspects = kept
	return first
}

// entering returns a summand whose parameter can move a row towards a side. Its variable is nil if there is none.
func entering(row form, towards side, pivots int) summand {
	helps := func(s summand) bool { return s.v.canMove(towards.scaled(s.k)) }
	if pivots < greedyPivots {
		return pivotAmong(row.summands, helps)
	}
	if first := slices.IndexFunc(row.summands, helps); first >= 0 {
		return row.summands[first]
	}
	return summand{}
}

// repair pivots until every variable is strictly within its bounds, or it finds why that cannot be.
func (t *tableau) repair() (c conflict, found bool) {
	for pivots := 0; ; pivots++ {
		c = t.violation()
		if c.v == nil {
			return c, false
		}
		s := entering(c.v.row, c.side.other(), pivots)
		if s.v == nil {
			return c, true
		}
		t.pivot(c.v, s.v, c.v.limit(c.side))
	}
}

// isTie reports whether a conflict is over δ alone, and none of the bounds in it is strict.
func (t *tableau) isTie(c conflict) bool {
	for _, s := range c.v.row.summands {
		if s.v.bounds[c.side.other().scaled(s.k)].strict {
			return false
		}
	}
	return !c.v.bounds[c.side].strict && t.excess(c.v.row, c.v.limit(c.side)).real == 0
}

// solve restores the tableau's solution. In a tie, every variable can only be on its bound.
func (t *tableau) solve() bool {
	for {
		c, found := t.repair()
		if !found {
			return true
		}
		if !t.isTie(c) {
			return false
		}
		t.unbound(c.v)
		for _, s := range c.v.row.summands {
			t.unbound(s.v)
			t.eliminate(s.v, constantOf(s.v.value.real))
		}
	}
}

// descend moves the solution to where a basic variable with no bounds is least. It returns false if there is no such place.
func (t *tableau) descend(objective *variable) bool {
	for pivots := 0; ; pivots++ {
		s := entering(objective.row, low, pivots)
		if s.v == nil {
			return true
		}
		switch first := t.firstToBlock(s.v, low.scaled(s.k)); first.v {
		case nil:
			return false
		case s.v:
			t.move(s.v, s.v.limit(first.side))
		default:
			t.pivot(first.v, s.v, first.v.limit(first.side))
		}
	}
}

// firstToBlock returns the bound that is met first as a parameter moves towards a side. Its variable is nil if none is.
func (t *tableau) firstToBlock(v *variable, towards side) (first conflict) {
	var least point
	consider := func(u *variable, row form) {
		k := row.coefficient(v)
		s := towards.scaled(k)
		if !u.has(s) {
			return
		}
		gap, rate := t.excess(row, u.limit(s)), -s.outward()*math.Abs(k.Float())
		distance := point{gap.real / rate, gap.small / rate}
		if order := distance.compare(least); first.v == nil || order < 0 || order == 0 && u.id < first.v.id {
			first, least = conflict{u, s}, distance
		}
	}
	consider(v, formOf(v))
	for _, u := range t.users(v) {
		consider(u, u.row)
	}
	return first
}
