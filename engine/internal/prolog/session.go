// Package prolog loads Prolog text into a program and answers queries about it, as jobs.
package prolog

import (
	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/builtin"
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/library"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/toplevel"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// A Session is one program, with its operators, flags and asserted clauses.
type Session struct {
	*builtin.System
	mayTrace bool // a rule of the program mentions trace/0 or spy/1
}

// NewSession returns a session with an empty program.
func NewSession() *Session {
	p := machine.NewProgram()
	library.Install(p)
	return &Session{System: builtin.Install(p)}
}

// newMachine returns a machine that works for a job.
func (s *Session) newMachine(j *job.Job) *machine.Machine {
	m := s.Program.NewMachine()
	m.Poll, m.Output = j.Poll, j.Write
	return m
}

func (s *Session) explain(ball term.Record, callee *machine.Pred) *reply.Error {
	return toplevel.Error(s.Program, s.Syntax.Ops, ball, callee)
}

// origin notes where the parts of a clause are, for the tracer. The clause was read, or was built
// from what was read.
func origin(h *term.Heap, file *source.File, read *syntax.Read, clause term.Cell) *machine.Origin {
	o := &machine.Origin{File: file, Whole: read.Span, Head: read.Span}
	if _, _, isRule := compile.Split(h, clause); isRule {
		o.Head = read.SpanAt(term.ArgAddr(clause, 0))
		for _, goal := range compile.ParseBody(h, clause).Sites {
			o.Sites = append(o.Sites, read.SpanAt(goal.At))
		}
	}
	if vars := h.Vars(clause); len(vars) > 0 {
		names := make(map[term.Cell]string, len(read.Variables))
		for _, v := range read.Variables {
			names[v.Cell] = v.Name
		}
		for _, v := range vars {
			o.Names = append(o.Names, names[v])
		}
	}
	return o
}
