package term

import "slices"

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
	start := len(out)
	for _, t := range terms {
		out = append(out, t)
	}
	for scan := start; scan < len(out); {
		var need int
		if out, scan, need = h.copyParts(out, scan); need > 0 {
			out, h.work = slices.Grow(out, need), slices.Grow(h.work[:h.undone], 2)
		}
	}
	for undo, i := h.work[:h.undone], h.undone-2; i >= 0; i -= 2 {
		h.Cells[undo[i]] = undo[i+1]
	}
	h.Fuel, h.undone = h.Fuel-(len(out)-start)>>2, 0
	return out
}

// copyParts goes on until it is done or needs more room. It calls nothing, so its variables stay in registers.
func (h *Heap) copyParts(record Record, scan int) (_ Record, reached, need int) {
	cells, out, end := h.Cells, record[:cap(record)], len(record)
	undo, undone := h.work[:cap(h.work)], h.undone
	for ; scan < end; scan++ {
		c := out[scan]
		if c.Tag() == Header && c&kindMask < copiedPair {
			scan += c.RawWords()
			continue
		}
		for c.Tag() == Ref && cells[c.Addr()] != c {
			c = cells[c.Addr()]
		}
		if c.Tag() == Header { // a variable, or a list's head, that has a copy
			c = Pointer(Ref, int(c>>kindBits))
		} else if at := c.Addr(); c.IsPointer() {
			first, size := cells[at], 2
			if first&kindMask != copiedPair {
				if c.Tag() == Struct {
					size = 1 + first.Arity()
				} else if c.Tag() == Box {
					size = 1 + first.RawWords()
				}
				if end+size > len(out) || undone+2 > len(undo) {
					need = size
					break
				}
				undo[undone], undo[undone+1], undone = Cell(at), first, undone+2
				if first = Cell(scan)<<kindBits | copiedVar; c.Tag() != Ref {
					for i, part := range cells[at : at+size] {
						out[end+i] = part
					}
					first, end = Cell(end)<<kindBits|copiedPair, end+size
				}
				cells[at] = first
			}
			c = Pointer(c.Tag(), int(first>>kindBits))
		}
		out[scan] = c
	}
	h.undone = undone
	return out[:end], scan, need
}

// Paste copies a record onto the heap, with fresh variables, and returns its term.
func (h *Heap) Paste(r Record) Cell {
	base := h.Alloc(len(r))
	cells, shift := h.Cells[base:base+len(r)], Cell(base)<<TagBits
	for i := 0; i < len(r); i++ {
		c := r[i]
		if c.IsPointer() {
			c += shift
		}
		for raw := c.RawWords(); raw > 0; raw-- {
			cells[i] = c
			i++
			c = r[i]
		}
		cells[i] = c
	}
	return cells[0]
}
