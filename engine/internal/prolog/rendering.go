package prolog

import (
	"slices"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// useRendering takes SWISH's directive, which asks for answers of some shape to be drawn.
func (l *loader) useRendering(goal term.Cell, span source.Span) {
	h := &l.heap
	renderer := h.Arg(goal, 0)
	if renderer.IsVar() {
		panic(fault.Instantiation())
	}
	switch {
	case h.IsNamed(renderer, "chess", 0):
		l.drawsQueens = true
	case h.IsNamed(renderer, "table", 0), h.IsNamed(renderer, "sudoku", 0):
		l.drawsGrids = true
	case h.IsNamed(renderer, "svgtree", 0):
		l.warn(span, "Answers are not drawn as trees unasked. In the page, the button beside a value draws its tree.", source.Edit{})
		return
	default:
		l.warn(span, "Fourport has no such drawing, so these answers are shown as text. It draws chess, sudoku and table.", source.Edit{})
		return
	}
	if len(h.Args(goal)) == 2 && h.Arg(goal, 1) != term.NilCell {
		l.warn(span, "Fourport draws this in one way only, so the options have no effect.", source.Edit{})
	}
}

// markBoards marks the bindings that start like a board which the program has asked for. The page judges the rest of the shape.
func (s *Session) markBoards(h *term.Heap, bindings []reply.Binding, names []string, values []term.Cell) {
	if !s.drawsGrids && !s.drawsQueens {
		return
	}
	for i, b := range bindings {
		if value := h.Deref(values[slices.Index(names, b.Name)]); value.Tag() == term.List {
			first := h.Arg(value, 0)
			bindings[i].Board = s.drawsGrids && first.Tag() == term.List || s.drawsQueens && first.Tag() == term.Int
		}
	}
}
