package fd

import (
	"slices"

	"fourport/engine/internal/prolog/term"
)

// member keeps truth 1 if x is in a domain, and 0 if it is not.
func (s *Solver) member(p, truth, x term.Cell, d domain) bool {
	own := s.domainOf(x)
	switch common := intersect(nil, own, d); {
	case s.Deref(truth) == term.SmallInt(1) || slices.Equal(common, own):
		return s.retire(p) && s.restrict(x, d) && s.within(truth, 1, 1)
	case s.Deref(truth) == term.SmallInt(0) || len(common) == 0:
		return s.retire(p) && s.restrict(x, d.complement()) && s.within(truth, 0, 0)
	}
	return true
}

// different takes the value of one of some terms, once it has one, from all the others.
func (s *Solver) different(own int, terms []term.Cell) bool {
	x := s.Deref(terms[own])
	small := !x.IsVar() && s.domainOf(x).isFinite()
	for i, other := range terms {
		if i == own {
			continue
		}
		other = s.Deref(other)
		if other == x || other.Tag() == term.Box && s.Compare(other, x) == 0 {
			return false
		}
		if small && other.IsVar() && !s.exclude(other, x.Int()) {
			return false
		}
	}
	s.Fuel -= len(terms)
	return true
}

// element keeps value equal to the term at an index, which counts from 1.
func (s *Solver) element(p, index, value term.Cell, terms []term.Cell) bool {
	if !s.within(index, 1, float64(len(terms))) {
		return false
	}
	index = s.Deref(index)
	if !index.IsVar() {
		return s.retire(p) && s.Unify(value, terms[index.Int()-1])
	}
	var indexes domain
	var values union
	for _, i := range s.domainOf(index).values() {
		if common := intersect(nil, s.domainOf(terms[i-1]), s.domainOf(value)); len(common) > 0 {
			indexes = indexes.with(i, i)
			values.addAll(common)
		}
	}
	return s.restrict(index, indexes) && s.restrict(value, values.domain())
}

// tuples keeps some terms equal to one of a list of rows, which are lists of integers.
func (s *Solver) tuples(p, list term.Cell, terms []term.Cell) bool {
	rows, _ := s.Items(s.Deref(list))
	domains, supports, fitting := make([]domain, len(terms)), make([]union, len(terms)), 0
	for i, t := range terms {
		domains[i] = s.domainOf(t)
	}
	for _, row := range rows {
		values, _ := s.Items(row)
		fits := len(values) == len(terms)
		for i := 0; fits && i < len(values); i++ {
			fits = domains[i].has(values[i].Int())
		}
		for i := 0; fits && i < len(values); i++ {
			supports[i].add(values[i].Int(), values[i].Int())
		}
		s.Fuel -= len(values)
		if fits {
			fitting++
		}
	}
	for i, t := range terms {
		if !s.restrict(t, supports[i].domain()) {
			return false
		}
	}
	if fitting == 1 {
		s.retire(p)
	}
	return fitting > 0
}
