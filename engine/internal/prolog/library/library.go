// Package library has the system predicates that are written in Prolog. A file is read when one of
// its predicates is first called.
//
// A predicate is offered to programs by a line such as
//
//	%! name(+In, -Out)
//
// which ends in " iso" if the standard defines it. Everything else in a file is private. Calls in
// these files reach the system's predicates, whatever a program defines. A goal that is passed to
// call/N, findall/3 or the like belongs to the program, unless it is written '$library':Goal.
package library

import (
	"embed"
	"strings"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

//go:embed *.pl
var files embed.FS

type indicator struct {
	name  string
	arity int
}

type offer struct {
	file   string
	access machine.Access
}

// A Library serves one program.
type Library struct {
	program *machine.Program
	offers  map[indicator]offer // made on first use
	loaded  map[string]bool
}

// Install gives a program the library.
func Install(p *machine.Program) *Library {
	l := &Library{program: p, loaded: map[string]bool{}}
	p.Library = l
	return l
}

func text(file string) string {
	data, err := files.ReadFile(file)
	if err != nil {
		panic(err)
	}
	return string(data)
}

func (l *Library) find(functor term.Cell) offer {
	if l.offers == nil {
		// The compiler's own calls of '$call'/2 have to find it, though programs must not.
		l.offers = map[indicator]offer{{"$call", 2}: {"control.pl", machine.Private}}
		entries, _ := files.ReadDir(".")
		for _, entry := range entries {
			l.index(entry.Name())
		}
	}
	return l.offers[indicator{l.program.Atoms.Text(functor.Name()), functor.Arity()}]
}

func (l *Library) index(file string) {
	for line := range strings.Lines(text(file)) {
		head, offered := strings.CutPrefix(strings.TrimSpace(line), "%! ")
		if !offered {
			continue
		}
		access := machine.Replaceable
		if head, offered = strings.CutSuffix(head, " iso"); offered {
			access = machine.Protected
		}
		name, args, hasArgs := strings.Cut(head, "(")
		key := indicator{name: name}
		if hasArgs {
			key.arity = 1 + strings.Count(args, ",")
		}
		l.offers[key] = offer{file, access}
	}
}

// Offers returns the access that programs have to a predicate.
func (l *Library) Offers(functor term.Cell) machine.Access { return l.find(functor).access }

// Load reads the file that has a predicate, if there is one and it has not been read.
func (l *Library) Load(functor term.Cell) {
	file := l.find(functor).file
	if file == "" || l.loaded[file] {
		return
	}
	l.loaded[file] = true
	h := &term.Heap{Atoms: l.program.Atoms}
	for reader := syntax.NewReader(text(file), &syntax.Settings{Ops: syntax.StandardOps(h.Atoms)}); !reader.AtEnd(); h.Top = 0 {
		read, err := reader.Next(h)
		if err != nil {
			panic("library: " + file + ": " + err.Message)
		}
		l.program.Add(h, read.Term, machine.InLibrary, nil)
	}
}
