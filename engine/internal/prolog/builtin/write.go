package builtin

import (
	"strings"
	"unicode/utf8"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

func (s *System) installWrite() {
	writes := func(style syntax.Style) func(vm, []cell) bool {
		return func(m vm, a []cell) bool { return s.put(m, termText(m, a[0], style)) }
	}
	s.iso("write", 1, writes(s.plain()))
	s.iso("writeq", 1, writes(s.Quoted()))
	s.extra("print", 1, writes(s.Quoted()))
	s.iso("write_canonical", 1, writes(syntax.Style{Quoted: true, Canonical: true}))
	s.iso("write_term", 2, func(m vm, a []cell) bool { return s.put(m, termText(m, a[0], s.writeOptions(m, a[1]))) })
	s.extra("writeln", 1, func(m vm, a []cell) bool { return s.put(m, termText(m, a[0], s.plain())+"\n") })
	s.iso("nl", 0, func(m vm, _ []cell) bool { return s.put(m, "\n") })
	s.iso("put_char", 1, func(m vm, a []cell) bool { return s.put(m, string(charArg(m, a[0]))) })
	s.iso("put_code", 1, func(m vm, a []cell) bool { return s.put(m, string(codeArg(m, a[0]))) })
	s.extra("tab", 1, func(m vm, a []cell) bool { return s.put(m, repeated(' ', intArg(m, m.Arith.Eval(a[0])))) })
	// Output is passed on as it is written, so there is never anything to flush.
	s.iso("flush_output", 0, succeed)
}

func (s *System) plain() syntax.Style { return syntax.Style{Ops: s.Syntax.Ops, NumberVars: true} }

// Quoted returns the style of writeq/1.
func (s *System) Quoted() syntax.Style {
	return syntax.Style{Ops: s.Syntax.Ops, NumberVars: true, Quoted: true}
}

func termText(m vm, t cell, style syntax.Style) string {
	style.MaxBytes = maxTextBytes
	text, whole := style.Write(&m.Heap, t)
	if !whole {
		panic(fault.Resource("text_size"))
	}
	return text
}

func repeated(r rune, count int) string {
	needTextRoom(count)
	return strings.Repeat(string(r), max(count, 0))
}

// columnAfter returns the column that a text ends in.
func columnAfter(column int, text string) int {
	if end := strings.LastIndexByte(text, '\n'); end >= 0 {
		column, text = 0, text[end+1:]
	}
	return column + utf8.RuneCountInString(text)
}

// StartLine notes that the output begins afresh, as each query's does.
func (s *System) StartLine() { s.column = 0 }

func (s *System) put(m vm, text string) bool {
	s.column = columnAfter(s.column, text)
	m.Fuel -= len(text) >> 4
	m.Output(text)
	return true
}

func (s *System) writeOptions(m vm, options cell) syntax.Style {
	style := syntax.Style{Ops: s.Syntax.Ops}
	for _, option := range listArg(m, options) {
		valid := len(m.Args(bound(m, option))) == 1
		if valid {
			switch value := bound(m, m.Arg(option, 0)); m.Atoms.Text(m.FunctorOf(option).Name()) {
			case "quoted":
				style.Quoted, valid = booleanArg(m, value)
			case "numbervars":
				style.NumberVars, valid = booleanArg(m, value)
			case "ignore_ops":
				style.Canonical, valid = booleanArg(m, value)
			case "max_depth":
				style.MaxDepth = countArg(m, value)
			case "priority":
				style.Priority = countArg(m, value)
			case "variable_names":
				style.Name, valid = variableNames(m, value)
			default:
				valid = false
			}
		}
		if !valid {
			panic(fault.Domain("write_option", option))
		}
	}
	if style.Canonical {
		style.Ops = nil
	}
	return style
}

// variableNames reads a list of Name = Variable. The first name of a variable wins.
func variableNames(m vm, list cell) (name func(cell) string, valid bool) {
	names := map[cell]string{}
	pairs, tail := m.Items(list)
	for _, pair := range pairs {
		if !m.IsNamed(bound(m, pair), "=", 2) || !bound(m, m.Arg(pair, 0)).IsAtom() {
			return nil, false
		}
		if v := m.Arg(pair, 1); v.IsVar() && names[v] == "" {
			names[v] = nameArg(m, m.Arg(pair, 0))
		}
	}
	return func(v cell) string { return names[v] }, bound(m, tail) == term.NilCell
}
