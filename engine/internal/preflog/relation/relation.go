// Package relation stores rows of terms with a truth value each.
//
// A row may hold variables, and then stands for all its instances. The value of a tuple is that of
// the best row that matches it, and F0 if none does.
package relation

import (
	"iter"
	"slices"

	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
	"fourport/engine/internal/preflog/work"
)

// A Row is a tuple, or a pattern for tuples, with a value.
type Row struct {
	// Terms numbers its variables from 0 in order of appearance, so equal patterns are equal rows.
	Terms     []term.ID
	Variables int
	Truth     truth.Value
}

// A Relation is a set of rows.
type Relation struct {
	terms   *term.Table
	meter   *work.Meter
	rows    []*Row
	byKey   map[string]*Row
	indexes []*index // by column; nil until a look-up has a value for that column
	key     []byte   // scratch
}

// An index sorts rows by one column.
type index struct {
	ground map[term.ID]*[]*Row
	open   []*Row
}

// New returns an empty relation.
func New(arity int, terms *term.Table, meter *work.Meter) *Relation {
	return &Relation{terms: terms, meter: meter, byKey: map[string]*Row{}, indexes: make([]*index, arity)}
}

// Rows returns the rows in the order in which they were added.
func (r *Relation) Rows() []*Row { return r.rows }

// Raise adds a copy of a row, or gives the row with the same terms its value if that is better.
func (r *Relation) Raise(row Row) (added, raised bool) {
	r.meter.Spend(1 + len(row.Terms)/4)
	r.key = term.AppendKey(r.key[:0], row.Terms...)
	if old := r.byKey[string(r.key)]; old != nil {
		raised = row.Truth > old.Truth
		old.Truth = max(old.Truth, row.Truth)
		return false, raised
	}
	r.meter.Spend(3)
	stored := &Row{slices.Clone(row.Terms), row.Variables, row.Truth}
	r.rows, r.byKey[string(r.key)] = append(r.rows, stored), stored
	for column, x := range r.indexes {
		if x != nil {
			r.file(x, column, stored)
		}
	}
	return true, false
}

func (r *Relation) file(x *index, column int, row *Row) {
	r.meter.Spend(2)
	if id := row.Terms[column]; !r.terms.Ground(id) {
		x.open = append(x.open, row)
	} else if bucket := x.ground[id]; bucket != nil {
		*bucket = append(*bucket, row)
	} else {
		x.ground[id] = &[]*Row{row}
	}
}

// Candidates yields every row that can unify with a pattern, and some that cannot. Rows may be
// added meanwhile, and may then be yielded too.
func (r *Relation) Candidates(pattern []term.ID) iter.Seq[*Row] {
	return func(yield func(*Row) bool) {
		for _, list := range r.narrowest(pattern) {
			for i := 0; list != nil && i < len(*list); i++ {
				r.meter.Spend(1)
				if !yield((*list)[i]) {
					return
				}
			}
		}
	}
}

// narrowest returns the lists of rows that the most selective ground column of a pattern leaves.
func (r *Relation) narrowest(pattern []term.ID) [2]*[]*Row {
	best, fewest := [2]*[]*Row{&r.rows}, len(r.rows)
	for column, id := range pattern {
		if !r.terms.Ground(id) {
			continue
		}
		x := r.indexes[column]
		if x == nil {
			x = &index{ground: map[term.ID]*[]*Row{}}
			for _, row := range r.rows {
				r.file(x, column, row)
			}
			r.indexes[column] = x
		}
		bucket, count := x.ground[id], len(x.open)
		if bucket != nil {
			count += len(*bucket)
		}
		if count <= fewest {
			best, fewest = [2]*[]*Row{bucket, &x.open}, count
		}
	}
	return best
}
