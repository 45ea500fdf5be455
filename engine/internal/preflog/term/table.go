// Package term interns PrefLog's terms, so that two are the same exactly when their IDs are.
package term

import (
	"encoding/binary"
	"iter"
	"math/big"
	"slices"
)

// MaxDepth is the deepest nesting of function terms. Whoever builds a term checks it, and whoever
// walks one may therefore recurse.
const MaxDepth = 200

// An ID names a term of a Table, or a numbered variable if it is negative.
type ID int32

// Var returns variable number n.
func Var(n int) ID { return ID(^n) }

// IsVar reports whether id is a variable.
func (id ID) IsVar() bool { return id < 0 }

// Index is the inverse of Var.
func (id ID) Index() int { return int(^id) }

// A Kind is the type of a term.
type Kind uint8

// The kinds.
const (
	Integer Kind = iota
	Decimal
	Symbol
	Function
	Variable
)

type entry struct {
	kind   Kind
	open   bool // holds a variable
	depth  int32
	size   int // in subterms, shared ones counted each time
	name   string
	args   []ID
	number Number
}

const (
	// Entries are kept in pages, so that a large table grows without a long copy.
	pageSize = 256
	// entryBytes estimates an entry with its slot in a map.
	entryBytes = 128
)

// A Table holds terms. The zero Table is empty and ready for use.
type Table struct {
	// AnyStranger says that Stranger has been called.
	AnyStranger bool

	parent   *Table
	first    int // IDs below it are the parent's
	count    int
	bytes    int
	anyOpen  bool // some function term holds a variable
	anyWhole bool // some decimal is a whole number
	pages    []*[pageSize]entry
	symbols  map[string]ID
	integers map[int64]ID
	others   map[string]ID // function terms and the other numbers, by a key that starts with the kind
}

// Extend returns a table that shares t's terms and keeps new ones to itself. t must not grow afterwards.
func (t *Table) Extend() *Table {
	return &Table{parent: t, first: t.Len(), anyOpen: t.anyOpen, anyWhole: t.anyWhole}
}

// Len returns the ID that the next new term gets.
func (t *Table) Len() int { return t.first + t.count }

// Bytes estimates the memory that t has added to the table it extends.
func (t *Table) Bytes() int { return t.bytes }

func (t *Table) at(id ID) *entry {
	for int(id) < t.first {
		t = t.parent
	}
	i := uint(int(id) - t.first)
	return &t.pages[i/pageSize][i%pageSize]
}

func remember[K comparable](t *Table, ids *map[K]ID, key K, e entry, extraBytes int) ID {
	if t.count%pageSize == 0 {
		t.pages = append(t.pages, new([pageSize]entry))
	}
	if *ids == nil {
		*ids = map[K]ID{}
	}
	id := ID(t.Len())
	t.count++
	t.bytes += entryBytes + extraBytes
	*t.at(id) = e
	(*ids)[key] = id
	return id
}

// Symbol returns the symbol with a name.
func (t *Table) Symbol(name string) ID {
	for layer := t; layer != nil; layer = layer.parent {
		if id, ok := layer.symbols[name]; ok {
			return id
		}
	}
	return remember(t, &t.symbols, name, entry{kind: Symbol, size: 1, name: name}, len(name))
}

// Number returns the term for a number. 2 and 2.0 are different terms.
func (t *Table) Number(n Number) ID {
	e := entry{kind: n.Kind(), size: 1, number: n}
	if n.rat != nil {
		key := numberKey(e.kind, n.rat)
		t.anyWhole = t.anyWhole || n.decimal && n.rat.IsInt()
		if id, ok := t.findOther(key); ok {
			return id
		}
		return remember(t, &t.others, string(key), e, entryBytes+2*len(key))
	}
	for layer := t; layer != nil; layer = layer.parent {
		if id, ok := layer.integers[n.small]; ok {
			return id
		}
	}
	return remember(t, &t.integers, n.small, e, 0)
}

func numberKey(kind Kind, r *big.Rat) []byte {
	key := r.Num().Append([]byte{byte(kind)}, 16)
	key = append(key, '/')
	return r.Denom().Append(key, 16)
}

// Function returns the term name(args...). It keeps no reference to args.
func (t *Table) Function(name string, args []ID) ID {
	const keyOnStack = 64 // bytes
	key := append(make([]byte, 0, keyOnStack), byte(Function))
	key = binary.AppendUvarint(key, uint64(len(name)))
	key = append(key, name...)
	key = AppendKey(key, args...)
	if id, ok := t.findOther(key); ok {
		return id
	}
	e := entry{kind: Function, size: 1, name: name, args: slices.Clone(args)}
	for _, arg := range args {
		e.open = e.open || !t.Ground(arg)
		e.depth = max(e.depth, int32(t.Depth(arg))+1)
		e.size += t.Size(arg)
	}
	t.anyOpen = t.anyOpen || e.open
	return remember(t, &t.others, string(key), e, 2*len(key))
}

func (t *Table) findOther(key []byte) (ID, bool) {
	for layer := t; layer != nil; layer = layer.parent {
		if id, ok := layer.others[string(key)]; ok {
			return id, true
		}
	}
	return 0, false
}

// AppendKey appends bytes that tell one list of terms from any other of its length.
func AppendKey(key []byte, ids ...ID) []byte {
	for _, id := range ids {
		key = binary.LittleEndian.AppendUint32(key, uint32(id))
	}
	return key
}

// Kind returns the type of a term.
func (t *Table) Kind(id ID) Kind {
	if id.IsVar() {
		return Variable
	}
	return t.at(id).kind
}

// Name returns the name of a symbol or of a function term.
func (t *Table) Name(id ID) string { return t.at(id).name }

// Args returns the arguments of a function term, which must not be changed, and nil for any other term.
func (t *Table) Args(id ID) []ID {
	if id.IsVar() {
		return nil
	}
	return t.at(id).args
}

// Value returns the number that a term is, if it is one.
func (t *Table) Value(id ID) (Number, bool) {
	if t.Kind(id) > Decimal {
		return Number{}, false
	}
	return t.at(id).number, true
}

// Ground reports whether a term holds no variable.
func (t *Table) Ground(id ID) bool { return id >= 0 && (!t.anyOpen || t.closed(id)) }

//go:noinline
func (t *Table) closed(id ID) bool { return !t.at(id).open }

// CountVariables returns how many variables a row has. They are numbered from 0.
func (t *Table) CountVariables(row []ID) (count int) {
	for _, id := range row {
		if id.IsVar() {
			count = max(count, id.Index()+1)
		} else if !t.Ground(id) {
			count = max(count, t.CountVariables(t.Args(id)))
		}
	}
	return count
}

// MayHaveTwin reports whether another term could be equal to one by value, as 2.0 is to 2.
func (t *Table) MayHaveTwin(id ID) bool {
	if !t.anyWhole || t.Kind(id) == Symbol {
		return false
	}
	n, isNumber := t.Value(id)
	switch {
	case !isNumber:
		return true
	case n.decimal:
		return n.rat.IsInt()
	}
	_, found := t.findOther(numberKey(Decimal, n.toRat()))
	return found
}

// Depth returns how many argument lists lie around a term's deepest part.
func (t *Table) Depth(id ID) int {
	if id.IsVar() {
		return 0
	}
	return int(t.at(id).depth)
}

// Size returns the number of subterms that printing a term would write.
func (t *Table) Size(id ID) int {
	if id.IsVar() {
		return 1
	}
	return t.at(id).size
}

// SameFunctor reports whether a and b are function terms of one name and arity.
func (t *Table) SameFunctor(a, b ID) bool {
	return t.Kind(a) == Function && t.Kind(b) == Function &&
		t.Name(a) == t.Name(b) && len(t.Args(a)) == len(t.Args(b))
}

// Leaves yields the variables and constants in some terms, left to right, with repeats.
func (t *Table) Leaves(ids ...ID) iter.Seq[ID] {
	return func(yield func(ID) bool) { t.leaves(ids, yield) }
}

func (t *Table) leaves(ids []ID, yield func(ID) bool) bool {
	for _, id := range ids {
		if args := t.Args(id); len(args) > 0 {
			if !t.leaves(args, yield) {
				return false
			}
		} else if !yield(id) {
			return false
		}
	}
	return true
}

// Substitute returns a term with each variable replaced, once, by what replace gives for it.
func (t *Table) Substitute(id ID, replace func(variable ID) ID) ID {
	switch {
	case id.IsVar():
		return replace(id)
	case t.Ground(id):
		return id
	}
	args := slices.Clone(t.Args(id))
	for i, arg := range args {
		args[i] = t.Substitute(arg, replace)
	}
	return t.Function(t.Name(id), args)
}
