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
	live, dead  int32 // how many of the links have a clause that is still there, and one that is erased
}

type link struct {
	clause *Clause
	next   *link
}

// never is the generation in which a clause that is still there is erased.
const never = math.MaxUint64

// spareDeadLinks is by how many the dead links may outnumber the live ones before a chain is made again.
const spareDeadLinks = 4

func (c *chain) add(clause *Clause, atFront bool) {
	c.live++
	if c.first == nil {
		c.first, c.last = &clause.alone, &clause.alone
		return
	}
	if only := c.first.clause; c.first == &only.alone {
		c.first = &link{clause: only}
		c.last = c.first
	}
	l := &link{clause: clause}
	if atFront {
		l.next = c.first
		c.first = l
	} else {
		c.last.next = l
		c.last = l
	}
}

// noteErased is told that one of the chain's clauses has been erased.
func (c *chain) noteErased() {
	c.live--
	c.dead++
	for c.first != nil && c.first.clause.erased != never {
		c.first = c.first.next
		c.dead--
	}
	if c.first == nil || c.dead > c.live+spareDeadLinks {
		old := c.first
		*c = chain{}
		for ; old != nil; old = old.next {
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
