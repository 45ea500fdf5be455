package machine

import (
	"math"

	"fourport/engine/internal/prolog/term"
)

// A chain lists clauses in order. A link is never taken out, so a search that has begun goes on seeing
// the clauses of its own generation: the logical update view. Erased clauses are passed over at the
// front, and otherwise dropped by making a new chain.
type chain struct {
	first, last *link
	live, dead  int32
}

type link struct {
	clause *Clause
	next   *link
}

const never = math.MaxUint64

func (c *chain) add(clause *Clause, atFront bool) {
	if c.live++; c.first == nil {
		c.first, c.last = &clause.alone, &clause.alone
		return
	}
	if only := c.first.clause; c.first == &only.alone {
		c.first = &link{clause: only}
		c.last = c.first
	}
	switch l := (&link{clause: clause}); {
	case atFront:
		l.next, c.first = c.first, l
	default:
		c.last.next, c.last = l, l
	}
}

// noteErased is told that one of the chain's clauses has been erased.
func (c *chain) noteErased() {
	c.live, c.dead = c.live-1, c.dead+1
	for c.first != nil && c.first.clause.erased != never {
		c.first, c.dead = c.first.next, c.dead-1
	}
	if c.first == nil || c.dead > c.live+4 {
		old := c.first
		for *c = (chain{}); old != nil; old = old.next {
			if old.clause.erased == never {
				c.add(old.clause, false)
			}
		}
	}
}

// A Cursor goes through the clauses that a predicate had when it was made, leaving out those whose
// first argument has another key. It is a value: a copy goes on independently.
type Cursor struct {
	keyed, open *link // merged by order
	key         term.Cell
	generation  uint64
}

func (c *Cursor) seek(l *link) *link {
	for ; l != nil; l = l.next {
		switch clause := l.clause; {
		case clause.born > c.generation:
			return nil
		case clause.erased > c.generation && clause.Admits(c.key):
			return l
		}
	}
	return nil
}

// More reports whether there is another clause.
func (c *Cursor) More() bool { return c.keyed != nil || c.open != nil }

// earlier returns the chain that has the next clause.
func (c *Cursor) earlier() **link {
	if c.keyed == nil || c.open != nil && c.open.clause.order < c.keyed.clause.order {
		return &c.open
	}
	return &c.keyed
}

// Next returns the next clause, or nil.
func (c *Cursor) Next() *Clause {
	from := c.earlier()
	l := *from
	if l == nil {
		return nil
	}
	*from = c.seek(l.next)
	return l.clause
}
