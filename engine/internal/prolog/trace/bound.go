package trace

import (
	"strings"

	"fourport/engine/internal/prolog/term"
)

// boundBetween words the values that a goal's variables got between two times, as "X = a, Y = b".
func (r *Recorder) boundBetween(goal term.Cell, from, to int32) string {
	s := r.snapshot(from)
	var equations []string
	for _, v := range s.Vars(s.take(goal, portDepth, briefCells)) {
		addr := s.places[v]
		name, cell := r.variableName(addr, false), term.Pointer(term.Ref, addr)
		// A variable that has only gained attributes is bound to another of the same name.
		if r.derefAt(cell, to).IsVar() && r.valueText(cell, to) == name {
			continue
		}
		if len(equations) == maxResults {
			equations = append(equations, "…")
			break
		}
		equations = append(equations, r.equation(addr, to))
	}
	return strings.Join(equations, ", ")
}

// boundByHead words what the head of an activation's clause bound in a box's goal.
func (r *Recorder) boundByHead(id, act int32) string {
	if act == none || id == queryBox {
		return ""
	}
	return r.boundBetween(r.boxes.at(id).goal, r.called(id), r.activations.at(act).event)
}

// clauseValues words the variables of an activation that stand for something else at a time, under their names in the text.
func (r *Recorder) clauseValues(a, t int32) string {
	act := r.activations.at(a)
	shape := r.shape(act.clause)
	var equations []string
	for i, name := range shape.names {
		cell := term.Pointer(term.Ref, shape.variableAddr(act, i))
		if name == "" || name[0] == '_' || r.derefAt(cell, t).IsVar() {
			continue
		}
		if len(equations) == maxResults {
			equations = append(equations, "…")
			break
		}
		equations = append(equations, name+" = "+r.valueText(cell, t))
	}
	return strings.Join(equations, ", ")
}
