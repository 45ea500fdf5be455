package prolog

import (
	"strings"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/toplevel"
	"fourport/engine/internal/source"
)

// calls is what a loader knows of the predicates that were not defined when a clause called them.
type calls struct {
	unknown []call
	// By functor: it is in unknown; a clause asserts it or asks whether it exists; it is some goal's argument.
	noted, asserted, data map[term.Cell]bool
	// broken has the first tokens of the clauses that could not be read.
	broken map[string]bool
	// consults says that a clause loads files, which may define anything.
	consults bool
	// assertsData says that a clause asserts a term that it is given.
	assertsData bool
}

func newCalls() calls {
	return calls{noted: map[term.Cell]bool{}, asserted: map[term.Cell]bool{}, data: map[term.Cell]bool{}, broken: map[string]bool{}}
}

// noteData notes the compound arguments of a head or a goal, and the elements of those that are lists.
func (l *loader) noteData(goal term.Cell) {
	h := &l.heap
	for i := range h.Args(goal) {
		if !h.Arg(goal, i).IsCompound() {
			continue
		}
		items, tail := h.Items(h.Arg(goal, i))
		for _, t := range append(items, tail) {
			if t, _, _ = compile.Split(h, t); t.IsCompound() {
				l.data[h.FunctorOf(t)] = true
			}
		}
	}
}

type call struct {
	functor term.Cell
	file    *source.File
	span    source.Span
}

func (l *loader) warnOfStray(pred *machine.Pred, where *machine.Origin) {
	name := toplevel.Indicator(l.heap.Atoms, pred.Functor)
	first, fix := l.Program.Clauses(pred), source.Edit{}
	if o := first.Next().Origin; o != nil && o.File == l.file {
		fix = source.Edit{Title: "Declare it discontiguous", Span: source.Span{Start: o.Whole.Start, End: o.Whole.Start}, Text: ":- discontiguous " + name + ".\n"}
	}
	l.warn(where.Head, "The clauses of "+name+" are not together. All of them are kept.", fix)
}

// maxCompared is the most variables of a clause among which a misspelling is looked for.
const maxCompared = 50

func (l *loader) warnOfSingletons(read *syntax.Read) {
	for _, v := range read.Variables {
		if v.Uses != 1 || strings.HasPrefix(v.Name, "_") {
			continue
		}
		meant, advice := "_"+v.Name, "Check its spelling, or write _"+v.Name+" if that is meant."
		for _, other := range read.Variables[:min(len(read.Variables), maxCompared)] {
			// Names such as L1 and L2 are close on purpose.
			if stem := strings.TrimRight(v.Name, "0123456789"); len(stem) > 2 && stem != strings.TrimRight(other.Name, "0123456789") && other.Uses > 0 && source.Close(v.Name, other.Name) {
				meant, advice = other.Name, "Did you mean "+other.Name+"?"
			}
		}
		l.warn(v.Span, "The variable "+v.Name+" occurs only once in this clause (a singleton). "+advice, source.Edit{Title: "Change to “" + meant + "”", Span: v.Span, Text: meant})
	}
}

// warnOfUpdate reports a goal such as N is N+1, which cannot succeed.
func (l *loader) warnOfUpdate(goal term.Cell, span source.Span) {
	h := &l.heap
	variable, sum := h.Arg(goal, 0), h.Arg(goal, 1)
	if !variable.IsVar() || !h.IsNamed(sum, "+", 2) && !h.IsNamed(sum, "-", 2) {
		return
	}
	if step := h.Arg(sum, 1); h.Arg(sum, 0) == variable && step.Tag() == term.Int && step.Int() != 0 {
		l.warn(span, "This cannot succeed, because a variable keeps its value. Put a new variable before “is”, and use that from here on.", source.Edit{})
	}
}

// extraArguments returns how many arguments a system predicate adds to the goals that it is given.
func extraArguments(name string, arity int) int {
	switch name {
	case "call", "maplist", "foldl":
		return arity - 1
	case "include", "exclude", "partition":
		return 1 + arity/6
	case "phrase":
		return 2
	case "predsort":
		return 3
	case `\+`, "not", "once", "ignore", "forall", "findall", "bagof", "setof", "catch", "^", "do", "time", "aggregate_all", "limit", "freeze", "when",
		"if", "call_cleanup", "setup_call_cleanup", "with_output_to":
		return 0
	}
	return -1
}

// noteCalls goes through the goals at an address.
func (l *loader) noteCalls(read *syntax.Read, at int) {
	type part struct{ at, extra int }
	h := &l.heap
	for todo := []part{{at, 0}}; len(todo) > 0; h.Breathe() {
		p := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		goal := compile.Unqualified(h, h.Cells[p.at])
		if !goal.IsCallable() || p.extra > 0 && (h.IsNamed(goal, ">>", 2) || l.Program.SystemAccess(h.FunctorOf(goal)) == machine.Protected || h.Is(goal, term.Curly, 1) || !isNamed(h, goal)) {
			continue
		}
		f := h.FunctorOf(goal)
		name, called := h.Atoms.Text(f.Name()), term.Functor(f.Name(), f.Arity()+p.extra)
		l.noteName(called, read.SpanAt(p.at), "undefined")
		switch {
		case l.Program.Own(called) != nil:
			l.noteData(goal)
		case l.Program.SystemAccess(called) == machine.Private:
			if l.noteData(goal); !l.noted[called] {
				l.noted[called], l.unknown = true, append(l.unknown, call{called, l.file, read.SpanAt(p.at)})
			}
		case strings.HasPrefix(name, "assert") || name == "retractall" || name == "predicate_property":
			if f.Arity() > 0 {
				head, _, _ := compile.Split(h, compile.Unqualified(h, h.Arg(goal, 0)))
				l.asserted[h.FunctorOf(head)], l.assertsData = true, l.assertsData || head.IsVar()
			}
		case h.IsNamed(goal, "current_predicate", 1):
			l.asserted[toplevel.IndicatedBy(h, compile.Unqualified(h, h.Arg(goal, 0)))] = true
		case h.Is(goal, term.Equal, 2):
			l.noteData(goal)
		case h.IsNamed(goal, "is", 2):
			l.warnOfUpdate(goal, read.SpanAt(p.at))
		case strings.HasSuffix(name, "consult") || name == "compile" || name == "ensure_loaded" || name == "dynamic" || goal.Tag() == term.List:
			l.consults = true
		default:
			extra, goals := extraArguments(name, called.Arity()), l.library.Head(called).Goals
			for i := f.Arity() - 1; i >= 0; i-- {
				if compile.IsControl(f) || extra >= 0 && goals>>i&1 != 0 {
					todo = append(todo, part{term.ArgAddr(goal, i), max(extra, 0)})
				}
			}
		}
	}
}

// isNamed tells a closure or a non-terminal from a list or a lambda.
func isNamed(h *term.Heap, t term.Cell) bool {
	return t.Tag() != term.List && t != term.NilCell && !h.IsNamed(t, `\`, 1) && !h.IsNamed(t, "^", 2)
}

func (l *loader) warnOfUndefined() {
	for _, c := range l.unknown {
		l.job.Poll()
		expected := l.consults || l.asserted[c.functor] || l.assertsData && l.data[c.functor] || l.broken[l.heap.Atoms.Text(c.functor.Name())]
		if expected || l.Program.Unknown != machine.UnknownRaises || l.Program.Own(c.functor) != nil || l.Program.SystemAccess(c.functor) != machine.Private || l.reported[source.Warning] > maxDiagnostics {
			continue
		}
		l.file = c.file
		advice, remedy := l.explainer().Undefined(c.functor, c.file, c.span)
		l.report(source.Warning, c.span, toplevel.Indicator(l.heap.Atoms, c.functor)+" is called here, but is not defined."+advice, remedy)
	}
}
