// Package match gives values to the variables of a clause: by unifying with rows, and by built-ins.
package match

import (
	"slices"

	"fourport/engine/internal/preflog/pattern"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/work"
)

// The limits on what evaluation builds, beside term.MaxDepth.
const (
	// MaxTermSize is in subterms. Depth alone would let f(X, X) double 200 times.
	MaxTermSize = 10_000
	// MaxTermMegabytes bounds all the terms of one evaluation together.
	MaxTermMegabytes = 128
)

// Bindings are the values of a clause's variables, followed by those of the rows it has matched.
type Bindings struct {
	terms *term.Table
	meter *work.Meter
	slots []term.ID // an unbound variable holds itself
	trail []term.ID // the variables that are bound, oldest first

	scratch []term.ID // what Row returns

	expression string           // the last one of a REGEX
	pattern    *pattern.Pattern // compiled from it, or nil if it is wrong
}

// A Mark is a state of the bindings to go back to.
type Mark struct{ slots, trail int }

// New returns bindings with no variables.
func New(terms *term.Table, meter *work.Meter) *Bindings {
	return &Bindings{terms: terms, meter: meter}
}

// Reset starts again with some unbound variables.
func (b *Bindings) Reset(variables int) {
	b.slots, b.trail = b.slots[:0], b.trail[:0]
	b.grow(variables)
}

func (b *Bindings) grow(variables int) {
	for range variables {
		b.slots = append(b.slots, term.Var(len(b.slots)))
	}
}

// Mark returns the present state.
func (b *Bindings) Mark() Mark { return Mark{len(b.slots), len(b.trail)} }

// Undo goes back to an earlier state. A failed match leaves bindings behind, so it needs one too.
func (b *Bindings) Undo(m Mark) {
	for _, v := range b.trail[m.trail:] {
		b.slots[v.Index()] = v
	}
	b.slots, b.trail = b.slots[:m.slots], b.trail[:m.trail]
}

// Follow returns the value of a variable, or else the term that it is given.
func (b *Bindings) Follow(id term.ID) term.ID {
	for id.IsVar() && b.slots[id.Index()] != id {
		id = b.slots[id.Index()]
	}
	return id
}

// Resolve returns a term with the values of its variables put in.
func (b *Bindings) Resolve(id term.ID) term.ID { return b.resolve(id, 0) }

// Ground reports whether every one of some variables has a value with no variable in it.
func (b *Bindings) Ground(variables []term.ID) bool {
	for _, v := range variables {
		v = b.Follow(v)
		if v.IsVar() || !b.terms.Ground(v) && !b.terms.Ground(b.Resolve(v)) {
			return false
		}
	}
	return true
}

// Key resolves some terms into a slice of their length, and returns a bit for each of the first 32
// that is ground.
func (b *Bindings) Key(args, key []term.ID) (ground uint32) {
	for i, id := range args {
		id = b.Follow(id)
		if !id.IsVar() && !b.terms.Ground(id) {
			id = b.Resolve(id)
		}
		key[i] = id
		if b.terms.Ground(id) {
			ground |= 1 << uint(i)
		}
	}
	return ground
}

func (b *Bindings) resolve(id term.ID, depth int) term.ID {
	id = b.Follow(id)
	if id.IsVar() || b.terms.Ground(id) {
		return id
	}
	checkDepth(depth)
	args := slices.Clone(b.terms.Args(id))
	b.meter.Spend(2 + len(args))
	size := 1
	for i, arg := range args {
		args[i] = b.resolve(arg, depth+1)
		size += b.terms.Size(args[i])
		if size > MaxTermSize {
			work.Exceed("term_size", "a term of more than {} parts", MaxTermSize)
		}
	}
	id = b.terms.Function(b.terms.Name(id), args)
	checkDepth(b.terms.Depth(id))
	CheckMemory(b.terms)
	return id
}

func checkDepth(depth int) {
	if depth > term.MaxDepth {
		work.Exceed("term_depth", "a term nested more than {} deep", term.MaxDepth)
	}
}

// CheckMemory ends an evaluation whose terms have outgrown MaxTermMegabytes.
func CheckMemory(terms *term.Table) {
	if terms.Bytes() > MaxTermMegabytes<<20 {
		work.Exceed("memory", "more than {} MB of terms", MaxTermMegabytes)
	}
}

// Unify makes two terms the same, if they can be.
func (b *Bindings) Unify(x, y term.ID) bool { return b.unify(x, y, false, 0) }

// unify takes 2 and 2.0 for the same if byValue is set.
func (b *Bindings) unify(x, y term.ID, byValue bool, depth int) bool {
	x, y = b.Follow(x), b.Follow(y)
	switch {
	case x == y:
		return true
	case x.IsVar() || y.IsVar():
		// The lesser ID is the variable, or the newer of two, so a row's variable points to the clause's.
		return b.bind(min(x, y), max(x, y))
	case !byValue && b.terms.Ground(x) && b.terms.Ground(y):
		return false
	case b.terms.SameFunctor(x, y):
		checkDepth(depth)
		b.meter.Spend(len(b.terms.Args(x)))
		for i, arg := range b.terms.Args(x) {
			if !b.unify(arg, b.terms.Args(y)[i], byValue, depth+1) {
				return false
			}
		}
		return true
	}
	order, comparable := b.terms.CompareValues(x, y)
	return byValue && comparable && order == 0
}

func (b *Bindings) bind(v, value term.ID) bool {
	value = b.Resolve(value)
	if !b.terms.Ground(value) {
		for leaf := range b.terms.Leaves(value) {
			if leaf == v {
				return false
			}
		}
	}
	b.slots[v.Index()] = value
	b.trail = append(b.trail, v)
	return true
}

// Match unifies some terms with a row, whose variables are new ones each time. A caller that knows
// the row to be ground says so.
func (b *Bindings) Match(args, row []term.ID, ground bool) bool {
	if !ground {
		return b.matchOpen(args, row)
	}
	for i, id := range row {
		switch arg := b.Follow(args[i]); {
		case arg == id:
		case arg.IsVar():
			b.slots[arg.Index()] = id
			b.trail = append(b.trail, arg)
		case b.terms.Ground(arg) || !b.Unify(arg, id):
			return false
		}
	}
	return true
}

func (b *Bindings) matchOpen(args, row []term.ID) bool {
	first := len(b.slots)
	b.grow(b.terms.CountVariables(row))
	for i, id := range row {
		b.meter.Spend(b.terms.Size(id))
		renamed := b.terms.Substitute(id, func(v term.ID) term.ID { return term.Var(first + v.Index()) })
		if !b.Unify(args[i], renamed) {
			return false
		}
	}
	return true
}

// Row returns the row that some terms now make, which lasts until the next call.
func (b *Bindings) Row(args []term.ID) []term.ID {
	if len(args) > cap(b.scratch) {
		b.scratch = make([]term.ID, len(args))
	}
	row := b.scratch[:len(args)]
	for i, arg := range args {
		row[i] = b.Follow(arg)
		if !b.terms.Ground(row[i]) {
			return b.openRow(args, row)
		}
	}
	return row
}

func (b *Bindings) openRow(args, row []term.ID) []term.ID {
	var open []term.ID
	renumber := func(v term.ID) term.ID {
		b.meter.Spend(1 + len(open)/work.IDsPerUnit)
		if !slices.Contains(open, v) {
			open = append(open, v)
		}
		return term.Var(slices.Index(open, v))
	}
	for i, arg := range args {
		row[i] = b.terms.Substitute(b.Resolve(arg), renumber)
	}
	return row
}

// Unbound appends each occurrence of an unbound variable in some terms.
func (b *Bindings) Unbound(list []term.ID, ids ...term.ID) []term.ID {
	for _, id := range ids {
		id = b.Resolve(id)
		if id.IsVar() {
			list = append(list, id)
		} else if !b.terms.Ground(id) {
			list = b.Unbound(list, b.terms.Args(id)...)
		}
	}
	return list
}
