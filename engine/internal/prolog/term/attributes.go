package term

// An attributed variable is an ordinary one whose cell is followed by AttributeHeader and its attributes.
// So only binding, copying and collection need know of it. Nothing points to the header.

// The offsets of the attributes from the variable. The lists of propagators and the domain belong to
// package fd, and each attribute is [] until it is used.
const (
	AttrDomain = 2 + iota
	AttrOnValue
	AttrOnBounds
	AttrOnChange
	// AttrOthers is a list of Key-Value.
	AttrOthers
	// AttrOrigin refers to the plain variable that was bound to this one, for the tracer to name it by.
	AttrOrigin
	// AttrCells is the size of the whole.
	AttrCells
)

// AttributeHeader is a functor that no program can name.
const AttributeHeader = Cell(Attributes)<<nameShift | (AttrCells-2)<<kindBits | functorKind

// HasAttributes reports whether the cell at an address is, or was, an attributed variable.
func (h *Heap) HasAttributes(addr int) bool {
	return h.Attributed && addr+1 < h.Top && h.Cells[addr+1] == AttributeHeader
}

// IsPlain reports whether a term has no attributed variable.
func (h *Heap) IsPlain(t Cell) bool {
	return !h.Attributed || h.EachVar(t, func(v Cell) bool { return !h.HasAttributes(v.Addr()) })
}
