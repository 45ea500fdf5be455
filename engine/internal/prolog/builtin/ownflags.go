package builtin

import (
	"slices"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/term"
)

// An ownFlag is argv, or a flag that the program has created. Its value is among the program's globals, or else is [].
type ownFlag struct {
	name     string
	kind     string // boolean, atom, integer, float or term
	readOnly bool
}

func (f ownFlag) key(m vm) term.Atom { return m.Atoms.Intern("$prolog_flag " + f.name) }

func (f ownFlag) value(m vm) cell {
	if stored := m.Program.Globals[f.key(m)]; stored != nil {
		return m.Paste(stored)
	}
	return term.NilCell
}

func (f ownFlag) store(m vm, value cell) {
	kind := flagKind(m, value)
	if f.kind != "term" && f.kind != kind && (f.kind != "atom" || !value.IsAtom()) {
		panic(fault.Type(f.kind, value))
	}
	m.Program.SetGlobal(f.key(m), m.Record(value))
}

func flagKind(m vm, value cell) string {
	switch {
	case m.IsNamed(value, "true", 0), m.IsNamed(value, "false", 0):
		return "boolean"
	case value.IsAtom() && value != term.NilCell:
		return "atom"
	case m.IsInteger(value):
		return "integer"
	case m.IsFloat(value):
		return "float"
	}
	return "term"
}

// ownFlag returns nil if there is no such flag.
func (s *System) ownFlag(name string) *ownFlag {
	if i := slices.IndexFunc(s.ownFlags, func(f ownFlag) bool { return f.name == name }); i >= 0 {
		return &s.ownFlags[i]
	}
	return nil
}

func (s *System) createFlag(m vm, a []cell) bool {
	value := bound(m, a[1])
	created := ownFlag{name: nameArg(m, a[0]), kind: flagKind(m, value)}
	keep := false
	needList(m, a[2])
	options, _ := m.Items(m.Deref(a[2]))
	for _, option := range options {
		option = bound(m, option)
		says := func(name string, values ...string) bool {
			return m.IsNamed(option, name, 1) && slices.Contains(values, nameArg(m, m.Arg(option, 0)))
		}
		switch {
		case says("type", "boolean", "atom", "integer", "float", "term"):
			created.kind = nameArg(m, m.Arg(option, 0))
		case says("access", "read_write", "read_only"):
			created.readOnly = says("access", "read_only")
		case says("keep", "true", "false"):
			keep = says("keep", "true")
		default:
			panic(fault.Domain("prolog_flag_option", option))
		}
	}
	old := s.ownFlag(created.name)
	isSystem := slices.ContainsFunc(s.flags(m), func(f flag) bool { return f.name == created.name })
	switch {
	case keep && (isSystem || old != nil):
	case isSystem || old != nil && old.readOnly:
		return s.setFlag(m, a)
	case old != nil:
		created.store(m, value)
		*old = created
	default:
		created.store(m, value)
		s.ownFlags = append(s.ownFlags, created)
	}
	return true
}
