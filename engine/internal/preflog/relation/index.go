package relation

import (
	"math"
	"math/bits"

	"fourport/engine/internal/preflog/term"
)

// An index chains the published rows by the hash of some columns. Chains hold rows plus 1. It is
// made by the first look-up that has values for just those columns.
type index struct {
	columns uint32
	first   []Row
	open    Row // the chain of the rows that have a variable in one of the columns
	next    []Row
}

func (x *index) chain(terms []term.ID) *Row {
	var hash uint64
	for rest := x.columns; rest != 0; rest &= rest - 1 {
		hash = (hash ^ hash>>32 + uint64(terms[bits.TrailingZeros32(rest)])) * hashFactor
	}
	return &x.first[int(hash>>32)&(len(x.first)-1)]
}

func (r *Relation) file(x *index, row Row) {
	r.meter.Spend(1)
	terms := r.Terms(row)
	chain := x.chain(terms)
	for rest := x.columns; r.Open && rest != 0; rest &= rest - 1 {
		if !r.terms.Ground(terms[bits.TrailingZeros32(rest)]) {
			chain = &x.open
		}
	}
	for int(row) >= len(x.next) {
		x.next = append(x.next, 0)
	}
	x.next[row], *chain = *chain, row+1
}

func (r *Relation) build(x *index) {
	x.first, x.open = make([]Row, 2<<bits.Len(uint(r.published))), 0
	for row := range r.count {
		if r.Stamp(row) != 0 {
			r.file(x, row)
		}
	}
}

func (r *Relation) index(columns uint32) *index {
	for _, x := range r.indexes {
		if x.columns == columns {
			return x
		}
	}
	x := &index{columns: columns}
	r.build(x)
	r.indexes = append(r.indexes, x)
	return x
}

// A Cursor goes through some published rows. If more are published meanwhile, one that uses an
// index may miss any.
type Cursor struct {
	relation *Relation
	index    *index // nil for a range of rows
	at, then Row    // two chains; or the range
}

// Find starts a cursor at every row that can unify with a key, and some that cannot. The bits of
// ground mark the key's columns that have no variable.
func (r *Relation) Find(c *Cursor, key []term.ID, ground uint32) {
	c.relation, c.index, c.at, c.then = r, nil, 0, 0
	switch {
	case r.published == 0:
	case !r.Open && bits.OnesCount32(ground) == r.Arity:
		c.then = r.look(key, false) + 1
		c.at = max(c.then-1, 0)
	case ground == 0 || r.count < 8:
		c.then = math.MaxInt32
	default:
		c.index = r.index(ground)
		c.at, c.then = *c.index.chain(key), c.index.open
	}
}

// Next returns the next row, or None.
func (c *Cursor) Next() Row {
	if c.index == nil {
		for c.at < min(c.then, c.relation.count) {
			if c.at++; c.relation.Stamp(c.at-1) != 0 {
				return c.at - 1
			}
		}
		return None
	}
	if c.at == 0 {
		c.at, c.then = c.then, 0
	}
	row := c.at - 1
	if row != None {
		c.at = c.index.next[row]
	}
	return row
}
