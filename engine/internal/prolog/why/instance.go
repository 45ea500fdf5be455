package why

import (
	"strings"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/reply"
)

const (
	// conjunctPriority is the highest that a goal may have between commas.
	conjunctPriority = 999
	// instanceCells bounds the heap on which a query is read with its answer.
	instanceCells = 1 << 22
	answerCells   = 200_000
)

// answerGoal writes the query as an answer leaves it. The record is the better source, since it has the values of "_" too.
func (q *Inquiry) answerGoal(proof trace.Support, whole bool, o outcome, answer int) string {
	var tops []int
	for i := range proof.Len() {
		if proof.Depth(i) == 1 {
			tops = append(tops, i)
		}
	}
	if whole && len(tops) > 0 && len(tops) == q.conjuncts() {
		priority := conjunctPriority
		if len(tops) == 1 {
			priority = 0
		}
		var goals []string
		for _, i := range tops {
			goals = append(goals, proof.FinalGoal(i, priority, answerCells/len(tops)))
		}
		return strings.Join(goals, ",")
	}
	if len(o.answers) < answer {
		return q.instance(nil)
	}
	return q.instance(o.answers[answer-1].Bindings)
}

// A scratch is a heap on which several texts are read, with their variables shared by name.
type scratch struct {
	term.Heap
	settings  *syntax.Settings
	variables map[string]term.Cell
	names     map[term.Cell]string
}

func (q *Inquiry) scratch() *scratch {
	s := q.lab.readyBench()
	return &scratch{
		Heap: term.Heap{Atoms: s.Program.Atoms, Max: instanceCells}, settings: &s.Syntax,
		variables: map[string]term.Cell{}, names: map[term.Cell]string{},
	}
}

// read puts a prefix before the name of each variable.
func (s *scratch) read(text, prefix string) (t term.Cell, ok bool) {
	reader := syntax.NewReader(text, s.settings)
	reader.OptionalStop = true
	var read *syntax.Read
	var err *syntax.Error
	if exhausted := fault.Catch(func() { read, err = reader.Next(&s.Heap) }); exhausted != nil || err != nil || read == nil {
		return 0, false
	}
	for _, v := range read.Variables {
		name := prefix + v.Name
		if first, known := s.variables[name]; known {
			s.Cells[v.Cell.Addr()] = first
		} else {
			s.variables[name] = v.Cell
			s.names[v.Cell] = name
		}
	}
	return s.Deref(read.Term), true
}

// readQuery names the variables as an answer's values do.
func (s *scratch) readQuery(text string) (goal term.Cell, ok bool) {
	goal, ok = s.read(text, "_")
	if ok && (s.Is(goal, term.QueryMark, 1) || s.Is(goal, term.Neck, 1)) {
		goal = s.Arg(goal, 0)
	}
	return goal, ok
}

// instance writes the query with some of its variables' values, as writeq/1 does. One that cannot be read is left as it is.
func (q *Inquiry) instance(bindings []reply.Binding) string {
	s := q.scratch()
	goal, ok := s.readQuery(q.subject.Query)
	if !ok {
		return q.subject.Query
	}
	for _, binding := range bindings {
		value, ok := s.read(binding.Value+" .", "")
		if v, known := s.variables["_"+binding.Name]; ok && known {
			s.Cells[v.Addr()] = value
		}
	}
	style := syntax.Style{Ops: s.settings.Ops, Quoted: true, NumberVars: true, Name: func(v term.Cell) string { return s.names[v] }}
	return style.Text(&s.Heap, goal)
}

// isReadable reports whether the query is one term.
func (q *Inquiry) isReadable() bool {
	r := q.record()
	r.move(trace.Move{Command: "goto", Step: 1})
	return r.Started()
}

// conjuncts counts the goals between the query's commas. It returns 0 if one is a cut or has branches, since the record then
// has other calls than those.
func (q *Inquiry) conjuncts() (count int) {
	s := q.scratch()
	rest, more := s.readQuery(q.subject.Query)
	for ; more; count++ {
		goal := rest
		more = s.Is(rest, term.Comma, 2)
		if more {
			goal, rest = s.Arg(rest, 0), s.Arg(rest, 1)
		}
		for _, control := range []string{",", ";", "|", "->", "*->"} {
			if s.IsNamed(goal, control, 2) || s.IsNamed(goal, "!", 0) {
				return 0
			}
		}
	}
	return count
}
