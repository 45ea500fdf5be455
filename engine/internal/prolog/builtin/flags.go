package builtin

import (
	"slices"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

func (s *System) installFlags() {
	s.iso("set_prolog_flag", 2, s.setFlag)
	s.isoSearch("current_prolog_flag", 2, s.currentFlag)
}

// A flag has one of a few atoms for its value, or else is a fixed integer.
type flag struct {
	name    string
	values  []string
	current int             // an index in values, or the integer
	set     func(index int) // nil if it cannot be changed
}

func (s *System) flags() []flag {
	unknownFails := 0
	if s.Program.UnknownFails {
		unknownFails = 1
	}
	return []flag{
		{name: "bounded", values: []string{"false", "true"}},
		{name: "max_arity", current: term.MaxArity},
		{name: "integer_rounding_function", values: []string{"toward_zero", "down"}},
		{"unknown", []string{"error", "fail"}, unknownFails, func(i int) { s.Program.UnknownFails = i == 1 }},
		{"double_quotes", []string{"codes", "chars", "atom"}, int(s.Syntax.DoubleQuotes), func(i int) { s.Syntax.DoubleQuotes = syntax.Quotes(i) }},
	}
}

func (s *System) flagArg(m vm, c cell) flag {
	name := nameArg(m, c)
	for _, f := range s.flags() {
		if f.name == name {
			return f
		}
	}
	panic(fault.Domain("prolog_flag", c))
}

func (s *System) setFlag(m vm, a []cell) bool {
	value := bound(m, a[1])
	f := s.flagArg(m, a[0])
	index := slices.IndexFunc(f.values, func(name string) bool { return m.IsNamed(value, name, 0) })
	switch {
	case index < 0 && (f.values != nil || !m.IsInteger(value)):
		panic(fault.Domain("flag_value", m.NewTerm(term.Plus, a[0], value)))
	case f.set == nil:
		panic(fault.Permission("modify", "flag", a[0]))
	}
	f.set(index)
	return true
}

func (s *System) currentFlag(m vm, a []cell) bool {
	if !isVar(m, a[0]) {
		s.flagArg(m, a[0])
	}
	var rows [][]cell
	for _, f := range s.flags() {
		value := term.SmallInt(f.current)
		if f.values != nil {
			value = m.NewAtom(f.values[f.current])
		}
		rows = append(rows, []cell{m.NewAtom(f.name), value})
	}
	return eachRow(m, a, rows)
}
