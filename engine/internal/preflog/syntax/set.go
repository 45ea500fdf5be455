package syntax

import (
	"iter"
	"math/bits"

	"fourport/engine/internal/preflog/term"
)

const (
	setSize  = 256
	wordBits = 64
)

// A Set holds the numbers of some variables, or of some goals, of one clause. It is a plain value.
type Set [setSize / wordBits]uint64

// VariablesOf returns the variables in some terms of a clause.
func VariablesOf(terms *term.Table, ids ...term.ID) (s Set) {
	for leaf := range terms.Leaves(ids...) {
		if leaf.IsVar() {
			s = s.With(leaf.Index())
		}
	}
	return s
}

// Variables returns the variables that a goal can share with others, and those that occur in one of
// its atoms. A negation's own variables are among the second and not the first.
func (g *Goal) Variables(terms *term.Table) (all, inAtoms Set) {
	if g == nil {
		return all, inAtoms
	}
	all = VariablesOf(terms, g.Terms()...)
	if g.Form == Call {
		return all, all
	}
	for _, inner := range g.Goals {
		innerAll, innerInAtoms := inner.Variables(terms)
		all = all.Union(innerAll)
		inAtoms = inAtoms.Union(innerInAtoms)
	}
	if g.Form == Not {
		return g.Shared, inAtoms.Minus(g.Shared)
	}
	return all, inAtoms
}

// scopeNegations sets Shared in each negation, given the variables that occur around a goal.
func (g *Goal) scopeNegations(terms *term.Table, around Set) {
	if g.Form == And {
		own, _ := g.Variables(terms) // no negation in it shares any yet
		around = around.Union(own)
	}
	if g.Form == Not {
		for inner := range g.Walk() {
			g.Shared = g.Shared.Union(VariablesOf(terms, inner.Terms()...).Intersect(around))
		}
	}
	for _, inner := range g.Goals {
		inner.scopeNegations(terms, around)
	}
}

// Has reports whether n is a member.
func (s Set) Has(n int) bool { return n < setSize && s[n/wordBits]&(1<<(n%wordBits)) != 0 }

// Empty reports whether there is no member.
func (s Set) Empty() bool { return s == Set{} }

// With returns the set with n added.
func (s Set) With(n int) Set {
	s[n/wordBits] |= 1 << (n % wordBits)
	return s
}

// Without returns the set with n removed.
func (s Set) Without(n int) Set {
	s[n/wordBits] &^= 1 << (n % wordBits)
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
				if !yield(i*wordBits + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
