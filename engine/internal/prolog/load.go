package prolog

import (
	"slices"
	"strconv"
	"strings"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/builtin"
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/grammar"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/toplevel"
	"fourport/engine/internal/source"
)

// maxDiagnostics is how many of each severity are reported for one file.
const maxDiagnostics = 200

// A loader loads one file.
type loader struct {
	*Session
	job  *job.Job
	file *source.File
	heap term.Heap

	last     *machine.Pred      // of the clause before this one
	seen     map[term.Cell]bool // by functor: it has had a clause in this file
	mayStray map[term.Cell]bool // by functor: its clauses may be apart, or have been reported
	deferred []directive        // by initialization/1
	reported map[source.Severity]int
}

type directive struct {
	goal term.Record
	span source.Span
}

// Load adds the files' clauses to the program and runs their directives. A bad clause costs only itself.
func (s *Session) Load(j *job.Job, files []*source.File) {
	for _, file := range files {
		l := loader{Session: s, job: j, file: file, seen: map[term.Cell]bool{}, mayStray: map[term.Cell]bool{}, reported: map[source.Severity]int{}}
		l.heap = term.Heap{Atoms: s.Program.Atoms, Max: s.Program.AreaCells(), Poll: j.Poll}
		l.load()
	}
}

func (l *loader) load() {
	for reader := syntax.NewReader(l.file.Text, &l.Syntax); !reader.AtEnd(); l.heap.Breathe() {
		l.heap.Top = 0
		span := reader.Upcoming()
		if err := fault.Catch(func() {
			read, err := reader.Next(&l.heap)
			if err != nil {
				l.report(source.Error, err.Span, "Syntax error: "+err.Message+".")
				return
			}
			span = read.Span
			l.take(read)
		}); err != nil {
			l.heap.Max = 0
			l.refuse(span, l.heap.Record(err.Term(&l.heap, 0)))
			l.heap.Max = l.Program.AreaCells()
		}
	}
	for _, d := range l.deferred {
		l.run(d)
	}
}

func (l *loader) report(severity source.Severity, span source.Span, message string) {
	switch l.reported[severity]++; {
	case l.reported[severity] == maxDiagnostics+1:
		message = "There are more than " + strconv.Itoa(maxDiagnostics) + " " + string(severity) + "s, and the rest are not listed."
	case l.reported[severity] > maxDiagnostics:
		return
	}
	d := source.Diagnostic{Severity: severity, Place: l.file.Place(span), Message: message}
	l.job.Progress.Diagnostics = append(l.job.Progress.Diagnostics, d)
}

func (l *loader) refuse(span source.Span, ball term.Record) {
	message := l.explain(ball, nil).Message
	l.report(source.Error, span, strings.Replace(message, toplevel.SomeBuiltin, "This clause", 1))
}

// take handles one term of the file.
func (l *loader) take(read *syntax.Read) {
	h := &l.heap
	switch t := h.Deref(read.Term); {
	case h.Is(t, term.Neck, 1), h.Is(t, term.QueryMark, 1) && l.declares(h.Arg(t, 0)):
		l.directive(h.Arg(t, 0), read.Span)
	case h.Is(t, term.QueryMark, 1):
		l.job.Progress.Queries = append(l.job.Progress.Queries, l.file.Slice(read.SpanAt(term.ArgAddr(t, 0))))
	case h.Is(t, term.Grammar, 2):
		start := h.Top
		clause := grammar.Rule(h, read)
		nameListVariables(h, read, clause, start)
		l.add(read, clause)
	case h.Is(t, term.Comma, 2):
		l.report(source.Error, read.Span, "A clause cannot be a list of goals. If this is a rule, write “:-” after its head in place of the first comma.")
	default:
		l.add(read, t)
	}
}

// nameListVariables calls the variables that translating a grammar rule has made, which are those from
// an address up, S0 and S for the ends of its input, and S1, S2, ... for the points between.
func nameListVariables(h *term.Heap, read *syntax.Read, clause term.Cell, start int) {
	stem, count := "S", 0
	for slices.ContainsFunc(read.Variables, func(v syntax.Variable) bool { return strings.TrimRight(v.Name, "0123456789") == stem }) {
		stem += "s"
	}
	for _, v := range h.Vars(clause) {
		if v.Addr() < start {
			continue
		}
		name := stem + strconv.Itoa(max(count-1, 0))
		if count++; count == 2 {
			name = stem
		}
		read.Variables = append(read.Variables, syntax.Variable{Name: name, Cell: v})
	}
}

// declares picks out the goals that older books write after "?-", but that the rest of a file depends on.
func (l *loader) declares(goal term.Cell) bool {
	return l.heap.IsNamed(goal, "op", 3) || l.heap.IsNamed(goal, "dynamic", 1) || l.heap.IsNamed(goal, "set_prolog_flag", 2)
}

func (l *loader) add(read *syntax.Read, clause term.Cell) {
	h := &l.heap
	where := origin(h, l.file, read, clause)
	if head, _, _ := compile.Split(h, clause); !head.IsCallable() {
		l.report(source.Error, where.Head, "A clause must start with the name of a predicate, not with a variable or a number.")
		return
	}
	added := l.Program.Add(h, clause, machine.Consulted, where)
	pred := added.Pred
	l.mayTrace = l.mayTrace || added.IsRule && l.mentionsTracer(added.Record)
	if pred != l.last && l.seen[pred.Functor] && !l.mayStray[pred.Functor] && !pred.Dynamic {
		l.mayStray[pred.Functor] = true
		l.report(source.Warning, where.Head, "The clauses of "+toplevel.Indicator(h.Atoms, pred.Functor)+" are not together. All of them are kept.")
	}
	l.last, l.seen[pred.Functor] = pred, true
	for _, v := range read.Variables {
		if v.Uses == 1 && !strings.HasPrefix(v.Name, "_") {
			l.report(source.Warning, v.Span, "The variable "+v.Name+" occurs only once in this clause (a singleton). Check its spelling, or write _"+v.Name+" if that is meant.")
		}
	}
}

func (l *loader) directive(goal term.Cell, span source.Span) {
	switch h := &l.heap; {
	case h.IsNamed(goal, "initialization", 1):
		l.deferred = append(l.deferred, directive{h.Record(h.Arg(goal, 0)), span})
	case h.IsNamed(goal, "discontiguous", 1), h.IsNamed(goal, "multifile", 1):
		m := l.newMachine(l.job)
		defer m.Release()
		for _, functor := range builtin.Indicators(m, m.Paste(h.Record(h.Arg(goal, 0)))) {
			l.mayStray[functor] = true
			l.Program.Declare(functor, false)
		}
	case !l.switchesTracer(h, goal):
		l.run(directive{h.Record(goal), span})
	}
}

func (l *loader) run(d directive) {
	m := l.newMachine(l.job)
	defer m.Release()
	m.Start(m.QueryClause(m.Paste(d.goal)), nil)
	switch m.Next() {
	case machine.Failed:
		l.report(source.Warning, d.span, "This directive failed.")
	case machine.Raised:
		l.report(source.Error, d.span, l.explain(m.Ball(), m.Callee()).Message)
	}
}
