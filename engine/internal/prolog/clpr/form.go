// Package clpr solves constraints over the reals, in floating point.
//
// Linear constraints are kept in a simplex tableau, which lives on the heap (store.go), so backtracking, copying and
// the collector serve it as they are. One call reads the part that it touches, works on that, and writes back what
// has changed. A non-linear part of an expression becomes a variable, with a waiter that ties it to its operands.
package clpr

import "fourport/engine/internal/sorting"

// A summand is a multiple of a variable.
type summand struct {
	k number
	v *variable
}

// A form is a linear expression. Except while an expression is being read, its summands are in the order of their
// variables' ids, with one for each and none that is 0, and they are never changed in place.
type form struct {
	constant number
	summands []summand
}

func formOf(v *variable) form { return form{summands: []summand{{exact(1), v}}} }

func constantOf(x float64) form { return form{constant: exact(x)} }

func (f form) isConstant() bool { return len(f.summands) == 0 }

func (f form) isZero() bool { return f.isConstant() && f.constant.Float() == 0 }

func (f form) minus(x float64) form { return form{plus(f.constant, exact(-x)), f.summands} }

func (f form) times(k number) form {
	if k.Float() == 0 {
		return form{}
	}
	out := form{inRange(f.constant.Times(k)), make([]summand, len(f.summands))}
	for i, s := range f.summands {
		out.summands[i] = summand{inRange(s.k.Times(k)), s.v}
	}
	return out
}

func (f form) over(k number) form {
	out := form{inRange(f.constant.Over(k)), make([]summand, len(f.summands))}
	for i, s := range f.summands {
		out.summands[i] = summand{inRange(s.k.Over(k)), s.v}
	}
	return out
}

func (f form) coefficient(v *variable) number {
	low, high := 0, len(f.summands)
	for low < high {
		middle := (low + high) / 2
		switch s := f.summands[middle]; {
		case s.v == v:
			return s.k
		case s.v.id < v.id:
			low = middle + 1
		default:
			high = middle
		}
	}
	return number{}
}

// solvedFor returns what one of a form's variables is when the form is 0.
func (f form) solvedFor(v *variable) form {
	return f.replaced(v, form{}).over(f.coefficient(v).Negated())
}

// replaced returns the form with another in the place of a variable.
func (f form) replaced(v *variable, by form) form {
	k := f.coefficient(v)
	out := form{plus(f.constant, k.Times(by.constant)), make([]summand, 0, len(f.summands)+len(by.summands))}
	own, added := f.summands, by.summands
	for len(own) > 0 || len(added) > 0 {
		var next summand
		switch {
		case len(added) == 0 || len(own) > 0 && own[0].v.id < added[0].v.id:
			next = own[0]
			own = own[1:]
		case len(own) == 0 || own[0].v != added[0].v:
			next = summand{inRange(k.Times(added[0].k)), added[0].v}
			added = added[1:]
		default:
			next = summand{plus(own[0].k, k.Times(added[0].k)), own[0].v}
			own, added = own[1:], added[1:]
		}
		if next.k.Float() != 0 && next.v != v {
			out.summands = append(out.summands, next)
		}
	}
	return out
}

// gathered puts summands in order, and adds up those of one variable. It uses up the form that it is given.
func (f form) gathered() form {
	sorting.Stable(f.summands, func(a, b summand) int { return a.v.id - b.v.id })
	out := form{f.constant, f.summands[:0]}
	for i := 0; i < len(f.summands); {
		v := f.summands[i].v
		var k total
		for ; i < len(f.summands) && f.summands[i].v == v; i++ {
			k.add(f.summands[i].k)
		}
		if k.value().Float() != 0 {
			out.summands = append(out.summands, summand{k.value(), v})
		}
	}
	return out
}
