package toplevel

import (
	"slices"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// A recursion is where memory is likely to have gone. The goal that found it full is mostly a bystander, such as a base
// case, so this is worked out from the stack and from the program's text.
type recursion struct {
	pred *machine.Pred
	// call is the goal by which it comes round, or nil if there are several to choose from.
	call *machine.Suspect
}

// maxScannedClauses bounds the search of a program's text for a recursion.
const maxScannedClauses = 5000

// findRecursion returns the recursion that a machine was in, or nil if there was none.
func (e Explainer) findRecursion(m *machine.Machine, suspects []machine.Suspect) *recursion {
	for i, s := range slices.Backward(suspects) {
		isSame := func(other machine.Suspect) bool {
			return other.Running && other.Clause == s.Clause && other.Site == s.Site
		}
		if s.Pred != nil && s.Running && slices.ContainsFunc(suspects[:i], isSame) {
			return &recursion{s.Pred, &s}
		}
	}
	// A last call leaves nothing on the stack to be seen.
	var preds []*machine.Pred
	for _, s := range slices.Backward(suspects) {
		preds = append(preds, s.Pred)
	}
	graph := callGraph{e.Program, map[*machine.Pred][]ownCall{}, maxScannedClauses}
	for _, pred := range append(preds, m.Callee()) {
		if pred == nil || pred.System {
			continue
		}
		calls := slices.DeleteFunc(slices.Clone(graph.callsIn(pred)), func(c ownCall) bool { return !graph.leads(c.callee, pred) })
		if len(calls) == 1 {
			return &recursion{pred, &calls[0].Suspect}
		}
		if len(calls) > 1 {
			return &recursion{pred: pred}
		}
	}
	return nil
}

// An ownCall is a goal, in a clause, of one of the program's predicates.
type ownCall struct {
	machine.Suspect
	callee *machine.Pred
}

type callGraph struct {
	program *machine.Program
	calls   map[*machine.Pred][]ownCall
	budget  int // in clauses
}

func (g *callGraph) callsIn(pred *machine.Pred) []ownCall {
	calls, known := g.calls[pred]
	if known {
		return calls
	}
	for cursor := g.program.Clauses(pred); cursor.More() && g.budget > 0; {
		clause := cursor.Next()
		if !clause.IsRule {
			continue
		}
		g.budget--
		h := clause.Record.Heap(g.program.Atoms)
		for _, goal := range compile.ParseBody(h, clause.Record[0]).Sites {
			if f := h.FunctorOf(goal.Term); goal.Kind == compile.Plain && f != 0 && g.program.Own(f) != nil {
				calls = append(calls, ownCall{machine.Suspect{Clause: clause, Goal: goal.Term, Site: goal.Site}, g.program.Own(f)})
			}
		}
	}
	g.calls[pred] = calls
	return calls
}

// leads reports whether one predicate is another, or can come to call it.
func (g *callGraph) leads(from, to *machine.Pred) bool {
	seen := map[*machine.Pred]bool{from: true}
	for todo := []*machine.Pred{from}; len(todo) > 0 && !seen[to]; todo = todo[1:] {
		for _, call := range g.callsIn(todo[0]) {
			if !seen[call.callee] {
				seen[call.callee] = true
				todo = append(todo, call.callee)
			}
		}
	}
	return seen[to]
}

func isOutOfMemory(h *term.Heap, ball term.Cell) bool {
	return h.IsNamed(ball, "error", 2) && h.IsNamed(h.Arg(ball, 0), "resource_error", 1) && h.IsNamed(h.Arg(h.Arg(ball, 0), 0), "memory", 0)
}

// describe words running out of memory in a recursion.
func (r *recursion) describe(atoms *term.Atoms) (message string, place *source.Place) {
	message = "The query ran out of memory in " + Indicator(atoms, r.pred.Functor) +
		". Look for a recursion that never ends, or one that ends but goes too deep or leaves too many choices open."
	if file, at := span(r.call); file != nil {
		place = new(file.Place(at))
		message += source.Say(" It comes round through “{}” at line {}, column {}.", quoted(file, at), place.Line, place.Column)
	}
	return message, place
}
