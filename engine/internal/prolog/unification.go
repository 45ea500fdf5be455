package prolog

import (
	"strconv"

	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/unify"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// Unify shows, step by step, the unification of two typed terms, in which one name is one variable.
// The place of an error is in the file "left" or "right".
func (s *Session) Unify(left, right string, occursCheck bool) (*unify.Unification, *reply.Error) {
	h := &term.Heap{Atoms: s.Program.Atoms, Max: s.Program.AreaCells()}
	var terms []term.Cell
	names, byName := map[term.Cell]string{}, map[string]term.Cell{}
	for _, file := range []*source.File{source.NewFile("left", left), source.NewFile("right", right)} {
		read, problem := s.readTerm(h, file)
		if problem != nil {
			return nil, problem
		}
		if unify.TooLarge(h, read.Term) {
			place := file.Place(read.Span)
			message := "This term has more than " + strconv.Itoa(unify.MaxNodes) + " parts, which is too many to draw."
			return nil, &reply.Error{Term: "error(resource_error(term_size),_)", Message: message, Place: &place}
		}
		for _, v := range read.Variables {
			if first, known := byName[v.Name]; known {
				h.Cells[v.Cell.Addr()] = first
			} else {
				names[v.Cell] = v.Name
				byName[v.Name] = v.Cell
			}
		}
		terms = append(terms, read.Term)
	}
	u := unify.Steps(h, s.Syntax.Ops, terms[0], terms[1], names, occursCheck)
	return &u, nil
}
