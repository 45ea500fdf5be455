package prolog

import (
	"path"
	"strings"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/toplevel"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// maxLoading is how deeply files may load each other.
const maxLoading = 32

// consult is '$consult'(+File, +When), where When is always or once.
func (s *Session) consult(m *machine.Machine, a []term.Cell) bool {
	m.Blame(term.Functor(m.Atoms.Intern("consult"), 1))
	spec := m.Deref(a[0])
	if m.IsNamed(m.Deref(a[1]), "once", 0) {
		name := s.locate(fileName(&m.Heap, spec, 0))
		if s.loaded[strings.TrimSuffix(name, ".pl")] {
			return true
		}
	}
	s.consultFile(m, s.fetch(m.Job, &m.Heap, spec))
	return true
}

func (s *Session) consultFile(m *machine.Machine, file *source.File) {
	l := s.newLoader(m.Job)
	l.output = m.Output
	l.consulting = true
	l.load(file)
	if len(s.loading) == 0 {
		l.warnOfUndefined()
	}
}

func (s *Session) noteSource(file *source.File) {
	for i, old := range s.sources {
		if old.Name == file.Name {
			s.sources[i] = file
			return
		}
	}
	if file.Name != "user" {
		s.sources = append(s.sources, file)
	}
}

// reloadChanged is '$make'. It passes over a text that has no file, as one that was typed in.
func (s *Session) reloadChanged(m *machine.Machine, _ []term.Cell) bool {
	for i := 0; i < len(s.sources) && len(s.loading) == 0; i++ {
		old := s.sources[i]
		text, found := s.Streams.Content(old.Name)
		if !found {
			text, found = m.Job.Want(reply.Want{Kind: "file", Name: old.Name})
		}
		if file := source.NewFile(old.Name, text); found && file.Text != old.Text {
			s.consultFile(m, file)
		}
	}
	return true
}

// fileName takes an atom, a string, or Folder/File.
func fileName(h *term.Heap, spec term.Cell, depth int) string {
	switch {
	case spec.IsVar():
		panic(fault.Instantiation())
	case h.Is(spec, term.Slash, 2) && depth < maxLoading:
		return fileName(h, h.Arg(spec, 0), depth+1) + "/" + fileName(h, h.Arg(spec, 1), maxLoading)
	case spec.Tag() != term.AtomTag:
		panic(fault.Domain("source_sink", spec))
	}
	return h.Atoms.Text(spec.Atom())
}

// locate makes a name relative to the file that is being loaded.
func (s *Session) locate(name string) string {
	if len(s.loading) == 0 || path.IsAbs(name) {
		return name
	}
	current := strings.ReplaceAll(s.loading[len(s.loading)-1].Name, `\`, "/")
	return path.Join(path.Dir(current), name)
}

// fetch looks for a file in memory, and then asks the job's owner. "user" is the user's input.
func (s *Session) fetch(j *job.Job, h *term.Heap, spec term.Cell) *source.File {
	name := fileName(h, spec, 0)
	if len(s.loading) == maxLoading {
		panic(fault.Resource("nested_files"))
	}
	if name == "user" {
		return source.NewFile(name, typedProgram(j))
	}
	for _, name := range []string{name + ".pl", name} {
		if text, found := s.Streams.Content(name); found {
			return source.NewFile(name, text)
		}
	}
	names := []string{s.locate(name)}
	if path.Ext(name) == "" {
		names = []string{names[0] + ".pl", names[0]}
	}
	for _, name := range names {
		if text, found := j.Want(reply.Want{Kind: "file", Name: name}); found {
			return source.NewFile(name, text)
		}
	}
	panic(fault.Existence("source_sink", spec))
}

func typedProgram(j *job.Job) string {
	var text strings.Builder
	for {
		line, _ := j.Want(reply.Want{Kind: "line", Name: "|: "})
		if line == "" || strings.TrimSpace(line) == "end_of_file." {
			return text.String()
		}
		text.WriteString(line)
	}
}

// replace takes away the clauses that a predicate had before the file that is being consulted.
func (l *loader) replace(functor term.Cell, head source.Span) {
	pred := l.Program.Own(functor)
	if pred == nil {
		return
	}
	other := ""
	for clauses := l.Program.Clauses(pred); clauses.More(); {
		c := clauses.Next()
		if c.Origin != nil && c.Origin.File.Name != l.file.Name {
			if pred.Multifile {
				continue
			}
			other = c.Origin.File.Name
		}
		l.Program.Erase(c)
	}
	l.Program.Declare(functor, false)
	if other != "" {
		name := toplevel.Indicator(l.heap.Atoms, functor)
		l.warn(head, "This replaces the "+name+" of "+other+". To keep both, put “:- multifile "+name+".” before each.", source.Edit{})
	}
}
