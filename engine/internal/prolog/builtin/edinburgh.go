package builtin

import (
	"fourport/engine/internal/prolog/stream"
	"fourport/engine/internal/prolog/term"
)

func (s *System) installEdinburgh() {
	t := s.Streams
	s.helper("$edinburgh_switch", 2, s.edinburghSwitch)
	s.extra("seen", 0, func(vm, []cell) bool {
		t.Leave(t.Input)
		return true
	})
	s.extra("told", 0, func(vm, []cell) bool {
		t.Leave(t.Output)
		return true
	})
	s.helper("$edinburgh_name", 2, func(m vm, a []cell) bool {
		switch open := s.streamArg(m, a[0], ""); {
		case open.ID == stream.UserInput || open.ID == stream.UserOutput:
			return m.Unify(a[1], m.NewAtom("user"))
		case open.Edinburgh:
			return m.Unify(a[1], newAtom(m, open.Name))
		}
		return m.Unify(a[1], a[0])
	})
}

// edinburghSwitch(+File, +Mode) makes current the stream that see/1 or tell/1 means, and opens it if need be.
func (s *System) edinburghSwitch(m vm, a []cell) bool {
	t, mode := s.Streams, nameArg(m, a[1])
	caller, direction := "tell", "output"
	if mode == "read" {
		caller, direction = "see", "input"
	}
	m.Blame(term.Functor(m.Atoms.Intern(caller), 1))
	file := bound(m, a[0])
	if isStreamTerm(m, file) || m.IsNamed(file, "user", 0) || t.Named(fileArg(m, file)) != nil {
		t.Enter(s.directed(m, file, direction))
		return true
	}
	found := t.Find(func(open *stream.Stream) bool {
		return t.StandsFor(fileArg(m, file), open) && open.IsInput() == (mode == "read")
	})
	if found == nil {
		found = s.openFile(m, &stream.Stream{Mode: mode, EOFAction: "eof_code", Encoding: stream.Detected, Edinburgh: true}, file)
	}
	t.Enter(found)
	return true
}

// closeByName closes what see/1 and tell/1 have opened on a file, and reports whether there was any.
func (s *System) closeByName(m vm, file cell) (closed bool) {
	t := s.Streams
	if file.Tag() != term.AtomTag || m.IsNamed(file, "user", 0) || t.Named(m.Atoms.Text(file.Atom())) != nil {
		return false
	}
	isMeant := func(open *stream.Stream) bool { return t.StandsFor(m.Atoms.Text(file.Atom()), open) }
	for open := t.Find(isMeant); open != nil; open = t.Find(isMeant) {
		t.Close(open)
		closed = true
	}
	return closed
}
