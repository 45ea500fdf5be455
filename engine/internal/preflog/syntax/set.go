package syntax

import (
	"iter"
	"math/bits"

	"fourport/engine/internal/preflog/term"
)

const setSize = 256

// A Set holds the numbers of some variables, or of some goals, of one clause. It is a plain value.
type Set [setSize / 64]uint64

// VariablesOf returns the variables in some terms of a clause.
func VariablesOf(terms *term.Table, ids ...term.ID) (s Set) {
	for leaf := range terms.Leaves(ids...) {
		if leaf.IsVar() {
			s = s.With(leaf.Index())
		}
	}
	return s
}

// Variables returns the variables anywhere in a goal, and those of them that occur in an atom.
func (g *Goal) Variables(terms *term.Table) (all, inAtoms Set) {
	for inner := range g.Walk() {
		own := VariablesOf(terms, inner.Terms()...)
		all = all.Union(own)
		if inner.Form == Call {
			inAtoms = inAtoms.Union(own)
		}
	}
	return all, inAtoms
}

// Has reports whether n is a member.
func (s Set) Has(n int) bool { return n < setSize && s[n/64]&(1<<(n%64)) != 0 }

// Empty reports whether there is no member.
func (s Set) Empty() bool { return s == Set{} }

// With returns the set with n added.
func (s Set) With(n int) Set {
	s[n/64] |= 1 << (n % 64)
	return s
}

// Without returns the set with n removed.
func (s Set) Without(n int) Set {
	s[n/64] &^= 1 << (n % 64)
	return s
}

// Union returns the members of either set.
func (s Set) Union(t Set) Set {
	for i := range s {
		s[i] |= t[i]
	}
	return s
}

// Minus returns the members of s that t lacks.
func (s Set) Minus(t Set) Set {
	for i := range s {
		s[i] &^= t[i]
	}
	return s
}

// Intersect returns the members of both sets.
func (s Set) Intersect(t Set) Set { return s.Minus(s.Minus(t)) }

// All yields the members in rising order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(i*64 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
