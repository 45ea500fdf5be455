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
	live, dead  int
}

type link struct {
	clause *Clause
	next   *link
}

const never = math.MaxUint64

func (c *chain) add(clause *Clause, atFront bool) {
	l := &link{clause: clause}
	switch c.live++; {
	case c.first == nil:
		c.first, c.last = l, l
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

// indexFrom is the number of clauses at which a hash index pays.
const indexFrom = 8

// clauses holds a predicate's clauses. The index on their first argument is made on first need.
type clauses struct {
	all         chain
	index       map[term.Cell]*chain // by key; those under 0 match any key
	least, most int                  // the orders given out
	changed     uint64               // the generation of the last change
}

func (cs *clauses) addToIndex(c *Clause, atFront bool) {
	if cs.index[c.Key] == nil {
		cs.index[c.Key] = &chain{}
	}
	cs.index[c.Key].add(c, atFront)
}

func (cs *clauses) add(c *Clause, atFront bool) {
	if cs.changed = c.born; atFront {
		cs.least--
		c.order = cs.least
	} else {
		cs.most++
		c.order = cs.most
	}
	if cs.all.add(c, atFront); cs.index != nil {
		cs.addToIndex(c, atFront)
	}
}

func (cs *clauses) noteErased(c *Clause) {
	cs.changed = c.erased
	if cs.all.noteErased(); cs.index != nil {
		if cs.index[c.Key].noteErased(); cs.index[c.Key].live == 0 {
			delete(cs.index, c.Key)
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

// Search returns a cursor over the clauses that might match a key. The key 0 matches them all.
func (p *Program) Search(pred *Pred, key term.Cell) Cursor {
	c := Cursor{key: key, generation: p.generation}
	if key == 0 || pred.all.live < indexFrom {
		c.keyed = c.seek(pred.all.first)
		return c
	}
	if pred.index == nil {
		pred.index = map[term.Cell]*chain{}
		for all := p.Search(pred, 0); all.More(); {
			pred.addToIndex(all.Next(), false)
		}
	}
	if keyed := pred.index[key]; keyed != nil {
		c.keyed = c.seek(keyed.first)
	}
	if open := pred.index[0]; open != nil {
		c.open = c.seek(open.first)
	}
	return c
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

// Next returns the next clause, or nil.
func (c *Cursor) Next() *Clause {
	from := &c.keyed
	if c.keyed == nil || c.open != nil && c.open.clause.order < c.keyed.clause.order {
		from = &c.open
	}
	l := *from
	if l == nil {
		return nil
	}
	*from = c.seek(l.next)
	return l.clause
}

// Count returns the number of clauses that the predicate has now.
func (cs *clauses) Count() int { return cs.all.live }

// Version returns a number that changes whenever the predicate's clauses do.
func (cs *clauses) Version() uint64 { return cs.changed }
