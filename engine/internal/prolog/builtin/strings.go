package builtin

import (
	"strings"
	"unicode/utf8"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/term"
)

func (s *System) installStrings() {
	s.helper("$text", 2, func(m vm, a []cell) bool { return fillSink(m, a[1], anyText(m, a[0])) })
	if s.Program.Atoms.Dialect != term.SWI {
		return
	}
	s.extra("string", 1, func(m vm, a []cell) bool { return m.Deref(a[0]).IsString() })
	s.extra("string_concat", 3, stringKind.concat)
	s.extra("sub_string", 5, stringKind.sub)
	s.extra("split_string", 4, splitString)
}

// A textKind makes atoms, or strings.
type textKind bool

const atomKind, stringKind textKind = false, true

func (k textKind) make(m vm, text string) cell {
	if k == stringKind {
		return newAtom(m, text).Atom().AsString()
	}
	return newAtom(m, text)
}

// unify takes any text for the same as another in the SWI dialect, whatever their types.
func (k textKind) unify(m vm, c cell, text string) bool {
	c = m.Deref(c)
	if m.Atoms.Dialect == term.SWI && !c.IsVar() && !c.IsCompound() {
		return atomicText(m, c) == text
	}
	return m.Unify(c, k.make(m, text))
}

// isSink reports whether a term is one of atom(A), string(S), codes(Cs) and chars(Cs), which may have a tail.
func isSink(m vm, c cell) bool {
	return m.IsNamed(c, "atom", 1) || m.IsNamed(c, "string", 1) && m.Atoms.Dialect == term.SWI ||
		m.IsNamed(c, "codes", 1) || m.IsNamed(c, "chars", 1) || m.IsNamed(c, "codes", 2) || m.IsNamed(c, "chars", 2)
}

func fillSink(m vm, sink cell, text string) bool {
	sink = bound(m, sink)
	if !isSink(m, sink) {
		panic(fault.Domain("output_sink", sink))
	}
	name, list := m.Atoms.Text(m.FunctorOf(sink).Name()), term.NilCell
	switch name {
	case "codes":
		list = m.NewCodes(text)
	case "chars":
		list = m.NewChars(text)
	default:
		return m.Unify(m.Arg(sink, 0), textKind(name == "string").make(m, text))
	}
	if len(m.Args(sink)) == 2 {
		list = m.NewList(listArg(m, list), m.Arg(sink, 1))
	}
	return m.Unify(m.Arg(sink, 0), list)
}

func splitString(m vm, a []cell) bool {
	text, separators, padding := anyText(m, a[0]), anyText(m, a[1]), anyText(m, a[2])
	var parts []cell
	text = strings.Trim(text, padding)
	for {
		text = strings.TrimLeft(text, padding)
		end := strings.IndexAny(text, separators)
		if end < 0 {
			return m.Unify(a[3], m.NewList(append(parts, stringKind.make(m, text)), term.NilCell))
		}
		_, size := utf8.DecodeRuneInString(text[end:])
		parts = append(parts, stringKind.make(m, strings.TrimRight(text[:end], padding)))
		text = text[end+size:]
		m.Breathe()
	}
}
