package join

import (
	"slices"

	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
)

// A move takes a column of an atom's row to a column of the head's.
type move struct{ from, to int }

// scanLast is the scan that ends a plan, where most of the time goes. If each of its arguments has a
// value or is a variable of its own, it copies columns into the head's row and binds nothing. It
// reports false if it cannot, having done nothing.
func (j *Joiner) scanLast(s *step, rows *relation.Cursor, value truth.Value) bool {
	r, key, args := s.relation, s.key, j.plan.Rule.Head.Args
	if r.Open || !s.flat {
		return false
	}
	j.head = j.head[:0]
	moves := j.moves[:0]
	for to, arg := range args {
		id := j.Bindings.Follow(arg)
		j.head = append(j.head, id)
		if !j.Terms.Ground(id) {
			from := 0
			for from < len(key) && (key[from] != id || !id.IsVar()) {
				from++
			}
			if from == len(key) {
				return false
			}
			moves = append(moves, move{from, to})
		}
	}
	for i, id := range key {
		if id != s.terms[i] && !j.Terms.Ground(id) {
			return false
		}
	}
	j.moves = moves
	head := j.head
rows:
	for row := rows.Next(); row != relation.None; row = rows.Next() {
		j.Meter.Spend(1)
		terms := r.Terms(row)
		for i, id := range key {
			if id != terms[i] && !id.IsVar() {
				continue rows
			}
		}
		if own := r.Truth(row); own != truth.F0 {
			for _, m := range moves {
				head[m.to] = terms[m.from]
			}
			j.Derive(head, min(value, own.Shifted(s.shift)))
		}
	}
	return true
}

// flat reports whether each of some terms is ground, or is a variable that is there only once.
func (p planner) flat(terms []term.ID) bool {
	for i, id := range terms {
		if !p.Terms.Ground(id) && (!id.IsVar() || slices.Contains(terms[:i], id)) {
			return false
		}
	}
	return true
}
