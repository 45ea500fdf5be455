package term

// A Record is a term that lives off any heap. Its first cell is the term, and its addresses count
// from there.
type Record []Cell

// Heap returns a view through which the record can be read, and must not be changed.
func (r Record) Heap(atoms *Atoms) *Heap { return &Heap{Cells: r, Top: len(r), Atoms: atoms} }

// Record copies t off the heap. Sharing and cycles are kept, so the copy is never the larger.
func (h *Heap) Record(t Cell) Record {
	var small [32]Cell
	return append(Record(nil), h.AppendRecord(small[:0], t)...)
}

// Copy returns a copy of t with fresh variables.
func (h *Heap) Copy(t Cell) Cell {
	if t = h.Deref(t); !t.IsPointer() {
		return t
	}
	record := h.AppendRecord(h.copied[:0], t)
	if len(record) <= keptScratch {
		h.copied = record
	}
	return h.Paste(record)
}

// AppendRecord appends copies of some terms to out: first a cell for each, and then their parts.
// Addresses count from the start of out, so that many copies can share one record.
func (h *Heap) AppendRecord(out Record, terms ...Cell) Record {
	// Cheney's method: out[scan:] still holds cells of the heap. Each part that has been copied is
	// overwritten with its new address, and put back from the undo list at the end.
	cells, undo, start := h.Cells, h.work[:0], len(out)
	for _, t := range terms {
		out = append(out, h.Deref(t))
	}
	for scan := start; scan < len(out); scan++ {
		c := out[scan]
		if c.Tag() == Header && c&kindMask < copiedPair {
			scan += c.RawWords()
			continue
		}
		for c.Tag() == Ref && cells[c.Addr()] != c {
			c = cells[c.Addr()]
		}
		at := c.Addr()
		switch c.Tag() {
		case Header: // a variable, or a list's head, that has a copy
			c = Pointer(Ref, int(c>>kindBits))
		case Ref:
			undo = append(undo, Cell(at), c)
			cells[at] = Cell(scan)<<kindBits | copiedVar
			c = Pointer(Ref, scan)
		case Struct, List, Box:
			first := cells[at]
			if first&kindMask != copiedPair {
				undo = append(undo, Cell(at), first)
				size := 2
				if c.Tag() == Struct {
					size = 1 + first.Arity()
				} else if c.Tag() == Box {
					size = 1 + first.RawWords()
				}
				moved := Cell(len(out))<<kindBits | copiedPair
				if size > 8 {
					out = append(out, cells[at:at+size]...)
				} else { // a call of memmove costs more
					for _, part := range cells[at : at+size] {
						out = append(out, part)
					}
				}
				cells[at], first = moved, moved
			}
			c = Pointer(c.Tag(), int(first>>kindBits))
		}
		out[scan] = c
	}
	for i := len(undo) - 2; i >= 0; i -= 2 {
		cells[undo[i]] = undo[i+1]
	}
	h.work = undo
	h.Fuel -= (len(out) - start) >> 2
	return out
}

// Paste copies a record onto the heap, with fresh variables, and returns its term.
func (h *Heap) Paste(r Record) Cell {
	base := h.Alloc(len(r))
	cells, shift := h.Cells[base:base+len(r)], Cell(base)<<TagBits
	for i := 0; i < len(r); i++ {
		c := r[i]
		if c.IsPointer() {
			c += shift
		} else if n := c.RawWords(); n > 0 {
			cells[i] = c
			i += copy(cells[i+1:], r[i+1:i+1+n])
			continue
		}
		cells[i] = c
	}
	return cells[0]
}
