package prolog

import (
	"slices"
	"strconv"
	"strings"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/grammar"
	"fourport/engine/internal/prolog/loop"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// expand passes a term through the program's term_expansion/2, if it has one, and takes what comes out.
func (l *loader) expand(read *syntax.Read) {
	h := &l.heap
	var result term.Record
	if expands := l.Program.Own(term.Functor(h.Atoms.Intern("term_expansion"), 2)) != nil; expands && l.survey != nil {
		l.consults = true // it may define anything
	} else if expands {
		l.solve(h.Record(h.NewNamed("term_expansion", read.Term, h.NewVar())), read.Span, func(m *machine.Machine) {
			result = m.Record(m.Arg(m.Deref(m.Roots[0]), 1))
			m.Atoms.KeepIn(result)
		})
	}
	if result == nil {
		l.take(read)
		return
	}
	terms, tail := h.Items(h.Deref(h.Paste(result)))
	if tail != term.NilCell {
		terms = append(terms, tail)
	}
	for _, t := range terms {
		if h.Cycles(t) != nil {
			panic(fault.Type("acyclic_term", t))
		}
		l.take(&syntax.Read{Term: t, Span: read.Span})
	}
}

// rewrite turns a grammar rule, a rule with "=>" or a test into a clause.
func (l *loader) rewrite(read *syntax.Read, t term.Cell) term.Cell {
	h := &l.heap
	start := h.Top
	// join builds a term whose last argument comes from an address, with its span.
	join := func(name term.Atom, first term.Cell, at int) term.Cell {
		joined := h.NewTerm(name, first, h.Cells[at])
		read.SetSpanAt(term.ArgAddr(joined, 1), read.SpanAt(at))
		return joined
	}
	switch head, _, isRule := compile.Split(h, t); {
	case h.Is(t, term.Grammar, 2):
		t = grammar.Rule(h, t, read)
		nameListVariables(h, read, t, start)
	case h.Atoms.Dialect == term.SWI && h.IsNamed(t, "=>", 2):
		head, body := h.Arg(t, 0), join(term.Comma, term.Cut.Cell(), term.ArgAddr(t, 1))
		if h.Is(head, term.Comma, 2) {
			head, body = h.Arg(head, 0), h.NewTerm(term.Comma, h.Arg(head, 1), body)
		}
		goal := h.NewSkeleton(machine.CheckHead(h, head))
		body = h.NewTerm(term.Comma, h.NewTerm(term.Equal, head, goal), body)
		t = h.NewTerm(term.Neck, goal, h.NewTerm(term.Comma, h.NewNamed("subsumes_term", head, goal), body))
	case l.unit != 0 && (h.IsNamed(head, "test", 1) || h.IsNamed(head, "test", 2)):
		options := term.NilCell
		if len(h.Args(head)) == 2 {
			options = h.Arg(head, 1)
		}
		stored := h.NewNamed("$test", l.unit, h.Arg(head, 0), options, term.SmallInt(l.file.Place(read.Span).Line))
		if l.mayStray[h.FunctorOf(stored)] = true; !isRule {
			return stored
		}
		t = join(term.Neck, stored, term.ArgAddr(t, 1))
	}
	return t
}

// nameListVariables calls the variables that translating a grammar rule has made, which are those from
// an address up, S0 and S for the ends of its input, and S1, S2, ... for the points between.
func nameListVariables(h *term.Heap, read *syntax.Read, clause term.Cell, start int) {
	stem, count := "S", 0
	for slices.ContainsFunc(read.Variables, func(v syntax.Variable) bool { return strings.TrimRight(v.Name, "0123456789") == stem }) {
		stem += "s"
	}
	for _, v := range h.Vars(clause) {
		if v.Addr() < start {
			continue
		}
		name := stem + strconv.Itoa(max(count-1, 0))
		if count++; count == 2 {
			name = stem
		}
		read.Variables = append(read.Variables, syntax.Variable{Name: name, Cell: v})
	}
}

func (l *loader) scopeLoops(read *syntax.Read, whole term.Cell, at int) {
	for _, v := range loop.Scope(&l.heap, read, at) {
		if l.heap.Occurs(v.Cell, whole) {
			l.warn(v.Span, "The "+v.Name+" inside this loop is not the "+v.Name+" outside it. To pass it in, add param("+v.Name+").",
				source.Edit{Title: "Add param(" + v.Name + ")", Span: source.Span{Start: v.Span.End, End: v.Span.End}, Text: ", param(" + v.Name + ")"})
		}
	}
}
