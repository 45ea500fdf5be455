// Package declare keeps a program's type, pred and mode declarations, and checks goals against them.
// They never change how a program runs: the tracer shows where one is broken.
package declare

import (
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// A Table is ready for use when it is zero.
type Table struct {
	// types has Name == Type by the name's functor. The others have heads whose arguments are types, or modes.
	types        map[term.Cell]term.Record
	preds, modes map[term.Cell][]term.Record
}

// Add takes a directive if it is a declaration, or raises an error if it is a malformed one.
func (t *Table) Add(h *term.Heap, directive term.Cell) bool {
	isType, isPred := h.IsNamed(directive, "type", 1), h.IsNamed(directive, "pred", 1)
	if !isType && !isPred && !h.IsNamed(directive, "mode", 1) {
		return false
	}
	if t.types == nil {
		t.types = map[term.Cell]term.Record{}
		t.preds = map[term.Cell][]term.Record{}
		t.modes = map[term.Cell][]term.Record{}
	}
	for _, item := range split(h, h.Arg(directive, 0), term.Comma) {
		if h.Is(item, term.Is, 2) { // as in "is det"
			item = h.Arg(item, 0)
		}
		if !isType && h.Is(item, term.Colon, 2) && h.Arg(item, 0).IsAtom() { // a module
			item = h.Arg(item, 1)
		}
		switch {
		case isType:
			t.addType(h, item)
		case !item.IsCallable():
			panic(fault.Type("callable", item))
		case isPred:
			t.addPred(h, item)
		default:
			t.addMode(h, item)
		}
	}
	return true
}

func split(h *term.Heap, t term.Cell, operator term.Atom) (parts []term.Cell) {
	for ; h.Is(t, operator, 2); t = h.Arg(t, 1) {
		parts = append(parts, h.Arg(t, 0))
	}
	return append(parts, t)
}

func (t *Table) addType(h *term.Heap, item term.Cell) {
	// The alternatives after the first are outside "==", which binds more tightly than ";".
	alternatives := split(h, item, term.Semicolon)
	first := alternatives[0]
	if !h.IsNamed(first, "--->", 2) && !h.Is(first, term.Identical, 2) || !h.Arg(first, 0).IsCallable() {
		panic(fault.Domain("type_declaration", item))
	}
	meaning := h.Arg(first, 1)
	if !h.Is(first, term.Identical, 2) {
		meaning = h.NewTerm(term.Curly, meaning)
	}
	for _, other := range alternatives[1:] {
		meaning = h.NewNamed(`\/`, meaning, other)
	}
	t.types[h.FunctorOf(h.Arg(first, 0))] = h.Record(h.NewTerm(term.Identical, h.Arg(first, 0), meaning))
}

func (t *Table) addPred(h *term.Heap, head term.Cell) {
	f := h.FunctorOf(head)
	types, modes, moded := h.NewSkeleton(f), h.NewSkeleton(f), false
	for i := range f.Arity() {
		kind, mode := typeAndMode(h, h.Arg(head, i))
		moded = moded || mode != 0
		if mode == 0 {
			mode = h.NewAtom("?")
		}
		h.Args(types)[i] = kind
		h.Args(modes)[i] = mode
	}
	if moded {
		t.addMode(h, modes)
	}
	t.preds[f] = append(t.preds[f], h.Record(types))
}

// typeAndMode takes apart an argument such as int::in, int:in, +int, +Count:int or a sign alone. The mode is 0 if it has none.
func typeAndMode(h *term.Heap, arg term.Cell) (kind, mode term.Cell) {
	isSigned := func(t term.Cell) bool { return len(h.Args(t)) == 1 && isMode(h, h.FunctorOf(t).Name().Cell()) }
	hasColon := h.Is(arg, term.Colon, 2)
	switch {
	case h.IsNamed(arg, "::", 2), hasColon && isMode(h, h.Arg(arg, 1)):
		kind, mode = h.Arg(arg, 0), h.Arg(arg, 1)
	case hasColon && isSigned(h.Arg(arg, 0)):
		kind, mode = h.Arg(arg, 1), h.FunctorOf(h.Arg(arg, 0)).Name().Cell()
	case isSigned(arg):
		kind, mode = h.Arg(arg, 0), h.FunctorOf(arg).Name().Cell()
		// A sign binds more loosely than "::", so +int::in comes here.
		if h.IsNamed(kind, "::", 2) {
			kind, mode = h.Arg(kind, 0), h.Arg(kind, 1)
		}
	case isMode(h, arg):
		kind, mode = arg, arg
	default:
		kind = arg
	}
	if h.Is(kind, term.Colon, 2) { // after the argument's name
		kind = h.Arg(kind, 1)
	}
	return kind, mode
}

func isMode(h *term.Heap, c term.Cell) bool {
	for _, name := range []string{"in", "out", "inout", "+", "-", "?", "@", ":"} {
		if h.IsNamed(c, name, 0) {
			return true
		}
	}
	return false
}

func (t *Table) addMode(h *term.Heap, head term.Cell) {
	f := h.FunctorOf(head)
	modes := h.NewSkeleton(f)
	for i := range f.Arity() {
		_, mode := typeAndMode(h, h.Arg(head, i))
		if mode == 0 || !isMode(h, mode) {
			panic(fault.Domain("mode", h.Arg(head, i)))
		}
		h.Args(modes)[i] = mode
	}
	t.modes[f] = append(t.modes[f], h.Record(modes))
}

// Covers reports whether a predicate has a declaration.
func (t *Table) Covers(functor term.Cell) bool {
	return t.preds[functor] != nil || t.modes[functor] != nil
}

// Check says how a goal breaks its declarations at its Call, or given it as it exited too, at that
// Exit. A part that is "..." or unbound has every type.
func (t *Table) Check(h *term.Heap, style syntax.Style, called, exited term.Cell) (breach string) {
	c := checker{Table: t, Heap: h, unknown: h.NewAtom("..."), fuel: maxSteps}
	f, goal := h.Atoms.Plain(h.FunctorOf(called)), called
	if exited != 0 {
		goal = exited
	}
	for _, declared := range t.preds[f] {
		types := h.Paste(declared)
		breach = ""
		for i := f.Arity() - 1; i >= 0; i-- {
			if !c.has(h.Arg(goal, i), h.Arg(types, i), 0) {
				value, kind := style.Text(h, h.Arg(goal, i)), style.Text(h, h.Arg(types, i))
				breach = source.Say("Argument {}, {}, is not of the declared type {}.", i+1, value, kind)
			}
		}
		if breach == "" {
			break
		}
	}
	if breach != "" {
		return breach
	}
	for i, declared := range t.modes[f] {
		modes := h.Paste(declared)
		atCall := c.breaksMode(modes, called, false)
		switch {
		case atCall == "" && exited != 0:
			return c.breaksMode(modes, exited, true)
		case atCall == "":
			return ""
		case exited == 0 && i == 0:
			breach = atCall
		case exited == 0:
			breach = "The call fits none of the declared modes."
		}
	}
	return breach
}
