package term

import (
	"cmp"
	"strings"

	"fourport/engine/internal/integers"
)

// Compare orders two terms as ISO does: variables by age, then floats, integers, atoms, and compound
// terms by arity, name and arguments. The SWI dialect orders all numbers by value, and has strings
// before atoms. It ends on cyclic terms.
func (h *Heap) Compare(a, b Cell) int {
	var guard PairGuard
	todo := h.work[:0]
	for {
		a, b = h.Deref(a), h.Deref(b)
		if a != b {
			switch tag := a.Tag(); {
			case tag == Int && b.Tag() == Int:
				return cmp.Compare(int64(a), int64(b))
			case a.IsAtom() && b.IsAtom():
				return compareText(h.Atoms.names[a.Atom()], h.Atoms.names[b.Atom()])
			case tag == b.Tag() && (tag == List || tag == Struct && h.Cells[a.Addr()] == h.Cells[b.Addr()]):
			default:
				if order := h.compareTops(a, b); order != 0 {
					return order
				}
			}
			if h.HasArgs(a) && !guard.Repeats(h, a, b) {
				left, right := h.Args(a), h.Args(b)
				for i := len(left) - 1; i > 0; i-- {
					todo = append(todo, left[i], right[i])
				}
				if cap(todo) != cap(h.work) {
					h.work = todo
				}
				a, b = left[0], right[0]
				continue
			}
		}
		n := len(todo)
		if n == 0 {
			return 0
		}
		a, b = todo[n-2], todo[n-1]
		todo = todo[:n-2]
	}
}

// compareText is strings.Compare, which in WebAssembly takes longer to start than short names take to differ.
func compareText(a, b string) int {
	for i := range min(len(a), len(b)) {
		if a[i] != b[i] {
			const byteBits = 8
			sign := (int(a[i]) - int(b[i])) >> byteBits // -1 or 0, without a branch
			return sign | 1
		}
	}
	return max(min(len(a)-len(b), 1), -1)
}

// compareTops compares two different cells, leaving arguments aside.
func (h *Heap) compareTops(a, b Cell) int {
	class := h.class(a)
	if h.Atoms.Dialect == SWI && a.IsNumber() && b.IsNumber() && class != h.class(b) {
		if class == floatClass {
			return cmp.Or(-integers.Compare(h.Big(b), h.Float(a)), -1)
		}
		return cmp.Or(integers.Compare(h.Big(a), h.Float(b)), 1)
	}
	if order := cmp.Compare(class, h.class(b)); order != 0 {
		return order
	}
	switch class {
	case varClass:
		return cmp.Compare(a, b)
	case floatClass:
		// The bits break the tie between -0.0 and 0.0, which do not unify.
		bitsA, bitsB := h.Cells[a.Addr()+1], h.Cells[b.Addr()+1]
		return cmp.Or(cmp.Compare(h.Float(a), h.Float(b)), cmp.Compare(bitsB, bitsA))
	case integerClass:
		return h.Big(a).Cmp(h.Big(b))
	case stringClass:
		return strings.Compare(h.Atoms.Text(a.Atom()), h.Atoms.Text(b.Atom()))
	}
	f, g := h.FunctorOf(a), h.FunctorOf(b)
	if f == g {
		return 0
	}
	return cmp.Or(cmp.Compare(f.Arity(), g.Arity()), strings.Compare(h.Atoms.Text(f.Name()), h.Atoms.Text(g.Name())))
}

const (
	varClass = iota
	floatClass
	integerClass
	stringClass
	atomClass
	compoundClass
)

func (h *Heap) class(c Cell) int {
	switch {
	case c.IsVar():
		return varClass
	case c.IsAtom():
		return atomClass
	case c.IsString():
		return stringClass
	case c.IsCompound():
		return compoundClass
	case h.IsFloat(c):
		return floatClass
	}
	return integerClass
}
